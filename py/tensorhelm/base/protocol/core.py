"""The handshake, and calls about the sidecar itself."""

from tensorhelm.base.protocol.base import Message, method


class GpuOptions(Message):
    visible_devices: list[int] | None = None
    memory_fraction: float | None = None
    memory_limit: int | None = None
    growth: bool = True
    required: bool = False


class ThreadOptions(Message):
    intra_op: int | None = None
    inter_op: int | None = None


class ProcessOptions(Message):
    """What TensorFlow fixes for a whole process."""

    gpu: GpuOptions | None = None
    cpu_devices: int = 1
    threads: ThreadOptions | None = None
    soft_placement: bool = True
    log_device_placement: bool = False


class Greeting(Message):
    protocol: int
    version: str
    pid: int


@method("hello", "process.core_handlers:hello", Greeting, needs_tensorflow=False)
class Hello(Message):
    protocol: int
    version: str
    session: ProcessOptions | None = None


class Device(Message):
    name: str
    type: str
    model: str | None = None
    memory_limit: int | None = None


class Description(Message):
    python: str
    tensorflow: str
    keras: str
    devices: list[Device]
    # Why an NVIDIA GPU that this machine has is not in use.
    gpu_problems: list[str]


@method("describe", "process.core_handlers:describe", Description)
class Describe(Message):
    pass


@method("echo", "process.core_handlers:echo", is_quick="process.core_handlers:is_plain_echo", needs_tensorflow=False)
class Echo(Message):
    """Sends the call's tensors back."""

    through_tensorflow: bool = False


@method("release", "process.core_handlers:release", needs_tensorflow=False)
class Release(Message):
    handles: list[int]

"""Training on a cluster. A sidecar starts a process for each task, and passes Node's `cluster.*` calls on to it."""

from typing import Any, Literal

from tensorhelm.base.protocol.base import Message, Spec, method
from tensorhelm.base.protocol.estimator import OpenModel


class StartedTask(Message):
    handle: int
    pid: int
    # One that is free on the task's machine.
    port: int


@method("task.start", "training.distribute.tasks:start", StartedTask)
class StartTask(Message):
    """The task is number `index` of the `count` that share this sidecar's GPUs. With no count, it gets none."""

    index: int
    count: int
    timeout_seconds: float


@method("task.call", "training.distribute.tasks:relay", Any, needs_tensorflow=False)
class CallTask(Message):
    """Tensors pass through in both directions."""

    task: int
    method: str
    params: Any


@method("task.watch", "training.distribute.tasks:watch", needs_tensorflow=False)
class WatchTask(Message):
    """Fails when the task is lost, and returns when it is cancelled."""

    task: int


@method("weights.read", "training.distribute.home:read_weights", list[str])
class ReadWeights(Message):
    """Gives the name of each variable, and its value as a tensor."""

    model: int


@method("weights.write", "training.distribute.home:write_weights")
class WriteWeights(Message):
    model: int
    names: list[str]


@method("weights.assets", "training.distribute.home:read_assets")
class ReadAssets(Message):
    """Gives each asset as a uint8 tensor."""

    model: int


class SharedBatch(Message):
    """`examples` is by part."""

    examples: list[int]
    checksum: int


class SharedBatches(Message):
    batches: list[SharedBatch]
    done: bool


@method("cursor.share", "training.distribute.home:read_shares", SharedBatches)
class ReadShares(Message):
    """Divides up to `limit` batches into `parts`. The tensors are by batch, then by part, then by leaf.

    With `only`, they are those of that one part, and each batch gets a checksum.
    """

    cursor: int
    leaves: list[int]
    limit: int
    parts: int
    only: int | None = None


@method("weights.log", "training.distribute.home:log")
class LogStep(Message):
    """The tensor holds the serialized summaries."""

    model: int
    log_dir: str
    step: int
    examples: float
    loss_sum: float
    metric_sums: list[float]


@method("cluster.join", "training.distribute.member:join")
class JoinCluster(Message):
    """`jobs` has the addresses of each job's tasks. A `server` only runs the ops that others send it."""

    jobs: dict[str, list[str]]
    job: str
    index: int
    role: Literal["worker", "coordinator", "server"]
    timeout_seconds: float
    start_seconds: float


@method("cluster.open", "training.distribute.member:open_model")
class OpenClusterModel(Message):
    """The tensors are the model's assets."""

    model: OpenModel


@method("cluster.devices", "training.distribute.member:devices", list[str])
class ListClusterDevices(Message):
    """Gives the devices that hold the variables of this task's model."""


@method("cluster.read", "training.distribute.member:read", list[str])
class ReadClusterWeights(Message):
    pass


@method("cluster.write", "training.distribute.member:write")
class WriteClusterWeights(Message):
    """With `follow`, every worker then takes the first one's."""

    names: list[str]
    follow: bool


@method("cluster.gather", "training.distribute.member:gather", list[list[float]])
class GatherNumbers(Message):
    """Gives every worker's `numbers`, once all of them have called it."""

    numbers: list[float]


@method("cluster.steps", "training.distribute.member:steps", list[float])
class RunSteps(Message):
    """The tensors are by step and then by input.

    Gives each step's loss and then the sums of its metrics, in one list, and the last one's summaries as a tensor.
    """

    start: int
    inputs: list[int]
    specs: list[Spec]
    # This worker's share of each step's examples.
    shares: list[float]
    summaries: bool
    class_weight: list[float] | None = None

"""Applies the options that TensorFlow fixes for a whole process."""

from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import InputError, TensorhelmError, Warn
from tensorhelm.base.protocol.core import Device, GpuOptions, ProcessOptions
from tensorhelm.devices import nvidia, onednn
from tensorhelm.devices.gpu import recurrent, trial
from tensorhelm.devices.gpu.setup import use_gpu

# By compute capability. None where the kernels ran.
_trial_failures: dict[tuple[int, int] | None, str | None] = {}


def _model_of(gpu: Any) -> str | None:
    name: str | None = tf.config.experimental.get_device_details(gpu).get("device_name")
    return name


def _capability_of(gpu: Any) -> tuple[int, int] | None:
    capability: tuple[int, int] | None = tf.config.experimental.get_device_details(gpu).get("compute_capability")
    return capability


def _why_unfit(gpu: Any) -> str | None:
    build = tf.sysconfig.get_build_info()
    capability = _capability_of(gpu)
    too_old = nvidia.old_driver(build) or (
        capability and nvidia.old_card(_model_of(gpu) or gpu.name, capability, build)
    )
    return too_old or _trial_failures.get(capability)


def _try_if_new(index: int, gpu: Any, warn: Warn) -> None:
    """A card that TensorFlow has no machine code for may work after a long wait, or fail at its first kernel."""
    capability = _capability_of(gpu)
    if capability is None or capability in _trial_failures or _why_unfit(gpu):
        return
    if lack := nvidia.lacks_code(_model_of(gpu) or gpu.name, capability, tf.sysconfig.get_build_info()):
        warn(
            "GPU_COMPILING",
            f"{lack} The driver compiles each kernel on its first use and keeps it, so a first run can stand still for "
            "many minutes. To choose the CPU instead, set session.gpu.visibleDevices to [].",
        )
        failure = trial.first_failure(index)
        _trial_failures[capability] = failure and f"{lack} A first kernel failed on it: {failure}"


def gpu_problems() -> list[str]:
    if gpus := tf.config.list_physical_devices("GPU"):
        return list(dict.fromkeys(filter(None, map(_why_unfit, gpus))))
    return nvidia.diagnose(tf.sysconfig.get_build_info())


def _choose_gpus(indexes: list[int] | None, warn: Warn) -> list[Any]:
    gpus: list[Any] = tf.config.list_physical_devices("GPU")
    for index, gpu in enumerate(gpus):
        if indexes is None or index in indexes:
            _try_if_new(index, gpu, warn)
    if indexes is None:
        indexes = [index for index, gpu in enumerate(gpus) if not _why_unfit(gpu)]
        if len(indexes) == len(gpus):
            return gpus
    if any(index >= len(gpus) for index in indexes):
        found = f"session.gpu.visibleDevices is {indexes}, but TensorFlow finds {len(gpus)} GPUs, counted from 0."
        raise InputError("GPU_NOT_FOUND", "\n".join([found, *gpu_problems()]))
    chosen = [gpus[index] for index in indexes]
    if problem := next(filter(None, map(_why_unfit, chosen)), None):
        raise InputError("GPU_NOT_FOUND", f"session.gpu.visibleDevices is {indexes}, but that can't be used. {problem}")
    tf.config.set_visible_devices(chosen, "GPU")
    return chosen


def configure_gpus(options: GpuOptions, warn: Warn) -> None:
    gpus = _choose_gpus(options.visible_devices, warn)
    for gpu in gpus:
        limit = options.memory_limit
        if options.memory_fraction is not None:
            limit = max(1, int(nvidia.total_megabytes(_model_of(gpu)) * options.memory_fraction))
        if limit is None:
            tf.config.experimental.set_memory_growth(gpu, options.growth)
        else:
            tf.config.set_logical_device_configuration(gpu, [tf.config.LogicalDeviceConfiguration(memory_limit=limit)])
    if gpus or options.visible_devices == []:
        return
    problems = "\n".join(gpu_problems())
    if options.required:
        absent = "CUDA_VISIBLE_DEVICES hides them." if nvidia.is_hidden_on_purpose() else "No NVIDIA GPU was found."
        raise TensorhelmError(
            "GPU_NOT_FOUND", f"session.gpu.required is set, but no GPU is usable. {problems or absent}"
        )
    advice = "Run 'npx tensorhelm doctor' to check again, or set session.gpu.visibleDevices to [] to choose the CPU."
    if problems:
        warn("GPU_UNUSABLE", f"TensorFlow can't use this machine's GPU, and runs on the CPU.\n{problems}\n{advice}")


def configure(options: ProcessOptions, warn: Warn) -> None:
    if options.threads and options.threads.intra_op:
        tf.config.threading.set_intra_op_parallelism_threads(options.threads.intra_op)
    if options.threads and options.threads.inter_op:
        tf.config.threading.set_inter_op_parallelism_threads(options.threads.inter_op)
    tf.config.set_soft_device_placement(options.soft_placement)
    tf.debugging.set_log_device_placement(options.log_device_placement)
    if options.cpu_devices > 1:
        parts = [tf.config.LogicalDeviceConfiguration()] * options.cpu_devices
        tf.config.set_logical_device_configuration(tf.config.list_physical_devices("CPU")[0], parts)
    configure_gpus(options.gpu or GpuOptions(), warn)
    recurrent.install()
    onednn.install()
    if tf.config.get_visible_devices("GPU"):
        use_gpu()


def in_use() -> list[Device]:
    devices = [Device(device.name, device.device_type) for device in tf.config.list_logical_devices()]
    logical_gpus = (device for device in devices if device.type == "GPU")
    for device, gpu in zip(logical_gpus, tf.config.get_visible_devices("GPU"), strict=False):
        device.model = _model_of(gpu)
        if parts := tf.config.get_logical_device_configuration(gpu):
            device.memory_limit = int(parts[0].memory_limit)
    return devices


def input_device() -> str | None:
    """Where training input is prefetched to. None where the model computes on the CPU, which has it already."""
    return next((gpu.name for gpu in tf.config.list_logical_devices("GPU")), None)

"""Applies the options that TensorFlow fixes for a whole process."""

import subprocess

import tensorflow as tf

from tensorhelm.errors import InputError
from tensorhelm.protocol.core import GpuOptions, ProcessOptions


def total_megabytes() -> int:
    """The memory of the smallest GPU. TensorFlow has no call for it."""
    query = ["nvidia-smi", "--query-gpu=memory.total", "--format=csv,noheader,nounits"]
    try:
        return min(int(line) for line in subprocess.check_output(query, text=True, timeout=30).split())
    except (OSError, ValueError, subprocess.SubprocessError) as error:
        message = f"session.gpu.memoryFraction needs nvidia-smi to learn the GPU's size, and that failed: {error}"
        raise InputError("INVALID_OPTION", message) from error


def configure_gpus(options: GpuOptions) -> None:
    for gpu in tf.config.list_physical_devices("GPU"):
        if options.memory_fraction is None:
            tf.config.experimental.set_memory_growth(gpu, True)
        else:
            limit = int(total_megabytes() * options.memory_fraction)
            tf.config.set_logical_device_configuration(gpu, [tf.config.LogicalDeviceConfiguration(memory_limit=limit)])


def configure(options: ProcessOptions) -> list[tuple[str, str]]:
    """Gives the code and message of each warning for the user."""
    if options.threads and options.threads.intra_op:
        tf.config.threading.set_intra_op_parallelism_threads(options.threads.intra_op)
    if options.threads and options.threads.inter_op:
        tf.config.threading.set_inter_op_parallelism_threads(options.threads.inter_op)
    tf.config.set_soft_device_placement(options.soft_placement)
    tf.debugging.set_log_device_placement(options.log_device_placement)
    configure_gpus(options.gpu or GpuOptions())
    return []

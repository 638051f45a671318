"""Whether TensorFlow uses oneDNN's kernels, which depends on its build, the CPU and the environment."""

from tensorflow.python.util._pywrap_util_port import IsMklEnabled


def has_onednn() -> bool:
    return bool(IsMklEnabled())

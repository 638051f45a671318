"""tf-keras (Keras 2), for the files that need it. It lives beside Keras 3, and `tf.keras` stays what it was."""

from typing import Any

import tensorflow as tf

from tensorhelm.base.packages import Package
from tensorhelm.private.gpu_hooks import convolve_as_on_cpu_in_keras_2

_RELEASE = ".".join(tf.__version__.split(".")[:2])

_PACKAGE = Package("tf_keras", "tf-keras", f"{_RELEASE}.*", "This model", is_pure=True)


def import_tf_keras() -> Any:
    module = _PACKAGE.load()
    convolve_as_on_cpu_in_keras_2()
    return module

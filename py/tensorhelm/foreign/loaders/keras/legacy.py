"""tf-keras (Keras 2), for the files that need it. It lives beside Keras 3, and `tf.keras` stays what it was."""

from typing import Any

from tensorhelm.base.packages import TF_KERAS
from tensorhelm.private.gpu_hooks import convolve_as_on_cpu_in_keras_2


def import_tf_keras() -> Any:
    module = TF_KERAS.load()
    convolve_as_on_cpu_in_keras_2()
    return module

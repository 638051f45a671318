"""tf-keras (Keras 2), for the files that need it. It lives beside Keras 3, and `tf.keras` stays what it was."""

import tensorflow as tf

from tensorhelm.packages import Package

_RELEASE = ".".join(tf.__version__.split(".")[:2])

import_tf_keras = Package("tf_keras", "tf-keras", f"{_RELEASE}.*", "This model", is_pure=True).load

"""Lets TF1 graph code run in a process that other models share."""

import contextlib
import functools
import importlib
import sys
import threading
import types
from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.private.patching import assigned

_KERAS_1_API = "tf_keras.api._v1.keras"
_SHAPE_SWITCHES = ("disable_v2_behavior", "disable_v2_tensorshape")
_OTHER_SWITCHES = (
    "disable_eager_execution",
    "disable_resource_variables",
    "disable_control_flow_v2",
    "disable_tensor_equality",
)

# `tf1_shapes` is set when the code that this thread imports asks for them.
wishes = threading.local()


class _FromKeras2(types.ModuleType):
    """TensorFlow finds these only if TF_USE_LEGACY_KERAS takes Keras 3 away from the whole process."""

    def __init__(self, name: str, import_tf_keras: Callable[[], Any]) -> None:
        super().__init__(name)
        self._import_tf_keras = import_tf_keras

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        self._import_tf_keras()
        return getattr(importlib.import_module(self.__name__), name)


def _wish_for_tf1_shapes() -> None:
    wishes.tf1_shapes = True


@functools.cache
def provide_tf1(estimator: types.ModuleType, import_tf_keras: Callable[[], Any]) -> None:
    """The switches that turn TF2 off would break the sidecar. A model function is called in a graph anyway."""
    modules: list[Any] = [tf.compat.v1, importlib.import_module("tensorflow.compat.v1")]
    for v1 in modules:
        v1.keras = _FromKeras2(_KERAS_1_API, import_tf_keras)
        v1.layers = _FromKeras2(f"{_KERAS_1_API}.__internal__.legacy.layers", import_tf_keras)
        v1.nn.rnn_cell = _FromKeras2(f"{_KERAS_1_API}.__internal__.legacy.rnn_cell", import_tf_keras)
        v1.estimator = estimator
        for switch in (*_SHAPE_SWITCHES, *_OTHER_SWITCHES):
            setattr(v1, switch, _wish_for_tf1_shapes if switch in _SHAPE_SWITCHES else lambda: None)
    tf.estimator = sys.modules["tensorflow.estimator"] = estimator


_thread = threading.local()
_by_process = tf.TensorShape._v2_behavior.fget
_by_thread = property(lambda shape: not getattr(_thread, "is_tf1", False) and _by_process(shape))


def tf1_shapes() -> contextlib.AbstractContextManager[None]:
    """On this thread, a shape's sizes have a `.value`. TensorFlow's own switch holds for the whole process."""
    tf.TensorShape._v2_behavior = _by_thread
    return assigned(_thread, is_tf1=True)

"""Private APIs that building a graph needs."""

import collections
import contextlib
from collections.abc import Iterator
from typing import Any

import tensorflow as tf
from keras.src.backend.common import global_state, masking


def scratch_graph(name: str) -> Any:
    """A function graph that is built but never run. Variables that are made in it live outside it."""
    return tf.__internal__.FuncGraph(name)


def open_keras_scopes() -> list[tuple[str, object]]:
    """The name and object of each Keras layer that is being built or called, outermost first."""
    return [(scope.name, scope.caller) for scope in global_state.get_global_attribute("name_scope_stack") or []]


@contextlib.contextmanager
def fresh_keras_names() -> Iterator[None]:
    """Inside, Keras numbers unnamed objects from zero, whatever was built before."""
    previous = global_state.get_global_attribute("object_name_uids")
    global_state.set_global_attribute("object_name_uids", collections.defaultdict(int))
    try:
        yield
    finally:
        global_state.set_global_attribute("object_name_uids", previous)


def copy_keras_mask(source: Any, target: Any) -> None:
    masking.set_keras_mask(target, masking.get_keras_mask(source))


def optimizer_slot(optimizer: Any, attribute: str, variable: Any) -> Any:
    """The state that a Keras optimizer keeps for `variable` in its list `attribute`."""
    return getattr(optimizer, attribute)[optimizer._get_variable_index(variable)]

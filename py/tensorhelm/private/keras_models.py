"""The insides of Keras 2 and Keras 3 models, which opening, cutting and freezing one needs."""

import contextlib
import functools
import sys
from collections.abc import Container, Iterable, Iterator
from typing import Any

import keras
import tensorflow as tf


def functional_of(model: Any) -> Any:
    """The graph of layers behind a model. A Sequential of Keras 3 keeps it as a second model."""
    return getattr(model, "_functional", None) or model


def call_in(model: Any, layer: Any) -> Any:
    """The layer's first call that is part of `model`. Loading may make more, and other models may share the layer."""
    ours = {id(node) for nodes in model._nodes_by_depth.values() for node in nodes}
    return next(node for node in layer._inbound_nodes if id(node) in ours)


def sources_of(outputs: Iterable[Any], candidates: Container[int]) -> set[int]:
    """The ids of the first `candidates` on each way back from these symbolic tensors."""
    seen: set[int] = set()
    waiting = list(outputs)
    while waiting:
        tensor = waiting.pop()
        if id(tensor) not in seen and id(tensor) not in candidates:
            operation, call, _ = tensor._keras_history
            node = operation._inbound_nodes[call]
            waiting += node.keras_inputs if hasattr(node, "keras_inputs") else node.input_tensors
        seen.add(id(tensor))
    return {identity for identity in seen if identity in candidates}


def all_layers(model: Any) -> list[Any]:
    """The model and every layer in it, each before those that it holds."""
    return list(model._flatten_layers())


def keras_2_penalties(model: Any) -> list[Any]:
    """The penalties on weights, which Keras 2 keeps with the layers."""
    losses = (loss() for layer in all_layers(model) for loss in getattr(layer, "_callable_losses", ()))
    return [loss for loss in losses if loss is not None]


def keras_2_safe_mode(is_safe: bool) -> Any:
    """A context for `model_from_json`, which has no argument for this. tf-keras must have been imported."""
    from tf_keras.src.saving.serialization_lib import SafeModeScope

    return SafeModeScope(is_safe)


def recurrent_states(model: Any) -> dict[str, Any]:
    """The variables of the stateful layers. A bidirectional one lists those of its two layers again."""
    layers = (each for each in all_layers(model) if getattr(each, "stateful", False) and hasattr(each, "cell"))
    states = (state for layer in layers for state in tf.nest.flatten(layer.states))
    return {f"state_{index}": state for index, state in enumerate(states)}


def operation_module(class_name: str) -> str | None:
    """The module that a `.keras` file would name for an operation such as `TrueDivide`."""
    for name in sorted(name for name in sys.modules.copy() if name.startswith("keras.src.ops.")):
        found = getattr(sys.modules[name], class_name, None)
        if isinstance(found, type) and issubclass(found, keras.Operation) and found.__module__ == name:
            return name
    return None


@contextlib.contextmanager
def recording_outputs(layers: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """Fills the result with the first output of each layer's first call. Keras has no hook for that."""
    recorded: dict[str, Any] = {}

    def listen(name: str, layer: Any) -> None:
        plain = layer.call

        @functools.wraps(plain)
        def call(*args: Any, **kwargs: Any) -> Any:
            result = plain(*args, **kwargs)
            recorded.setdefault(name, tf.nest.flatten(result)[0])
            return result

        vars(layer)["call"] = call

    before = [(layer, vars(layer).get("call")) for layer in layers.values()]
    for name, layer in layers.items():
        listen(name, layer)
    try:
        yield recorded
    finally:
        for layer, own in before:
            vars(layer).pop("call", None)
            vars(layer).update({"call": own} if own else {})

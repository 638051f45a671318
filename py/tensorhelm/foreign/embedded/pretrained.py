"""A saved model as a layer."""

import contextlib
import dataclasses
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

import tensorflow as tf

from tensorhelm.foreign.loaders.keras.cutting import cut, unknown_output
from tensorhelm.foreign.loaders.keras.signature import input_specs, output_names
from tensorhelm.foreign.loaders.keras.weights import named_weights
from tensorhelm.foreign.loaders.members import leaf_keys
from tensorhelm.graph.bundles.bundle import MASKED, Packer, is_sequence
from tensorhelm.graph.masks.layers import following_masks
from tensorhelm.graph.masks.tensors import with_mask
from tensorhelm.private import keras_models as private
from tensorhelm.private.keras_models import recording_outputs
from tensorhelm.private.masks import layers_called_by, mask_of
from tensorhelm.process.values import spec_of


@dataclasses.dataclass
class Pretrained:
    """Any kind of saved model, as the packer needs it."""

    inputs: dict[str, Any]
    # Takes the inputs and whether it is training. Gives the outputs by key, and all penalties.
    call: Callable[[Sequence[Any], bool], tuple[dict[str, Any], list[Any]]]
    # Each with whether it can be trained.
    weights: dict[str, tuple[Any, bool]]
    weight_penalties: Callable[[], list[Any]] = list
    has_code: bool = False
    states: dict[str, Any] = dataclasses.field(default_factory=dict)
    takes_masks: bool = False


def _layer_at(model: Any, name: str) -> Any:
    known = {layer.name: layer for layer in getattr(model, "layers", ())}
    outer, _, inner = name.partition("/")
    return known.get(name) or (_layer_at(known[outer], inner) if inner and outer in known else None)


def _on_the_way(model: Any, names: list[str]) -> dict[str, Any]:
    """The named layers inside nested models that run in any case, on the way to a less deeply named one.

    Cutting would run a second copy of such a layer, and the later outputs would not depend on its result.
    """
    found: dict[str, Any] = {}
    for name in names:
        layer, others = _layer_at(model, name), [other for other in names if other.count("/") < name.count("/")]
        if layer is not None and others and not tf.nest.is_nested(getattr(layer, "output", None)):
            later = private.all_layers(cut(model, others))
            holder = _layer_at(model, name.rpartition("/")[0])
            if any(each is holder for each in later):
                found[name] = layer
    return found


@contextlib.contextmanager
def all_trainable(model: Any) -> Iterator[None]:
    """A live model gets its own settings back."""
    before = [(layer, layer.trainable) for layer in private.all_layers(model)]
    model.trainable = True
    try:
        yield
    finally:
        for layer, trainable in before:
            layer.trainable = trainable


def keras_weights(model: Any, used: Any) -> dict[str, tuple[Any, bool]]:
    """The weights of `used`, by their names in the whole `model`."""
    present, trainable = {id(weight) for weight in used.weights}, {id(weight) for weight in used.trainable_weights}
    named = named_weights(model).items()
    return {name: (weight, id(weight) in trainable) for name, weight in named if id(weight) in present}


def from_keras(
    model: Any, name: str, outputs: list[str] | None, has_code: bool, starts: Sequence[str] = ()
) -> Pretrained:
    passed = _on_the_way(model, outputs or [])
    used = cut(model, [name for name in outputs or () if name not in passed], starts) if outputs or starts else model
    specs, keys = input_specs(used, Path(name))

    def call(values: Sequence[Any], training: bool) -> tuple[dict[str, Any], list[Any]]:
        with recording_outputs(passed) as recorded:
            result = used(tf.nest.pack_sequence_as(specs, values), training=training)
        named = zip(leaf_keys(result, output_names(used), "output"), tf.nest.flatten(result), strict=True)
        return dict(named) | recorded, list(used.losses)

    def weight_penalties() -> list[Any]:
        penalized = (weight for weight in used.trainable_weights if getattr(weight, "regularizer", None))
        return [*private.keras_2_penalties(used), *(weight.regularizer(weight) for weight in penalized)]

    inputs = dict(zip(keys, tf.nest.flatten(specs), strict=True))
    return Pretrained(
        inputs, call, keras_weights(model, used), weight_penalties, has_code, private.recurrent_states(used), True
    )


def widen(value: Any) -> Any:
    return tf.cast(value, tf.float32) if value.dtype in (tf.float16, tf.bfloat16) else value


def total(terms: list[Any]) -> Any:
    return tf.add_n([tf.reduce_sum(tf.cast(term, tf.float32)) for term in terms]) if terms else tf.zeros([])


class _MaskDropped(Exception):
    pass


def _refuse_mask(layer: Any) -> None:
    raise _MaskDropped


def _call_with_masks(model: Pretrained, values: Sequence[Any], training: bool) -> tuple[dict[str, Any], list[Any]]:
    """`values` are the inputs, and then a mask for each that is a sequence."""
    masks, pairs = iter(values[len(model.inputs) :]), zip(values, model.inputs.values(), strict=False)
    inputs = [with_mask(value, next(masks)) if is_sequence(spec_of(spec)) else value for value, spec in pairs]
    with layers_called_by(following_masks(_refuse_mask)):
        return model.call(inputs, training)


def _keys_of(name: str, results: dict[str, Any]) -> list[str]:
    """A layer with several outputs has a key for each."""
    members = (key for key in results if re.fullmatch(rf"{re.escape(name)}/\d+", key))
    if keys := [name] if name in results else sorted(members, key=lambda key: (len(key), key)):
        return keys
    raise unknown_output(name, results, "output")


def pack_layer(model: Pretrained, trainable: bool, outputs: list[str] | None) -> tuple[Packer, list[str], bool]:
    """Gives the keys of the outputs too, and whether there are penalties."""
    packer, keys, penalties = Packer(model), list[str](), list[Any]()
    for name, (variable, can_train) in model.weights.items():
        packer.add_variable(name, variable, trainable=trainable and can_train)
    for name, variable in model.states.items():
        packer.add_state(name, variable)

    def add(name: str, training: bool, mask_specs: list[Any]) -> None:
        masked: dict[int, Any] = {}

        def run(*values: Any) -> list[Any]:
            results, losses = _call_with_masks(model, values, training) if mask_specs else model.call(values, training)
            keys[:] = keys or [key for output in outputs or results for key in _keys_of(output, results)]
            penalties.extend(losses if trainable else ())
            totals = [total(losses), total(losses) - total(model.weight_penalties())] if trainable else []
            masks = enumerate(mask_of(results[key]) for key in keys)
            masked.update((index, mask) for index, mask in masks if mask is not None)
            return [*(widen(results[key]) for key in keys), *totals, *masked.values()]

        function = tf.function(run, autograph=model.has_code)
        packer.add_part(name, function.get_concrete_function(*model.inputs.values(), *mask_specs), masked)

    sequences = [spec for spec in model.inputs.values() if model.takes_masks and is_sequence(spec_of(spec))]
    for name, training in {"inference": False, **({"training": True} if trainable else {})}.items():
        add(name, training, [])
        # A model that can't follow a mask is still a good layer for inputs that have none.
        with contextlib.suppress(Exception):
            if sequences:
                add(name + MASKED, training, [tf.TensorSpec(spec.shape[:2], tf.bool) for spec in sequences])
    return packer, keys, bool(penalties)

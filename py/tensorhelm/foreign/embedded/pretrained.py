"""A saved model as a layer."""

import contextlib
import dataclasses
import difflib
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import InputError, ModelError
from tensorhelm.foreign.embedded.keras_sources import library_of_model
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


def unknown_output(name: str, known: Iterable[str], what: str) -> InputError:
    names = list(known)
    close = difflib.get_close_matches(name, names, 1)
    guess = f' Did you mean "{close[0]}"?' if close else ""
    listed = ", ".join(f'"{each}"' for each in names[-40:])
    some = "The last ones are" if len(names) > 40 else "It has"
    return InputError("UNKNOWN_LAYER", f'The model has no {what} "{name}".{guess} {some} {listed}.')


def cut(model: Any, names: list[str]) -> Any:
    """A model that ends at these layers. One inside a nested model is `MODEL/LAYER`."""
    if not getattr(model, "inputs", None):
        raise ModelError("UNSUPPORTED_MODEL", 'A subclassed model has no graph of layers to cut. Leave out "output".')
    graph = private.functional_of(model)
    known = [layer.name for layer in graph.layers]

    def own_output(name: str) -> Any:
        return tf.nest.flatten(private.call_in(graph, graph.get_layer(name)).outputs)[0]

    outputs = {name: own_output(name) for name in names if name in known}
    nested_names: dict[str, list[str]] = {}
    for name in (name for name in names if name not in known):
        outer, _, inner = name.partition("/")
        if outer not in known or not hasattr(graph.get_layer(outer), "layers"):
            inside = [f"{each.name}/{layer.name}" for each in graph.layers for layer in getattr(each, "layers", ())]
            raise unknown_output(name, [*inside, *known], "layer")
        nested_names.setdefault(outer, []).append(inner)
    for outer, inners in nested_names.items():
        nested = graph.get_layer(outer)
        fed = tf.nest.flatten(private.call_in(graph, nested).input_tensors)
        results = cut(nested, inners)(fed[0] if len(fed) == 1 else fed)
        outputs |= {f"{outer}/{inner}": results[inner] for inner in inners}
    inputs = model.inputs[0] if len(model.inputs) == 1 else model.input
    return library_of_model(model).Model(inputs, {name: outputs[name] for name in names})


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
        if layer is not None and others:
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


def from_keras(model: Any, name: str, outputs: list[str] | None, has_code: bool) -> Pretrained:
    passed = _on_the_way(model, outputs or [])
    used = cut(model, [name for name in outputs if name not in passed]) if outputs else model
    specs, keys = input_specs(model, Path(name))

    def call(values: Sequence[Any], training: bool) -> tuple[dict[str, Any], list[Any]]:
        given = values[0] if outputs and len(values) == 1 else tf.nest.pack_sequence_as(specs, values)
        with recording_outputs(passed) as recorded:
            result = used(given, training=training)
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


def pack_layer(model: Pretrained, trainable: bool, outputs: list[str] | None) -> tuple[Packer, list[str], bool]:
    """Gives the keys of the outputs too, and whether there are penalties."""
    packer, keys, penalties = Packer(model), list(outputs or ()), list[Any]()
    for name, (variable, can_train) in model.weights.items():
        packer.add_variable(name, variable, trainable=trainable and can_train)
    for name, variable in model.states.items():
        packer.add_state(name, variable)

    def add(name: str, training: bool, mask_specs: list[Any]) -> None:
        masked: dict[int, Any] = {}

        def run(*values: Any) -> list[Any]:
            results, losses = _call_with_masks(model, values, training) if mask_specs else model.call(values, training)
            keys[:] = keys or results
            if missing := [key for key in keys if key not in results]:
                raise unknown_output(missing[0], results, "output")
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

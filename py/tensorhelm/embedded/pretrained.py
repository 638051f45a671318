"""A saved model as a layer."""

import contextlib
import dataclasses
import difflib
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import tensorflow as tf

from tensorhelm.bundles.bundle import Packer
from tensorhelm.embedded.keras_sources import library_of_model
from tensorhelm.errors import InputError, ModelError
from tensorhelm.loaders.keras.signature import input_specs, leaf_keys, output_names
from tensorhelm.loaders.keras.weights import named_weights
from tensorhelm.private import keras_models as private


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

    def output(name: str) -> Any:
        if name in known:
            return tf.nest.flatten(private.call_in(graph, graph.get_layer(name)).outputs)[0]
        outer, _, inner = name.partition("/")
        if outer not in known or not hasattr(nested := graph.get_layer(outer), "layers"):
            inside = [f"{each.name}/{layer.name}" for each in graph.layers for layer in getattr(each, "layers", ())]
            raise unknown_output(name, [*inside, *known], "layer")
        fed = tf.nest.flatten(private.call_in(graph, nested).input_tensors)
        part = cut(nested, [inner])
        return part(fed[0] if len(fed) == 1 else fed)[inner]

    inputs = model.inputs[0] if len(model.inputs) == 1 else model.input
    return library_of_model(model).Model(inputs, {name: output(name) for name in names})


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
    used = cut(model, outputs) if outputs else model
    specs, keys = input_specs(model, Path(name))

    def call(values: Sequence[Any], training: bool) -> tuple[dict[str, Any], list[Any]]:
        given = values[0] if outputs and len(values) == 1 else tf.nest.pack_sequence_as(specs, values)
        result = used(given, training=training)
        named = zip(leaf_keys(result, output_names(used), "output"), tf.nest.flatten(result), strict=True)
        return dict(named), list(used.losses)

    def weight_penalties() -> list[Any]:
        penalized = (weight for weight in used.trainable_weights if getattr(weight, "regularizer", None))
        return [*private.keras_2_penalties(used), *(weight.regularizer(weight) for weight in penalized)]

    inputs = dict(zip(keys, tf.nest.flatten(specs), strict=True))
    return Pretrained(inputs, call, keras_weights(model, used), weight_penalties, has_code)


def widen(value: Any) -> Any:
    return tf.cast(value, tf.float32) if value.dtype in (tf.float16, tf.bfloat16) else value


def total(terms: list[Any]) -> Any:
    return tf.add_n([tf.reduce_sum(tf.cast(term, tf.float32)) for term in terms]) if terms else tf.zeros([])


def pack_layer(model: Pretrained, trainable: bool, outputs: list[str] | None) -> tuple[Packer, list[str], bool]:
    """Gives the keys of the outputs too, and whether there are penalties."""
    packer, keys, penalties = Packer(model), list(outputs or ()), list[Any]()
    for name, (variable, can_train) in model.weights.items():
        packer.add_variable(name, variable, trainable=trainable and can_train)

    def trace(training: bool) -> Any:
        def run(*values: Any) -> list[Any]:
            results, losses = model.call(values, training)
            keys[:] = keys or results
            if missing := [key for key in keys if key not in results]:
                raise unknown_output(missing[0], results, "output")
            penalties.extend(losses if trainable else ())
            totals = [total(losses), total(losses) - total(model.weight_penalties())] if trainable else []
            return [*(widen(results[key]) for key in keys), *totals]

        return tf.function(run, autograph=model.has_code).get_concrete_function(*model.inputs.values())

    packer.add_part("inference", trace(False))
    if trainable:
        packer.add_part("training", trace(True))
    return packer, keys, bool(penalties)

"""The part of a Keras model that lies between some of its layers."""

import difflib
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import InputError, ModelError
from tensorhelm.base.protocol.models import LoadModel
from tensorhelm.foreign.loaders.keras.files import load_keras_model
from tensorhelm.foreign.loaders.keras.legacy import import_tf_keras
from tensorhelm.foreign.loaders.keras.signature import input_specs, output_names, serve_keras
from tensorhelm.foreign.loaders.members import leaf_keys
from tensorhelm.foreign.loaders.model import LoadedModel, Source
from tensorhelm.private import keras_models as private
from tensorhelm.private.building import fresh_keras_names


def library_of_model(model: Any) -> Any:
    return keras if isinstance(model, keras.Model) else import_tf_keras()


def unknown_output(name: str, known: Iterable[str], what: str) -> InputError:
    names = list(known)
    close = difflib.get_close_matches(name, names, 1)
    guess = f' Did you mean "{close[0]}"?' if close else ""
    listed = ", ".join(f'"{each}"' for each in names[-40:])
    some = "The last ones are" if len(names) > 40 else "It has"
    return InputError("UNKNOWN_LAYER", f'The model has no {what} "{name}".{guess} {some} {listed}.')


def _results_of(graph: Any, name: str) -> dict[str, Any]:
    """A layer's output under its name, or several as `NAME/0`, `NAME/1` and so on."""
    results = tf.nest.flatten(private.call_in(graph, graph.get_layer(name)).outputs)
    return {name: results[0]} if len(results) == 1 else {f"{name}/{at}": each for at, each in enumerate(results)}


def _input_keys(model: Any) -> list[str]:
    return input_specs(model, Path(model.name))[1]


def _named_outputs(graph: Any, names: Sequence[str]) -> dict[str, Any]:
    known = [layer.name for layer in graph.layers]
    outputs = {key: value for name in names if name in known for key, value in _results_of(graph, name).items()}
    nested_names: dict[str, list[str]] = {}
    for name in (name for name in names if name not in known):
        outer, _, inner = name.partition("/")
        if outer not in known or not hasattr(graph.get_layer(outer), "layers"):
            inside = [f"{each.name}/{layer.name}" for each in graph.layers for layer in getattr(each, "layers", ())]
            raise unknown_output(name, [*inside, *known], "layer")
        nested_names.setdefault(outer, []).append(inner)
    for outer, inners in nested_names.items():
        nested = graph.get_layer(outer)
        part = cut(nested, inners)
        given = dict(
            zip(_input_keys(nested), tf.nest.flatten(private.call_in(graph, nested).input_tensors), strict=False)
        )
        fed = [given[key] for key in part.input_names]
        outputs |= {f"{outer}/{key}": value for key, value in part(fed[0] if len(fed) == 1 else fed).items()}
    return outputs


def cut(model: Any, ends: Sequence[str] | None, starts: Sequence[str] = ()) -> Any:
    """A model that gives what the layers `ends` give, and takes what it needs of the inputs and of what `starts` give.

    An end inside a nested model is `MODEL/LAYER`.
    """
    if not getattr(model, "inputs", None):
        raise ModelError("UNSUPPORTED_MODEL", "A subclassed model has no graph of layers to cut. Use it whole.")
    graph = private.functional_of(model)
    outputs = _named_outputs(graph, ends) if ends else _own_outputs(model)
    known = [layer.name for layer in graph.layers]
    if unknown := [name for name in starts if name not in known]:
        raise unknown_output(unknown[0], known, "top-level layer")
    offered = {id(tensor): (key, tensor) for key, tensor in zip(_input_keys(model), model.inputs, strict=True)}
    for key, tensor in (result for name in starts for result in _results_of(graph, name).items()):
        offered.setdefault(id(tensor), (key, tensor))
    needed = private.sources_of(outputs.values(), offered)
    for name in starts:
        if needed.isdisjoint(map(id, _results_of(graph, name).values())):
            raise InputError("INVALID_OPTION", f'No output depends on the layer "{name}", so it can\'t be an input.')
    keys, inputs = zip(*(pair for identity, pair in offered.items() if identity in needed), strict=True)
    part = library_of_model(model).Model(inputs[0] if len(inputs) == 1 else list(inputs), outputs)
    part.input_names = list(keys)
    return part


def _own_outputs(model: Any) -> dict[str, Any]:
    results = private.functional_of(model).output
    return dict(zip(leaf_keys(results, output_names(model), "output"), tf.nest.flatten(results), strict=True))


def open_keras(source: Source, request: LoadModel) -> LoadedModel:
    # A layer that the file leaves unnamed must get the same name every time, because it may be a key.
    with fresh_keras_names():
        model = load_keras_model(source.path, request.allow_code, custom_objects=request.custom_objects)
        if request.inputs or request.outputs:
            model = cut(model, request.outputs, request.inputs or ())
    return serve_keras(model, source.path, request.custom_objects is not None)

"""Connects the layers in the order in which TensorFlow.js runs them, which decides the masks that they get."""

import contextlib
import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import TensorhelmError, essence
from tensorhelm.foreign.loaders.keras.config import dicts_in
from tensorhelm.foreign.loaders.tfjs.files import ModelFile
from tensorhelm.foreign.loaders.tfjs.layers import own
from tensorhelm.foreign.loaders.tfjs.layers.masks import NESTED, mask_after, mask_argument
from tensorhelm.foreign.loaders.tfjs.layers.ml5 import Scaling
from tensorhelm.foreign.loaders.tfjs.layers.settings import Refused, Settings, keras_name, normalized
from tensorhelm.foreign.loaders.tfjs.layers.table import RECURRENT, make_layer
from tensorhelm.foreign.loaders.tfjs.layers.weights import Weights
from tensorhelm.foreign.loaders.tfjs.shards import read_shards
from tensorhelm.graph.core.walks import in_order
from tensorhelm.private.building import fresh_keras_names

_MODELS = ("Sequential", "Model", "Functional")

# A layer's name, the number of its call, and the number of that call's output.
Place = tuple[str, int, int]


@dataclass
class _Wiring:
    layers: dict[str, Settings]
    calls: dict[str, list[list[Place]]]
    inputs: list[str]
    outputs: list[Place]


def _first_input(stored: Settings) -> Settings:
    """The settings of the input that a Sequential model makes for its first layer."""
    settings = stored["config"]
    if stored["class_name"] in _MODELS:
        wiring = _wiring(stored)
        return dict(wiring.layers[wiring.inputs[0]]["config"])
    shape = settings.get("batch_input_shape")
    if shape is None and settings.get("input_shape"):
        shape = [settings.get("batch_size"), *settings["input_shape"]]
    return {"name": f"{settings['name']}_input", "batch_input_shape": shape, "dtype": settings.get("dtype")}


def _chain(layers: list[Settings]) -> _Wiring:
    if layers[0]["class_name"] != "InputLayer":
        layers = [{"class_name": "InputLayer", "config": _first_input(layers[0])}, *layers]
    names = [_name_of(layer, place) for place, layer in enumerate(layers)]
    if len(set(names)) < len(names):
        raise ValueError("two layers of a Sequential model have one name.")
    calls = {name: [[(before, 0, 0)]] for before, name in itertools.pairwise(names)}
    return _Wiring(dict(zip(names, layers, strict=True)), calls, names[:1], [(names[-1], 0, 0)])


def _name_of(stored: Settings, place: int = 0) -> str:
    """The settings of an early Sequential model are only its layers."""
    settings = stored["config"]
    return str(settings.get("name") if isinstance(settings, dict) and settings.get("name") else f"sequential_{place}")


def _wiring(stored: Settings) -> _Wiring:
    settings = stored["config"]
    if stored["class_name"] == "Sequential":
        return _chain(settings if isinstance(settings, list) else settings["layers"])
    layers = {layer["name"]: layer for layer in settings["layers"]}
    nodes = {name: layer["inbound_nodes"] for name, layer in layers.items()}
    for name, calls in nodes.items():
        if not all(isinstance(call, list) and all(isinstance(each, list) for each in call) for call in calls):
            kind = layers[name]["class_name"]
            raise Refused(f'the {kind} layer "{name}" is connected in a way that TensorFlow.js does not read either')
    uses = [*settings["output_layers"], *(each for calls in nodes.values() for call in calls for each in call)]
    # A nested model counts its own graph as its first call.
    counted_from_one = {name for name, layer in layers.items() if layer["class_name"] in _MODELS}
    counted_from_one -= {use[0] for use in uses if use[1] == 0}

    def place(use: list[Any]) -> Place:
        return use[0], use[1] - (use[0] in counted_from_one), use[2]

    return _Wiring(
        layers,
        {name: [[place(use) for use in call] for call in calls] for name, calls in nodes.items()},
        [use[0] for use in settings["input_layers"]],
        [place(use) for use in settings["output_layers"]],
    )


def _running_order(wiring: _Wiring) -> Iterator[Place]:
    """Depth first, with a layer's last input first."""
    places = in_order(
        reversed(wiring.outputs), lambda place: () if place[0] in wiring.inputs else wiring.calls[place[0]][place[1]]
    )
    return (place for place in places if place[0] not in wiring.inputs)


def _input(settings: Settings, given: Any) -> Any:
    """A nested model takes the shape that it is given, whatever it was made for."""
    shape = settings.get("batch_input_shape") if given is None else given.shape
    if shape is None:
        raise Refused(
            f'its input "{settings["name"]}" has no "batch_input_shape", so TensorFlow.js does not read it either. '
            "If it was converted from Keras 3, open the Keras file"
        )
    dtype = settings.get("dtype") if settings.get("dtype") in ("int32", "bool") else "float32"
    return keras.Input(batch_shape=shape, dtype=dtype, name=keras_name(settings["name"]))


class _Builder:
    def __init__(self, file: ModelFile) -> None:
        self._file = file
        self.weights = Weights(file, read_shards(file))
        # The mask that a layer gets if its inputs have none.
        self._mask: Any = None
        # Whether a nested model's masks outlast it, as they do once a mask has been used around it.
        self._is_shared = False

    def model(self, stored: Settings, name: str, given: list[Any] | None = None, scaling: Scaling | None = None) -> Any:
        wiring = _wiring(stored)
        sources = zip(wiring.inputs, given or [None] * len(wiring.inputs), strict=True)
        inputs = [_input(wiring.layers[each]["config"], source) for each, source in sources]
        scaled = scaling.inputs(inputs) if scaling else inputs
        results = {(each, 0): ([tensor], None) for each, tensor in zip(wiring.inputs, scaled, strict=True)}
        layers: dict[str, Any] = {}
        for key, call, _ in _running_order(wiring):
            kind = wiring.layers[key]["class_name"]
            tensors = [results[source[:2]][0][source[2]] for source in wiring.calls[key][call]]
            masks = [results[source[:2]][1] for source in wiring.calls[key][call]]
            if any(mask is not None for mask in masks):
                self._mask, self._is_shared = masks[0], True
            if (key, call) not in results:
                with self._naming(kind, key):
                    outputs = self._call(wiring.layers[key], key, tensors, layers)
                    results[key, call] = outputs, mask_after(kind, wiring.layers[key]["config"], tensors, masks, call)
        outputs = [results[place[:2]][0][place[2]] for place in wiring.outputs]
        unscaled = scaling.outputs(outputs) if scaling else outputs
        model = keras.Model(_sole(inputs), _sole(unscaled), name=keras_name(name))
        if unscaled[0] is not outputs[0]:
            # The result keeps the key that TensorFlow.js gives it.
            model.output_names = [keras_name(wiring.outputs[0][0])]
        if isinstance(stored["config"], dict) and stored["config"].get("trainable") is False:
            model.trainable = False
        return model

    @contextlib.contextmanager
    def _naming(self, kind: str, name: str) -> Iterator[None]:
        try:
            yield
        except TensorhelmError:
            raise
        except Exception as error:
            reason = error if isinstance(error, Refused) else f"can't be built: {essence(error)[:500].rstrip('.')}"
            raise self._file.unsupported(f'the {kind} layer "{name}" {reason}.') from error

    def _nested(self, stored: Settings, name: str, given: list[Any]) -> Any:
        outer, is_shared = self._mask, self._is_shared
        self._mask = inner = None if outer is None else NESTED
        self._is_shared = True
        model = self.model(stored, name, given)
        has_changed = is_shared and self._mask is not inner
        self._mask, self._is_shared = NESTED if has_changed else outer, is_shared
        return model

    def _make(self, stored: Settings, name: str, inputs: list[Any]) -> tuple[Any, Any]:
        """A layer, and the part of it whose weights are filed under its name."""
        kind, settings = stored["class_name"], stored["config"]
        if kind in _MODELS:
            return self._nested(stored, name, inputs), None
        if kind == "TimeDistributed":
            step = keras.KerasTensor((None, *inputs[0].shape[2:]), inputs[0].dtype)
            wrapped = settings["layer"]
            with self._naming(wrapped["class_name"], _name_of(wrapped)):
                mask_argument(wrapped["class_name"], step, None if self._mask is None else NESTED)
                if wrapped["class_name"] in RECURRENT and wrapped["config"].get("stateful"):
                    raise Refused("is stateful inside TimeDistributed")
                inner, holder = self._make(wrapped, _name_of(wrapped), [step])
            layer = own.TimeDistributed(inner, name=keras_name(name))
            if settings.get("trainable") is False:
                layer.trainable = False
            return layer, holder
        if kind == "BatchNormalization":
            _require_last_axis(settings, inputs[0].shape)
        # TensorFlow.js forgets to write this setting.
        if kind == "SeparableConv2D" and (shape := self.weights.shape(name, "depthwise_kernel")):
            settings = {"depth_multiplier": shape[-1], **settings}
        layer = make_layer(kind, settings | {"name": name})
        return layer, layer

    def _call(self, stored: Settings, name: str, inputs: list[Any], layers: dict[str, Any]) -> list[Any]:
        kind, holder = stored["class_name"], None
        if name not in layers:
            layers[name], holder = self._make(stored, name, inputs)
        elif kind in _MODELS and self._mask is not None and _kinds_in(stored) & {*RECURRENT, "Softmax"}:
            raise Refused(f"gets a mask {NESTED.reason}")
        arguments = mask_argument(kind, inputs[0], self._mask)
        if kind in RECURRENT and len(inputs) > 1:
            if "StackedRNNCells" in _kinds_in(stored):
                raise Refused("is given the states of stacked cells")
            inputs, arguments["initial_state"] = inputs[:1], inputs[1:]
        outputs = layers[name](_sole(inputs), **arguments)
        if holder is not None:
            self.weights.fill(holder, name)
        return list(tf.nest.flatten(outputs))


def _require_last_axis(settings: Settings, shape: tuple[int | None, ...]) -> None:
    axis = tf.nest.flatten(settings.get("axis") or -1)[0] % len(shape)
    if shape[axis] != 1 and set(shape[axis + 1 :]) - {1}:
        raise Refused("normalizes another axis than the last, where the backends of TensorFlow.js disagree")


def _kinds_in(stored: Settings) -> set[str]:
    return {entry["class_name"] for entry in dicts_in(stored) if "class_name" in entry}


def _sole(values: list[Any]) -> Any:
    return values[0] if len(values) == 1 else values


def build_layers_model(file: ModelFile) -> Any:
    """A Keras model with the file's weights."""
    with file.reading(), fresh_keras_names():
        stored = normalized(file.topology.get("model_config") or file.topology)
        builder = _Builder(file)
        try:
            if stored["class_name"] not in _MODELS:
                raise Refused(f'it is a "{stored["class_name"]}", and the file does not hold the code of that class')
            model = builder.model(stored, _name_of(stored), scaling=Scaling(file))
        except Refused as error:
            raise file.unsupported(f"{error}.") from error
        builder.weights.require_all_used()
        return model

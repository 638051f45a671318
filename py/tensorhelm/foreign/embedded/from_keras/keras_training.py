"""A compiled Keras model as the parts of an estimator."""

import functools
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, get_args

import tensorflow as tf

from tensorhelm.base.errors import InputError, ModelError
from tensorhelm.base.protocol.base import DType
from tensorhelm.base.protocol.embedded import ElementLayout, EmbeddedTrace
from tensorhelm.foreign.embedded.from_keras.compile_settings import Reviver
from tensorhelm.foreign.embedded.from_keras.objectives import Objective, objectives_of
from tensorhelm.foreign.embedded.pretrained import keras_weights, total, widen
from tensorhelm.foreign.loaders.keras.activations import layer_outputs
from tensorhelm.foreign.loaders.keras.cutting import library_of_model
from tensorhelm.foreign.loaders.keras.signature import input_specs, output_names
from tensorhelm.foreign.loaders.keras.summary import summarize_layers
from tensorhelm.foreign.loaders.members import leaf_keys
from tensorhelm.graph.bundles.bundle import Packer
from tensorhelm.graph.core.host import placeholder
from tensorhelm.graph.mistakes.compiled import note_loss, note_ops
from tensorhelm.graph.scoring.increments import increments, result_from, size_of
from tensorhelm.private.building import scratch_graph
from tensorhelm.private.keras_models import recurrent_states
from tensorhelm.process.values import spec_of, to_type_spec

# The tensors of an element, by index.
Leaves = dict[int, Any]
# Where the train part of a classifier has the weight of each class.
CLASS_WEIGHTS = -1


def _pick(structure: Any, names: list[str], what: str) -> list[int]:
    """The leaf for each name, from a record, a tuple or a bare tensor."""
    picked: list[Any] = [structure]
    if isinstance(structure, dict):
        is_sole = len(names) == len(structure) == 1
        picked = list(structure.values()) if is_sole else [structure.get(name) for name in names]
    elif isinstance(structure, list):
        picked = structure
    if len(picked) != len(names) or not all(isinstance(leaf, int) for leaf in picked):
        found = f"the keys {list(structure)}" if isinstance(structure, dict) else f"{len(picked)} members"
        message = f"The Keras model needs {what} for {names}, by name or in that order, but the elements have {found}."
        raise InputError("MISSING_INPUT", f"{message} Each element must be [x, y] or [x, y, sampleWeights].")
    return picked


class KerasModel:
    def __init__(self, model: Any, name: str, settings: dict[str, Any], custom: dict[str, Any]) -> None:
        self._model = model
        self._settings = settings
        self._has_code = bool(custom)
        self._reviver = Reviver(library_of_model(model), custom)
        self._specs, self.input_names = input_specs(model, Path(name))
        self.inputs = [spec_of(spec) for spec in self._flat_specs]
        with scratch_graph("outputs").as_default():
            result = self._call([placeholder(spec) for spec in self.inputs], False)
        self.output_names = leaf_keys(result, output_names(model), "output")
        widths = (output.shape[-1] if output.shape.rank else None for output in tf.nest.flatten(result))
        self._widths = dict(zip(self.output_names, widths, strict=True))
        # Now, so that a wrong name is reported by the call that gave it.
        self._objectives()

    def _objectives(self, allows_exact: bool = True) -> list[Objective]:
        return objectives_of(
            self._settings, self.output_names, library_of_model(self._model), self._reviver, allows_exact
        )

    @property
    def _flat_specs(self) -> list[Any]:
        return list(tf.nest.flatten(self._specs))

    def _call(self, values: Sequence[Any], training: bool) -> Any:
        pairs = zip(values, self._flat_specs, strict=True)
        cast = [value if value.dtype == tf.string else tf.cast(value, spec.dtype) for value, spec in pairs]
        if states := list(recurrent_states(self._model).values()):
            # A stateful layer's loop needs to know that the batch has the size of its state.
            cast = [tf.ensure_shape(value, [states[0].shape[0], *value.shape[1:]]) for value in cast]
        return self._model(tf.nest.pack_sequence_as(self._specs, cast), training=training)

    def _split(self, structure: Any) -> tuple[Any, ...]:
        """Gives x, y and the sample weights. Without labels, a tuple holds the model's several inputs."""
        if isinstance(structure, dict) and set(structure) == {"x", "y"} != set(self.input_names):
            return structure["x"], structure["y"], None
        is_flat = isinstance(structure, list) and all(isinstance(item, int) for item in structure)
        if not isinstance(structure, list) or (is_flat and len(structure) == len(self.input_names)):
            return structure, None, None
        return (*structure, None, None)[:3]

    def _predict(self, leaves: Leaves, features: list[int], training: bool) -> list[Any]:
        return list(tf.nest.flatten(self._call([leaves[index] for index in features], training)))

    def pack(self, element: ElementLayout) -> tuple[Packer, dict[str, EmbeddedTrace]]:
        packer, traces = Packer(self._model), dict[str, EmbeddedTrace]()
        for name, (weight, trainable) in keras_weights(self._model, self._model).items():
            packer.add_variable(name, weight, trainable=trainable)
        for name, state in recurrent_states(self._model).items():
            packer.add_state(name, state)
        packer.describe(summarize_layers(self._model))
        x, y, weights = self._split(element.structure)
        features = _pick(x, self.input_names, "inputs")

        def add(name: str, inputs: list[int], body: Callable[[Leaves], list[Any]], classes: int = 0) -> EmbeddedTrace:
            specs = {index: to_type_spec(element.specs[index]) for index in inputs}
            specs |= {CLASS_WEIGHTS: tf.TensorSpec([None])} if classes else {}
            function = tf.function(
                lambda *values: body(dict(zip(specs, values, strict=True))), autograph=self._has_code
            )
            concrete = function.get_concrete_function(*specs.values())
            packer.add_part(
                name,
                concrete,
                counted=(len(concrete.outputs) - 1) // 2 if name in ("train", "evaluate") else 0,
                classes=classes,
            )
            return EmbeddedTrace(inputs, sums=len(concrete.outputs) - 1 if name == "train" else None)

        def predict(leaves: Leaves, training: bool) -> list[Any]:
            return list(map(widen, self._predict(leaves, features, training)))

        for name, training in (("predict", False), ("predictTraining", True)):
            traces[name] = add(name, features, functools.partial(predict, training=training))
            traces[name].structure = {output: index for index, output in enumerate(self.output_names)}

        def activations(leaves: Leaves) -> list[Any]:
            outputs = layer_outputs(self._model, lambda: self._predict(leaves, features, False))
            # A layer that a subclassed model calls in a loop has no output outside it.
            graph = tf.compat.v1.get_default_graph()
            outputs = {name: value for name, value in outputs.items() if getattr(value, "graph", None) is graph}
            shown = {name: widen(value) for name, value in outputs.items() if value.dtype.name in get_args(DType)}
            packer.activations[:] = shown
            return list(shown.values())

        add("activations", features, activations)
        if y is None:
            return packer, traces

        objectives, metrics = self._objectives(), list[str]()
        if not any(objective.has_loss for objective in objectives):
            raise ModelError("MISSING_OPTION", 'The Keras model was not compiled. Give fromKeras a "loss".')
        judged = [objective.output for objective in objectives]
        labels = _pick(y, judged, "labels")
        is_shared = weights is None or isinstance(weights, int)
        weights = [weights] * len(judged) if is_shared else _pick(weights, judged, "sample weights")
        inputs = sorted({*features, *labels, *weights} - {None})

        # An exact curve keeps every score, so training has metrics of its own.
        trained = self._objectives(allows_exact=False)
        summed, train_metrics = [each for each in trained if each.has_sums], list[str]()

        def loss(leaves: Leaves, training: bool) -> list[Any]:
            outputs = dict(zip(self.output_names, self._predict(leaves, features, training), strict=True))
            given = list(zip(trained if training else objectives, labels, weights, strict=True))
            for each, y, w in given if training else ():
                packer.losses += note_loss(each.judge.loss, outputs[each.output], inputs, y, w)
            losses, sums = [], []
            for each, y, w in given:
                term, update = each.loss(leaves[y], outputs[each.output], leaves.get(w), leaves.get(CLASS_WEIGHTS))
                losses.append(term)
                if not training:
                    update()
                elif each.has_sums:
                    # The first update makes the variables.
                    with scratch_graph("metrics").as_default():
                        update()
                    sums.append(increments(each.variables, update))
            for term in losses if training else ():
                packer.losses += note_ops(term.mean)
            counted = [value for term in losses if term.count is not None for value in (term.mean, term.count)]
            return [
                total([*(term.mean for term in losses), *self._model.losses]),
                *counted,
                *([tf.concat(sums, 0)] if sums else ()),
            ]

        def train_results(sums: Any) -> list[Any]:
            variables = [variable for each in summed for variable in each.variables]
            values = result_from(variables, sums, lambda: [each.results() for each in summed])
            train_metrics[:] = [name for results in values for name in results]
            return [value for results in values for value in results.values()]

        def results(_: Leaves) -> list[Any]:
            values = {name: value for objective in objectives for name, value in objective.results().items()}
            metrics[:] = values
            return list(values.values())

        classifies = len(objectives) == 1 and objectives[0].is_classifying
        classes = max(self._widths[objectives[0].output] or 0, 2) if classifies else 0
        traces["train"] = add("train", inputs, lambda leaves: loss(leaves, True), classes)
        if summed:
            spec = tf.TensorSpec([sum(size_of(each.variables) for each in summed)], tf.float64)
            packer.add_part("trainMetrics", tf.function(train_results, autograph=False).get_concrete_function(spec))
            traces["train"].metrics = train_metrics
        add("evaluate", inputs, lambda leaves: loss(leaves, False))
        add("metrics", [], results)
        kinds = {name: kind for objective in objectives for name, kind in objective.kinds().items() if name in metrics}
        state = packer.local_variables("metrics")
        traces["evaluate"] = EmbeddedTrace(inputs, metrics=metrics, metric_kinds=kinds, state=state)
        return packer, traces

"""Keras layers, built anew for each function on the store's weights."""

import contextlib
import dataclasses
import re
from collections.abc import Iterator
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.errors import ModelError
from tensorhelm.graph.builder import Step, as_tensor
from tensorhelm.graph.constant_table import ConstantTable
from tensorhelm.graph.keras_objects import call_arguments, keras_class, keyword_arguments
from tensorhelm.graph.randomness import repeatable_construction
from tensorhelm.graph.registry import op
from tensorhelm.private import building as private

_WITH_TABLES = (keras.layers.StringLookup, keras.layers.IntegerLookup, keras.layers.TextVectorization)


@dataclasses.dataclass(frozen=True)
class LayerNode:
    name: str
    kind: str
    # The error to raise if the layer turns out to have weights.
    weights_refusal: str | None


def _node_of(step: Step, layer: Any) -> LayerNode:
    node: LayerNode = step.builder.shared["layers"][id(layer)]
    return node


@contextlib.contextmanager
def _building(step: Step, node: LayerNode, phase: str) -> Iterator[None]:
    def name_weight(own_name: str) -> tuple[str, str]:
        owner = node
        inner: list[str] = []
        for scope, caller in private.open_keras_scopes():
            if id(caller) in step.builder.shared["layers"]:
                owner, inner = _node_of(step, caller), []
            elif not scope.endswith("_cell") and inner[-1:] != [scope]:
                inner.append(scope)
        if owner.weights_refusal:
            raise ModelError("AMBIGUOUS_LAYER", owner.weights_refusal)
        return "/".join([owner.name, *inner, own_name]), owner.name

    with (
        repeatable_construction(step.context.keys.seed, node.name, phase),
        step.context.store.lend_to_keras(name_weight),
    ):
        yield


@op("layer", floating=True)
def layer(step: Step) -> Any:
    node = LayerNode(step["name"], step["kind"], step.get("weightsRefusal"))
    layer_class = keras_class(node.kind)
    has_table = issubclass(layer_class, _WITH_TABLES)
    with private.keras_tables_from(ConstantTable) if has_table else _building(step, node, "construct"):
        arguments = keyword_arguments(node.kind, step["options"])
        # Preprocessing layers work on raw values, which 16 bits would round.
        if step.context.precision != "float32" and "preprocessing" not in layer_class.__module__:
            arguments.setdefault("dtype", step.context.precision)
        made = layer_class(**arguments, name=re.sub("[A-Z]", r"_\g<0>", node.kind.partition(".")[2]).lower())
    if isinstance(made, keras.layers.Normalization):
        # It keeps tensors from its build, which must belong to no graph: the first call may be in a loop.
        made.build = tf.init_scope()(made.build)
    step.builder.shared["layers"][id(made)] = node
    return made


def _call_without_updates(layer: Any, inputs: list[Any], options: dict[str, Any]) -> Any:
    if not layer.built:
        # A layer can't get its weights inside a stateless scope.
        with private.scratch_graph("build").as_default():
            layer(*inputs, **options)
    with keras.StatelessScope():
        return layer(*inputs, **options)


def _to_layer_input(step: Step, value: Any) -> Any:
    if not tf.is_tensor(value):
        return value
    narrow = step.builder.shared["narrow"].get(id(value))
    return narrow[1] if narrow else as_tensor(value)


def _widen(step: Step, layer: Any, output: Any) -> Any:
    """Other ops see float32, whatever the precision. The next layer gets the original, which spares two casts."""
    if not isinstance(output, tf.Tensor) or output.dtype != layer.compute_dtype or output.dtype == layer.variable_dtype:
        return output
    wide = tf.cast(output, layer.variable_dtype)
    private.copy_keras_mask(output, wide)
    # A gradient may be asked for at the wide tensor, which must then lie on the path.
    if not step.builder.program.with_op("gradients"):
        step.builder.shared["narrow"][id(wide)] = (wide, output)
    return wide


def _record_weights(step: Step, layer: Any) -> None:
    entries = {id(entry.variable): entry for entry in step.context.store.entries.values()}
    for weight in layer.weights:
        entry = entries.get(id(weight.value))
        # The first trace to build a layer is the train trace, which is the one that counts.
        if entry and not entry.settled:
            entry.trainable, entry.constraint, entry.settled = weight.trainable, weight.constraint, True


def _weight_penalties(layer: Any) -> dict[int, Any]:
    return {id(w.value): w for w in layer.trainable_weights if w.regularizer is not None}


@op("call")
def call(step: Step) -> Any:
    called = step["layer"]
    node = _node_of(step, called)
    given = call_arguments(node.kind, step["inputs"], step["options"])
    inputs, options = tf.nest.map_structure(lambda value: _to_layer_input(step, value), given)
    must_not_update = options.get("training") and not step.context.updates_statistics
    is_shared = getattr(called, "synchronized", False)
    with _building(step, node, "build"), step.context.replica.together() if is_shared else contextlib.nullcontext():
        if must_not_update and not getattr(called, "stateful", False):
            outputs = _call_without_updates(called, inputs, options)
        else:
            outputs = called(*inputs, **options)
    if step.context.declaring:
        _record_weights(step, called)
    if step.get("penalized"):
        # Keras lists this call's activity penalties first, and forgets them at the next call.
        weights, losses = _weight_penalties(called), called.losses
        activity = losses[: len(losses) - len(weights)]
        if activity and step.node.block:
            raise ModelError("UNSUPPORTED_VALUE", "An activity regularizer doesn't work inside a branch or loop.")
        source = step.node.args["layer"]["id"] if step.node.block else step.index
        step.builder.shared["penalties"][source] = (activity, weights)
    results = [_widen(step, called, output) for output in tf.nest.flatten(outputs)]
    return results if tf.nest.is_nested(outputs) else results[0]


@op("regularization")
def regularization(step: Step) -> Any:
    terms: list[Any] = []
    weights: dict[int, Any] = {}
    for source in step.node.args["sources"]:
        if source["id"] in step.builder.shared["penalties"]:
            activity, penalized = step.builder.shared["penalties"][source["id"]]
            terms += activity
            weights.update(penalized)
        elif step.builder.program.nodes[source["id"]].op == "layer":
            raise ModelError(
                "LAYER_NOT_BUILT", "A regularized layer is called only in a branch or loop that this run leaves out."
            )
        else:
            terms.append(step.builder.resolve(source)())
    terms += [weight.regularizer(weight) for weight in weights.values()]
    return tf.add_n([tf.cast(term, tf.float32) for term in terms]) if terms else tf.zeros([])

"""Keras layers, built anew for each function on the store's weights."""

import contextlib
import dataclasses
import re
from collections.abc import Callable, Iterator
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import DROPPED_MASKS, NodeCall, as_tensor
from tensorhelm.graph.core.constant_table import ConstantTable
from tensorhelm.graph.core.keras_objects import call_arguments, keras_class, keyword_arguments
from tensorhelm.graph.core.randomness import repeatable_construction
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.core.store import LATER_CELL
from tensorhelm.graph.masks.layers import call_on_each_step, following_masks
from tensorhelm.graph.mistakes.inputs import check_layer_input
from tensorhelm.graph.ops.recurrent_state import make_stateful
from tensorhelm.graph.speed.layers import following
from tensorhelm.graph.speed.plan import Plan
from tensorhelm.private import building as private
from tensorhelm.private.masks import copy_mask

_WITH_TABLES = (keras.layers.StringLookup, keras.layers.IntegerLookup, keras.layers.TextVectorization)


@dataclasses.dataclass(frozen=True)
class LayerNode:
    name: str
    kind: str
    # The error to raise if the layer turns out to have weights.
    weights_refusal: str | None
    is_stateful: bool
    # Whether it gives one-hot rows, counts or the like, in the place of ids.
    gives_encoding: bool


def _node_of(call: NodeCall, layer: Any) -> LayerNode:
    node: LayerNode = call.builder.shared["layers"][id(layer)]
    return node


@contextlib.contextmanager
def _building(call: NodeCall, node: LayerNode, phase: str) -> Iterator[None]:
    def name_weight(own_name: str) -> tuple[str, str]:
        owner = node
        inner: list[str] = []
        stacked: list[Any] = []
        for scope, caller in private.open_keras_scopes():
            if isinstance(caller, keras.layers.StackedRNNCells):
                stacked = [id(cell) for cell in caller.cells]
            if id(caller) in call.builder.shared["layers"]:
                owner, inner = _node_of(call, caller), []
            elif id(caller) in stacked[1:]:
                # `Bidirectional` copies its cells, and the copies have no names of their own.
                inner += [] if inner[-1].startswith(LATER_CELL) else [f"{LATER_CELL}{stacked.index(id(caller))}"]
            elif not scope.endswith("_cell") and inner[-1:] != [scope]:
                inner.append(scope)
        if owner.weights_refusal:
            raise ModelError("AMBIGUOUS_LAYER", owner.weights_refusal)
        return "/".join([owner.name, *inner, own_name]), owner.name

    with (
        repeatable_construction(call.context.keys.seed, node.name, phase),
        call.context.store.lend_to_keras(name_weight),
    ):
        yield


def _following_masks(call: NodeCall) -> Any:
    def note(layer: Any) -> None:
        call.builder.shared[DROPPED_MASKS][call.index] = (
            f'The layer "{_node_of(call, layer).name}" can\'t use the mask of its input, so from there on padding '
            "counts as data. Sum the sequence up first, with a recurrent layer or global pooling, or make no mask."
        )

    return following_masks(note)


@op("layer", floating=True)
def layer(call: NodeCall) -> Any:
    options = call["options"]
    is_wrapper = call["kind"] == "layers.bidirectional"
    is_stateful = _node_of(call, options["layer"]).is_stateful if is_wrapper else bool(options.get("stateful"))
    gives_encoding = options.get("outputMode", "int") != "int"
    node = LayerNode(call["name"], call["kind"], call.get("weightsRefusal"), is_stateful, gives_encoding)
    layer_class = keras_class(node.kind)
    has_table = issubclass(layer_class, _WITH_TABLES)
    with private.keras_tables_from(ConstantTable) if has_table else _building(call, node, "construct"):
        arguments = keyword_arguments(node.kind, options)
        arguments.pop("stateful", None)
        # Preprocessing layers work on raw values, which 16 bits would round.
        if call.context.precision != "float32" and "preprocessing" not in layer_class.__module__:
            arguments.setdefault("dtype", call.context.precision)
        made = layer_class(**arguments, name=re.sub("[A-Z]", r"_\g<0>", node.kind.partition(".")[2]).lower())
    if not made.trainable:
        # Keras's constructor leaves inner layers and cells trainable. Only a change of the value reaches those.
        made.trainable = True
        made.trainable = False
    if isinstance(made, keras.layers.Normalization):
        # It keeps tensors from its build, which must belong to no graph: the first call may be in a loop.
        made.build = tf.init_scope()(made.build)
    if isinstance(made, keras.layers.TimeDistributed):
        made.call = call_on_each_step(made.layer, _following_masks(call))
    if is_stateful:
        make_stateful(call, made, node.name)
    call.builder.shared["layers"][id(made)] = node
    return made


def _call_without_updates(layer: Any, run: Callable[[], Any]) -> Any:
    if not layer.built:
        # A layer can't get its weights inside a stateless scope.
        with private.scratch_graph("build").as_default():
            run()
    with keras.StatelessScope():
        return run()


def _to_layer_input(call: NodeCall, value: Any) -> Any:
    if not tf.is_tensor(value):
        return value
    narrow = call.builder.shared["narrow"].get(id(value))
    return narrow[1] if narrow else as_tensor(value)


def _widen(call: NodeCall, layer: Any, output: Any) -> Any:
    """Other ops see float32, whatever the precision. The next layer gets the original, which spares two casts."""
    if not isinstance(output, tf.Tensor) or output.dtype != layer.compute_dtype or output.dtype == layer.variable_dtype:
        return output
    wide = tf.cast(output, layer.variable_dtype)
    copy_mask(output, wide)
    # A gradient may be asked for at the wide tensor, which must then lie on the path.
    if not call.builder.program.with_op("gradients"):
        call.builder.shared["narrow"][id(wide)] = (wide, output)
    return wide


def _record_weights(call: NodeCall, layer: Any) -> None:
    entries = {id(entry.variable): entry for entry in call.context.store.entries.values()}
    for weight in layer.weights:
        entry = entries.get(id(weight.value))
        # The first trace to build a layer is the train trace, which is the one that counts.
        if entry and not entry.settled:
            # An attention layer makes its parts when it is built, and they don't know that it is frozen.
            entry.trainable = weight.trainable and layer.trainable
            entry.constraint, entry.settled = weight.constraint, True


def _weight_penalties(layer: Any) -> dict[int, Any]:
    return {id(w.value): w for w in layer.trainable_weights if w.regularizer is not None}


@op("call")
def call_layer(call: NodeCall) -> Any:
    called = call["layer"]
    node = _node_of(call, called)
    given = call_arguments(node.kind, call["inputs"], call["options"])
    inputs, options = tf.nest.map_structure(lambda value: _to_layer_input(call, value), given)
    check_layer_input(called, node.name, inputs[0], call.get("inputShape"))
    must_not_update = options.get("training") and not call.context.updates_statistics
    is_shared = getattr(called, "synchronized", False)

    def run() -> Any:
        # A run that only builds the layer must not put it out of step with others of its seed.
        call.layer_draws.clear()
        # In a branch or loop, the gradient of a quick form would need its values kept for each iteration.
        with following(Plan() if call.node.block else call.context.plan, call.builder.minimizes):
            return _following_masks(call)(called, called, list(inputs), options)

    with _building(call, node, "build"), call.context.replica.together() if is_shared else contextlib.nullcontext():
        outputs = _call_without_updates(called, run) if must_not_update else run()
    if call.context.declaring:
        _record_weights(call, called)
    if call.get("penalized"):
        # Keras lists this call's activity penalties first, and forgets them at the next call.
        weights, losses = _weight_penalties(called), called.losses
        activity = losses[: len(losses) - len(weights)]
        if activity and call.node.block:
            raise ModelError("UNSUPPORTED_VALUE", "An activity regularizer doesn't work inside a branch or loop.")
        source = call.node.args["layer"]["id"] if call.node.block else call.index
        call.builder.shared["penalties"][source] = (activity, weights)
    if node.gives_encoding:
        # Keras gives some of these encodings as integers.
        outputs = tf.cast(outputs, tf.float32)
    results = [_widen(call, called, output) for output in tf.nest.flatten(outputs)]
    return results if tf.nest.is_nested(outputs) else results[0]


@op("regularization")
def regularization(call: NodeCall) -> Any:
    terms: list[Any] = []
    weights: dict[int, Any] = {}
    for source in call.node.args["sources"]:
        if source["id"] in call.builder.shared["penalties"]:
            activity, penalized = call.builder.shared["penalties"][source["id"]]
            terms += activity
            weights.update(penalized)
        elif call.builder.program.nodes[source["id"]].op == "layer":
            raise ModelError(
                "LAYER_NOT_BUILT", "A regularized layer is called only in a branch or loop that this run leaves out."
            )
        else:
            terms.append(call.builder.resolve(source)())
    terms += [weight.regularizer(weight) for weight in weights.values()]
    return tf.add_n([tf.cast(term, tf.float32) for term in terms]) if terms else tf.zeros([])

"""Cuts a frozen graph in three: steps that the runtime takes before ONNX, the ONNX model, and steps after it."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.foreign.loaders.model import as_array
from tensorhelm.graph.hub.steps import ALL_WINDOWS, JOINED_WINDOWS, RESIZE_IMAGES
from tensorhelm.shipping.graph import forests
from tensorhelm.shipping.graph.freezing import Frozen, refuse_randomness
from tensorhelm.shipping.refusals import unconvertible
from tensorhelm.shipping.steps import hub_steps

# ONNX lacks these or does them badly. It has no hashing of text, and float64 for only some ops.
_FOR_STEPS = frozenset(
    [
        *("LowerBound", "UpperBound", "Bucketize", "Bitcast", "Lookup", "SparseCross", RESIZE_IMAGES),
        *("SparseReorder", "SparseToDense", "RaggedTensorToTensor", "RaggedBincount", "DenseBincount", "Bincount"),
        forests.FOREST,
    ]
)
_STEP_DTYPES = frozenset([tf.string, tf.bool, tf.float32, tf.float64, tf.uint8, tf.int32, tf.int64])
_NEVER_FOLDED = ("Placeholder", "Switch", "Merge")


@dataclass(eq=False)
class Node:
    """An op of the frozen graph, or a lookup or a forest that stands for several."""

    op: Any
    kind: str
    inputs: list[Any]
    # What a step needs beyond the op's attributes.
    table: tuple[Any, Any] | None = None

    @property
    def dtypes(self) -> set[Any]:
        return {tensor.dtype for tensor in (*self.inputs, *self.op.outputs)}


@dataclass(frozen=True)
class Windows:
    """An encoder that may run on a few windows at a time: its feeds, its result, and the feed of all its results."""

    tokens: list[Any]
    encoded: Any
    every: Any


@dataclass
class Split:
    before: list[Node] = field(default_factory=list)
    after: list[Node] = field(default_factory=list)
    # What the ONNX model takes and gives.
    feeds: list[Any] = field(default_factory=list)
    fetches: list[Any] = field(default_factory=list)
    # The tensors that depend on no input, by name.
    constants: dict[str, np.ndarray] = field(default_factory=dict)
    windows: list[Windows] = field(default_factory=list)


def _in_order(results: Iterable[Any], inputs_of: Callable[[Any], Iterable[Any]]) -> list[Any]:
    """The ops that `results` need, each after its inputs."""
    found, waiting = set(), [tensor.op for tensor in results]
    graph = waiting[0].graph if waiting else tf.Graph()
    while waiting:
        if (op := waiting.pop()) not in found:
            found.add(op)
            waiting += [tensor.op for tensor in inputs_of(op)]
    return [op for op in graph.get_operations() if op in found]


def _fold(frozen: Frozen, results: Sequence[Any]) -> dict[str, np.ndarray]:
    ops, fixed = _in_order(results, lambda op: op.inputs), set()
    for op in ops:
        is_pure = not op.op_def.is_stateful and op.type not in _NEVER_FOLDED
        if is_pure and all(t.op in fixed for t in op.inputs) and all(t.dtype != tf.variant for t in op.outputs):
            fixed.add(op)
    used = [*results, *(tensor for op in ops if op not in fixed for tensor in op.inputs)]
    wanted = {tensor.name: tensor for tensor in used if tensor.op in fixed}
    computed = [tensor for tensor in wanted.values() if tensor.op.type != "Const"]
    values = dict(zip((t.name for t in computed), frozen.run(computed) if computed else (), strict=True))
    values |= {name: tf.make_ndarray(t.op.get_attr("value")) for name, t in wanted.items() if name not in values}
    return {name: as_array(value) for name, value in values.items()}


def _as_lookup(op: Any, constants: dict[str, np.ndarray]) -> Node | None:
    """The binary search of a ConstantTable is one step on a map: quicker, and a third of the size."""
    if op.type != "SelectV2" or [t.op.type for t in op.inputs[:2]] != ["Equal", "GatherV2"]:
        return None
    (found, queries), values = op.inputs[0].op.inputs, op.inputs[1].op
    if found.op.type != "GatherV2" or found.op.inputs[1] is not values.inputs[1]:
        return None
    places = values.inputs[1].op
    if places.type != "Minimum" or "LowerBound" not in (t.op.type for t in places.inputs[0].op.inputs[:1]):
        return None
    keys, entries = (constants.get(gather.inputs[0].name) for gather in (found.op, values))
    if keys is None or entries is None or keys.ndim != 1 or keys.shape != entries.shape:
        return None
    return Node(op, "Lookup", [queries, op.inputs[2]], (keys, entries))


def _as_hub_step(op: Any, constants: dict[str, np.ndarray]) -> Node | None:
    if not (step := hub_steps.step_of(op, constants)):
        return None
    # TensorFlow knows no shapes for what Python gives, and the converter needs their ranks.
    for tensor, shape in zip(op.outputs, hub_steps.result_shapes(*step), strict=True):
        tensor.set_shape(shape)
    return Node(op, step[0], [op.inputs[0], *op.inputs[2:]])


def _as_forest(op: Any) -> Node | None:
    columns = forests.input_of(op)
    return None if columns is None else Node(op, forests.FOREST, [columns])


def _closure(start: Iterable[Node], neighbours: Callable[[Node], Iterable[Node]]) -> set[Node]:
    found: set[Node] = set()
    waiting = list(start)
    while waiting:
        if (node := waiting.pop()) not in found:
            found.add(node)
            waiting += neighbours(node)
    return found


def _is_named(op: Any, name: str) -> bool:
    return bool(op.name.endswith(f"/{name}"))


def _windows_of(joined: Any, inside: Collection[Any], constants: Collection[str]) -> Windows:
    earlier, encoded, _ = joined.inputs
    encoder = _in_order([encoded], lambda op: [tensor for tensor in op.inputs if tensor.op in inside])
    fed = {t.name: t for op in encoder for t in op.inputs if t.op not in inside and t.name not in constants}
    return Windows(list(fed.values()), encoded, earlier.op.inputs[0])


def split(frozen: Frozen, kernels: Collection[str]) -> Split:
    """`kernels` are the ops that the runtime has. As little as possible is left to them."""
    results = [*frozen.outputs, *(check.condition for check in frozen.checks)]
    constants = _fold(frozen, results)
    nodes: dict[Any, Node] = {}

    def varying(tensors: Iterable[Any]) -> list[Any]:
        return [tensor for tensor in tensors if tensor.name not in constants and tensor.op.type != "Placeholder"]

    def inputs_of(op: Any) -> list[Any]:
        joined = _as_lookup(op, constants) or _as_hub_step(op, constants) or _as_forest(op)
        nodes[op] = joined or Node(op, op.type, list(op.inputs))
        return varying(nodes[op].inputs)

    order = [nodes[op] for op in _in_order(varying(results), inputs_of)]
    refuse_randomness((node.kind, node.op.name) for node in order if node.op.op_def.is_stateful)
    sources = {node: [nodes[tensor.op] for tensor in varying(node.inputs)] for node in order}
    users: dict[Node, list[Node]] = {node: [] for node in order}
    for node in order:
        for source in sources[node]:
            users[source].append(node)

    lacking = {node for node in order if node.kind not in kernels or not node.dtypes <= _STEP_DTYPES}
    too_late, too_early = _closure(lacking, users.__getitem__), _closure(lacking, sources.__getitem__)
    wanted = [node for node in order if node.kind in _FOR_STEPS or node.dtypes & {tf.string, tf.float64}]
    wanted += [node for node in order if _is_named(node.op, ALL_WINDOWS)]
    before = _closure((node for node in wanted if node not in too_late), sources.__getitem__)
    after = _closure((node for node in wanted if node in too_late and node not in too_early), users.__getitem__)
    middle = [node for node in order if node not in before and node not in after]

    if with_text := [node for node in middle if tf.string in node.dtypes]:
        node = next((node for node in with_text if node in lacking), with_text[0])
        place = "has no step for it" if node in lacking else "does that only before or after the numeric ops"
        raise unconvertible(node.kind, node.op.name, f"works on text, which ONNX can't, and the runtime {place}")

    inside = {node.op for node in middle}
    # A lookup or a forest that is left to ONNX is there as the ops that it stands for.
    taken = [t for node in middle for t in node.inputs if t.op not in inside and t.name not in constants]
    given = [t for t in (*results, *(t for node in order if node in after for t in node.inputs)) if t.op in inside]
    windows = [_windows_of(node.op, inside, constants) for node in middle if _is_named(node.op, JOINED_WINDOWS)]
    given += [each.encoded for each in windows]
    feeds, fetches = (list({tensor.name: tensor for tensor in side}.values()) for side in (taken, given))
    first, last = ([node for node in order if node in side] for side in (before, after))
    return Split(first, last, feeds, fetches, constants, windows)

"""The values that a CPU's kernel refuses and a GPU's takes in silence, giving NaN or zeros or skipping a write."""

import dataclasses
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import tensorflow as tf

Attributes = Mapping[str, Any]

_INDEX = "indices[...] = {value} is not in [0, {limit})"
_COORDINATE = "An index has the coordinate {value}, which is not in [0, {limit})"
_LABEL = "Received a label value of {value} which is outside the valid range of [0, {limit})"
_SEGMENT = "segment_ids[...] = {value} is out of range [0, {limit})"
_NO_LIMIT = 2**63 - 1


@dataclasses.dataclass(frozen=True)
class Bound:
    """Integers that must be in [0, limit). `limit` is a scalar, or has an entry for each place of their last axis."""

    message: str
    values: Any
    limit: Any
    # Applied to the values first. It runs where they are compared, which need not be where they were made.
    prepare: Callable[[Any], Any] = lambda values: values

    def test(self) -> tuple[Any, Any]:
        """Whether it holds, and if not, a value that breaks it and that value's limit."""
        values, limit = self.prepare(tf.cast(self.values, tf.int64)), tf.cast(self.limit, tf.int64)
        outside = (values < 0) | (values >= limit)
        value = tf.reduce_max(tf.where(outside, values, tf.int64.min))
        if limit.shape.rank != 0:
            limit = tf.reduce_max(tf.where(outside & tf.equal(values, value), limit, 0))
        return ~tf.reduce_any(outside), tf.stack([value, limit])


def _shape(tensor: Any) -> Any:
    return tf.raw_ops.VariableShape(input=tensor) if tensor.dtype == tf.resource else tf.shape(tensor)


def _number(attributes: Attributes, name: str) -> int:
    return int(attributes[name].i) if name in attributes else 0


def _rows(inputs: Sequence[Any], attributes: Attributes) -> list[Bound]:
    return [Bound(_INDEX, inputs[1], _shape(inputs[0])[_number(attributes, "batch_dims")])]


def _coordinates(indices: Any, shape: Any) -> list[Bound]:
    return [Bound(_COORDINATE, indices, shape[: tf.shape(indices)[-1]])]


def _sorted(ids: Any) -> Bound:
    return Bound("segment ids are negative or not increasing", ids, _NO_LIMIT, lambda v: v - tf.pad(v, [[1, 0]])[:-1])


def _segments(ids: Any, count: Any) -> Bound:
    # A negative id leaves its row out, on any device.
    return Bound(_SEGMENT, ids, tf.reshape(count, []), lambda values: tf.maximum(values, 0))


def _sparse_segments(inputs: Sequence[Any], attributes: Attributes) -> list[Bound]:
    return [*_rows(inputs, attributes), _sorted(inputs[2]), *(_segments(inputs[2], count) for count in inputs[3:])]


def _is_zero(values: Any) -> Any:
    return tf.cast(tf.equal(values, 0), tf.int64)


_GATHER = r"Gather(V2|Nd)?"
_DIVISION = r"(Floor|Truncate)?(Div|Mod)"
_RULES: dict[str, Callable[[Sequence[Any], Attributes], list[Bound]]] = {
    r"SparseSoftmaxCrossEntropyWithLogits": lambda x, _: [Bound(_LABEL, x[1], _shape(x[0])[1])],
    r"(Resource)?Gather|ResourceScatter(Update|Add|Sub|Mul|Div|Min|Max)": _rows,
    r"GatherV2": lambda x, _: [Bound(_INDEX, x[1], _shape(x[0])[tf.cast(x[2], tf.int32)])],
    r"(Resource)?GatherNd": lambda x, _: _coordinates(x[1], _shape(x[0])),
    r"ScatterNd": lambda x, _: _coordinates(x[0], x[2]),
    r"(TensorScatter|ResourceScatterNd|ScatterNdNonAliasing)(Update|Add|Sub|Min|Max)": lambda x, _: _coordinates(
        x[1], _shape(x[0])
    ),
    r"Segment(Sum|Mean|Prod|Min|Max)": lambda x, _: [_sorted(x[1])],
    r"UnsortedSegment(Sum|Prod|Min|Max)": lambda x, _: [_segments(x[1], x[2])],
    r"SparseSegment(Sum|Mean|SqrtN)(WithNumSegments)?": _sparse_segments,
    r"SparseTensorDense(MatMul|Add)": lambda x, _: [Bound(_COORDINATE, x[0], x[2])],
    r"SparseToDense": lambda x, _: [Bound(_COORDINATE, x[0], x[1])],
    r"DynamicPartition": lambda x, attributes: [
        Bound("partitions[...] = {value} is not in [0, {limit})", x[1], _number(attributes, "num_partitions"))
    ],
    r"ReverseSequence": lambda x, attributes: [
        Bound("seq_lens(...) = {value} is not in [0, {limit})", x[1], _shape(x[0])[_number(attributes, "seq_dim")] + 1)
    ],
    r"(Dense)?Bincount": lambda x, _: [Bound("Input arr must be non-negative, but has {value}", x[0], _NO_LIMIT)],
    _DIVISION: lambda x, _: [Bound("Integer division by zero", x[1], 1, _is_zero)],
}
_ANY_RULE = re.compile("|".join(_RULES))


def has_rule(op: str) -> bool:
    return _ANY_RULE.fullmatch(op) is not None


def can_break(op: str, dtypes: Sequence[Any], are_constant: Sequence[bool], attributes: Attributes) -> bool:
    """For an op that has a rule. False where it runs on the CPU in any case, or is asked to ignore bad indices."""
    if tf.string in dtypes or ("bad_indices_policy" in attributes and attributes["bad_indices_policy"].s == b"IGNORE"):
        return False
    if re.fullmatch(_DIVISION, op):
        return bool(dtypes[1].is_integer and dtypes[1] != tf.int32 and not are_constant[1])
    # TensorFlow's own functions pick sizes out of shapes like this, hundreds of times in a large model.
    return not (re.fullmatch(_GATHER, op) and dtypes[0] == tf.int32 and are_constant[1])


def bounds_of(op: str, inputs: Sequence[Any], attributes: Attributes) -> list[Bound]:
    return next(rule for pattern, rule in _RULES.items() if re.fullmatch(pattern, op))(inputs, attributes)

"""Parsers for `tf.Example` and `tf.SequenceExample` records."""

from typing import Any

import tensorflow as tf

from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.registry import op


def _feature(described: dict[str, Any]) -> Any:
    dtype, shape, default = tf.as_dtype(described["dtype"]), described.get("shape"), described.get("defaultValue")
    if described["kind"] == "sparse":
        return tf.io.VarLenFeature(dtype)
    if described["kind"] == "sequence":
        return tf.io.FixedLenSequenceFeature(shape, dtype, described.get("allowMissing", False), default)
    return tf.io.FixedLenFeature(shape, dtype, default if default is None else _filled(default, shape))


def _filled(default: Any, shape: Any) -> Any:
    return tf.fill(shape, default) if default.shape.rank == 0 else default


def _features(described: list[dict[str, Any]]) -> dict[str, Any]:
    return {item["key"]: _feature(item) for item in described}


@op("parseExample")
def parse_example(call: NodeCall) -> Any:
    return tf.io.parse_example(call.operand("serialized"), _features(call["features"]))


@op("parseSingleExample")
def parse_single_example(call: NodeCall) -> Any:
    return tf.io.parse_single_example(call.operand("serialized"), _features(call["features"]))


@op("parseSingleSequenceExample")
def parse_single_sequence_example(call: NodeCall) -> Any:
    context, sequences = _features(call["context"]), _features(call["sequences"])
    return tf.io.parse_single_sequence_example(call.operand("serialized"), context, sequences)

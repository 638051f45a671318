"""Parsers for `tf.Example` and `tf.SequenceExample` records."""

from typing import Any

import tensorflow as tf

from tensorhelm.graph.builder import Step
from tensorhelm.graph.operands import operand_of
from tensorhelm.graph.registry import op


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
def parse_example(step: Step) -> Any:
    return tf.io.parse_example(operand_of(step, "serialized"), _features(step["features"]))


@op("parseSingleExample")
def parse_single_example(step: Step) -> Any:
    return tf.io.parse_single_example(operand_of(step, "serialized"), _features(step["features"]))


@op("parseSingleSequenceExample")
def parse_single_sequence_example(step: Step) -> Any:
    context, sequences = _features(step["context"]), _features(step["sequences"])
    return tf.io.parse_single_sequence_example(operand_of(step, "serialized"), context, sequences)

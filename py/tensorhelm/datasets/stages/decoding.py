"""Stages that decode bytes from files. Their input's elements start with the bytes and with their place in words."""

from typing import Any

import tensorflow as tf

from tensorhelm.datasets.images import decode_image, decode_masked, decode_resized
from tensorhelm.datasets.pipeline import Packed, Stage, stage
from tensorhelm.graph.hub.images import Resizing


@stage("decodeImages")
def decode_images(step: Stage) -> Any:
    size, fit, channels = step.args.get("size"), step.args["fit"], int(step.args["channels"])
    resizing = step.args.get("resizing")

    def decode(content: Any, place: Any, *others: Any) -> tuple[Any, ...]:
        if resizing:
            return (decode_resized(content, place, Resizing(**resizing)), *others)
        return (decode_image(content, place, size, fit, channels), *others)

    return Packed(step.input(), decode, takes_batches=False)


@stage("decodeMasked")
def decode_masked_images(step: Stage) -> Any:
    settings = step.args.get("size"), step.args["fit"], int(step.args["channels"])
    return Packed(step.input(), lambda *strings: decode_masked(strings, *settings), takes_batches=False)


def _feature(spec: dict[str, Any]) -> Any:
    dtype, shape, default = tf.as_dtype(spec["dtype"]), spec.get("shape", []), spec.get("default")
    if spec.get("sparse"):
        return tf.io.VarLenFeature(dtype)
    if shape and shape[0] is None:
        return tf.io.FixedLenSequenceFeature(shape[1:], dtype, allow_missing=True)
    filled = None if default is None else tf.constant(int(default) if dtype.is_integer else default, dtype, shape)
    return tf.io.FixedLenFeature(shape, dtype, filled)


@stage("parseExamples")
def parse_examples(step: Stage) -> Any:
    features = {spec["key"]: _feature(spec) for spec in step.args["features"]}

    def parse(records: Any, places: Any) -> tuple[Any, ...]:
        # The op puts the place of a record that does not fit into its message.
        parsed = tf.io.parse_example(records, features, places)
        return tuple(parsed[key] for key in features)

    # Parsing a batch would pad sequences, which is for paddedBatch to do.
    has_sequences = any(isinstance(feature, tf.io.FixedLenSequenceFeature) for feature in features.values())
    return Packed(step.input(), parse, takes_batches=not has_sequences)

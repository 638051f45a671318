"""Summaries. Each gives a serialized `Summary` message."""

from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.registry import op


def _require_rank(kind: str, value: Any, ranks: tuple[int, ...], expected: str) -> None:
    if value.shape.rank is not None and value.shape.rank not in ranks:
        raise ModelError("SHAPE_MISMATCH", f"tf.summary.{kind} needs {expected}, but got shape {value.shape}.")


@op("summary")
def summary(call: NodeCall) -> Any:
    kind, tag, value = call["kind"], call["tag"], tf.convert_to_tensor(call["value"])
    if kind == "serialized":
        return value
    if kind == "text":
        metadata = tf.compat.v1.SummaryMetadata(plugin_data={"plugin_name": "text"}).SerializeToString()
        text = value if value.dtype == tf.string else tf.strings.as_string(value)
        return tf.raw_ops.TensorSummaryV2(tag=tag, tensor=text, serialized_summary_metadata=metadata)
    numbers = value if kind == "image" and value.dtype == tf.uint8 else tf.cast(value, tf.float32)
    if kind == "scalar":
        _require_rank(kind, value, (0,), "a scalar")
        return tf.raw_ops.ScalarSummary(tags=tag, values=numbers)
    if kind == "histogram":
        # The kernel fails on a value that isn't finite, and a summary must never end a run.
        flat = tf.reshape(numbers, [-1])
        return tf.raw_ops.HistogramSummary(tag=tag, values=tf.boolean_mask(flat, tf.math.is_finite(flat)))
    if kind == "image":
        _require_rank(kind, value, (4,), "[batch, height, width, channels]")
        return tf.raw_ops.ImageSummary(tag=tag, tensor=numbers, max_images=call.get("maxOutputs", 3))
    _require_rank(kind, value, (2, 3), "[batch, samples] or [batch, samples, channels]")
    rate = float(call["sampleRate"])
    return tf.raw_ops.AudioSummaryV2(tag=tag, tensor=numbers, sample_rate=rate, max_outputs=call.get("maxOutputs", 3))

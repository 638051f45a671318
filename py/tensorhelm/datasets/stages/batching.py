"""Stages that group elements, and that take groups apart."""

import math
from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import Packed, Stage, as_dataset, batchable, reorder, stage, with_length

BLOCK_BYTES = 2 << 20
MAX_BLOCK_BATCHES = 32


def _rebatch(blocks: Any, size: int, drop_remainder: bool) -> Any:
    """`Dataset.rebatch` would trace a map for each pass, which takes as long as a hundred small steps."""
    rows = size if drop_remainder else None
    specs = tuple(tf.TensorSpec([rows, *spec.shape[1:]], spec.dtype) for spec in blocks.element_spec)
    variant = tf.raw_ops.RebatchDatasetV2(
        input_dataset=tf.data.experimental.to_variant(blocks),
        batch_sizes=[size],
        drop_remainder=drop_remainder,
        output_types=[spec.dtype for spec in specs],
        output_shapes=[spec.shape for spec in specs],
    )
    return tf.data.experimental.from_variant(variant, specs)


def _map_traced(dataset: Any, function: Any) -> Any:
    """`Dataset.map` would trace it again."""
    specs = tuple(tf.TensorSpec(each.shape, each.dtype) for each in function.outputs)
    variant = tf.raw_ops.MapDataset(
        input_dataset=tf.data.experimental.to_variant(dataset),
        other_arguments=function.captured_inputs,
        f=function,
        preserve_cardinality=True,
        output_types=[spec.dtype for spec in specs],
        output_shapes=[spec.shape for spec in specs],
    )
    return tf.data.experimental.from_variant(variant, specs)


def _batch_in_blocks(source: Packed, size: int, block_size: int, drop_remainder: bool) -> Any:
    """Unpacks many batches at once and cuts them apart, since a function call costs more than a small batch's copy."""
    if source.whole:
        # With a known number of rows, the batches' spec would depend on whether they divide evenly.
        specs = tuple(tf.TensorSpec([None, *array.shape[1:]], array.dtype) for array in source.whole)
        variant = tf.data.experimental.to_variant(tf.data.Dataset.from_tensors(source.whole))
        blocks = tf.data.experimental.from_variant(variant, specs)
    elif source.traced:
        blocks = _map_traced(source.dataset.batch(block_size), source.traced()).prefetch(1)
    else:
        blocks = as_dataset(reorder(source, lambda dataset: dataset.batch(block_size))).prefetch(1)
    count = int(source.dataset.batch(size, drop_remainder).cardinality())
    return with_length(_rebatch(blocks, size, drop_remainder), count)


@stage("batch")
def batch(step: Stage) -> Any:
    source = batchable(step.source())
    size, drop_remainder = int(step.args["size"]), step.args.get("dropRemainder", False)
    if isinstance(source, Packed) and source.row_bytes:
        batches_in_block = min(math.ceil(BLOCK_BYTES / (size * source.row_bytes)), MAX_BLOCK_BATCHES)
        return _batch_in_blocks(source, size, size * batches_in_block, drop_remainder)
    return as_dataset(reorder(source, lambda dataset: dataset.batch(size, drop_remainder=drop_remainder)))


def _padding(value: Any, dtype: Any, name: str, is_shared: bool) -> Any:
    """A value that is given for the whole element pads only the tensors that can hold it."""
    kind_fits = isinstance(value, str) == (dtype == tf.string) and isinstance(value, bool) == (dtype == tf.bool)
    if value is None or (is_shared and not kind_fits):
        return tf.zeros([], dtype)
    if not kind_fits or (dtype.is_integer and not (float(value).is_integer() and dtype.min <= value <= dtype.max)):
        raise ValueError(f'{name} is {dtype.name}, which can\'t hold the "padValue" {value!r}.')
    return tf.constant(int(value) if dtype.is_integer else value, dtype)


def _padded(specs: Any, args: dict[str, Any]) -> dict[str, Any]:
    shapes = tuple(
        spec.shape if shape is None else tf.TensorShape(shape)
        for spec, shape in zip(specs, args["shapes"], strict=True)
    )
    values = tuple(
        _padding(value, spec.dtype, name, args["isValueShared"])
        for spec, value, name in zip(specs, args["values"], args["names"], strict=True)
    )
    return {"padded_shapes": shapes, "padding_values": values, "drop_remainder": args.get("dropRemainder", False)}


@stage("paddedBatch")
def padded_batch(step: Stage) -> Any:
    source = step.input()
    return source.padded_batch(int(step.args["size"]), **_padded(source.element_spec, step.args))


@stage("bucketByLength")
def bucket_by_length(step: Stage) -> Any:
    source, args = step.input(), step.args
    varying = [at for at, spec in enumerate(source.element_spec) if spec.shape[:1].num_elements() is None]

    def length_of(*leaves: Any) -> Any:
        return tf.reduce_max([0, *(tf.shape(leaves[at])[0] for at in varying)])

    boundaries, sizes = ([int(each) for each in args[key]] for key in ("boundaries", "sizes"))
    buckets = source.bucket_by_sequence_length(length_of, boundaries, sizes, **_padded(source.element_spec, args))
    return with_length(buckets, min(int(source.cardinality()), 0) or None)


@stage("window")
def window(step: Stage) -> Any:
    source, size, shift = step.source(), int(step.args["size"]), int(step.args["shift"])
    if isinstance(source, Packed) and source.whole and source.row_bytes:
        # Until it is used, a window of rows in memory is just the number of its first row.
        arrays, offsets = source.whole, tf.range(size, dtype=tf.int64)
        starts = tf.data.Dataset.range(0, max(arrays[0].shape[0] - size + 1, 0), shift)

        def gather(start: Any) -> tuple[Any, ...]:
            return tuple(tf.gather(array, start[..., tf.newaxis] + offsets) for array in arrays)

        return Packed(starts, gather, row_bytes=source.row_bytes * size)
    windows = as_dataset(source).window(size, shift, drop_remainder=True)
    stacked = windows.flat_map(lambda *columns: tf.data.Dataset.zip(columns).batch(size, drop_remainder=True))
    return with_length(stacked, int(windows.cardinality()))


@stage("flatMap")
@stage("unbatch")
def unbatch(step: Stage) -> Any:
    source = step.input()
    if any(spec.shape.rank == 0 for spec in source.element_spec):
        advice = (
            "Give it a row for each element, with tf.fill."
            if step.plan.op == "flatMap"
            else "Only batches can be taken apart."
        )
        raise ValueError(f"the elements hold a scalar, which has no rows. {advice}")
    return source.unbatch()

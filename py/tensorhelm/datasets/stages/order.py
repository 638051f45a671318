"""Stages that choose and order elements without looking at their values."""

import base64
from collections.abc import Callable
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.protocol.datasets import Plan
from tensorhelm.datasets.pipeline import Packed, Stage, reorder, stage, with_length
from tensorhelm.graph.core.randomness import derive

# A split is exact within each block of this many elements, and so needs no memory of the others.
SPLIT_BLOCK = 4096
MAX_BLIND_BUFFER = 1 << 24
SHUFFLE_BYTES = 512 << 20
# What TensorFlow needs to hold any tensor, and what one of unknown size is taken to hold.
TENSOR_BYTES = 128
GUESSED_BYTES = 16 << 10


def _fitting_buffer(dataset: Any) -> int:
    """As many elements as fit the memory that a shuffle may take. One that is packed may be just a row's number."""
    specs = tf.nest.flatten(dataset.element_spec)
    sizes = ((spec.shape.num_elements(), spec.dtype) for spec in specs)
    size = sum(GUESSED_BYTES if count is None or dtype == tf.string else count * dtype.size for count, dtype in sizes)
    return int(max(SHUFFLE_BYTES // (size + TENSOR_BYTES * len(specs)), 1))


@stage("shuffle")
def shuffle(step: Stage) -> Any:
    def change(dataset: Any) -> Any:
        # TensorFlow allocates the whole buffer at once, however few elements there are. -1 and -2 are its marks for
        # an endless and an unknown length; given the latter as a size, it grows the buffer to hold everything.
        length, size = int(dataset.cardinality()), int(step.args.get("buffer") or _fitting_buffer(dataset))
        size = min(size, int(step.args.get("maxBuffer", size)))
        if length >= 0:
            size = min(size, max(length, 1))
        elif size > MAX_BLIND_BUFFER and length == tf.data.UNKNOWN_CARDINALITY:
            size = length
        return dataset.shuffle(size, step.seed(step.args.get("seed")), step.chance.varies_on_repeat)

    return reorder(step.source(), change)


@stage("repeat")
def repeat(step: Stage) -> Any:
    return reorder(step.source(), lambda dataset: dataset.repeat(int(step.args.get("count", -1))))


@stage("take")
def take(step: Stage) -> Any:
    return reorder(step.source(), lambda dataset: dataset.take(int(step.args["count"])))


@stage("skip")
def skip(step: Stage) -> Any:
    return reorder(step.source(), lambda dataset: dataset.skip(int(step.args["count"])))


@stage("shard")
def shard(step: Stage) -> Any:
    return reorder(step.source(), lambda dataset: dataset.shard(int(step.args["count"]), int(step.args["index"])))


def _repeats(plan: Plan) -> bool:
    if plan.op == "repeat" and plan.args.get("count") not in (0, 1):
        return True
    if plan.op in ("concatenate", "sample") and any(plan.inputs.count(each) > 1 for each in plan.inputs):
        return True
    # A member of a zip may be repeated to go with each example of another.
    return (all if plan.op == "zip" else any)(map(_repeats, plan.inputs))


def _overlaps(plan: Plan) -> bool:
    if plan.op == "window" and plan.args["shift"] < plan.args["size"]:
        return True
    return any(map(_overlaps, plan.inputs))


def _flagged(step: Stage, dataset: Any, flags: Any) -> Any:
    step.run.only_moves_rows = False
    # One flag too many, so that the data is read to its end and a cache under it gets complete.
    pairs = tf.data.Dataset.zip(flags.concatenate(tf.data.Dataset.from_tensors(False)), dataset)
    return pairs.filter(lambda flag, _: flag).map(lambda _, element: element)


def _part(step: Stage, flags_for: Callable[[int], Any], choose: Callable[[Any], Any]) -> Any:
    """Rows in memory are chosen once for all passes, by the flags for their number. `choose` filters any others."""
    # If the order before it changed from pass to pass, examples would wander between the parts.
    source = step.fixed_source(varies_on_repeat=False)
    length = int(source.dataset.cardinality()) if isinstance(source, Packed) and source.row_bytes else 0
    if length <= 0:
        return reorder(source, choose)

    def chosen_rows() -> Any:
        with tf.device("/CPU:0"):
            rows = source.dataset.batch(length).get_single_element()
            return tf.data.Dataset.from_tensor_slices(tf.boolean_mask(rows, flags_for(length)))

    return reorder(source, lambda _: step.keep(chosen_rows))


def _split_as_told(step: Stage) -> Any:
    """`parts` has a byte for each element, with the number of its part."""
    flags = np.frombuffer(base64.b64decode(step.args["parts"]), np.uint8) == step.args["part"]

    def choose(dataset: Any) -> Any:
        return with_length(_flagged(step, dataset, tf.data.Dataset.from_tensor_slices(flags)), int(flags.sum()))

    return _part(step, lambda _: flags, choose)


def _multiplies(plan: Plan) -> bool:
    return plan.op == "flatMap" or any(map(_multiplies, plan.inputs))


@stage("split")
def split(step: Stage) -> Any:
    if _multiplies(step.plan):
        raise ValueError(
            "what flatMap makes of one element would go to both parts. Split before flatMap, and give fit the second "
            'part as "validation". If its rows have nothing to do with each other, write map(fn).unbatch().'
        )
    if _repeats(step.plan):
        raise ValueError(
            "a repeated dataset would give an example to both parts. Split before repeat. "
            'With "validationSplit", leave out repeat and train for more epochs.'
        )
    if _overlaps(step.plan):
        raise ValueError(
            "windows that overlap would give the same elements to both parts. Cut the series before window, with "
            'take and skip or with split(fraction, { timeKey }), and give fit the later part as "validation".'
        )
    if "parts" in step.args:
        return _split_as_told(step)
    fraction, is_first = float(step.args["fraction"]), step.args["part"] == 0
    seed = tf.constant(derive("split", int(step.args["seed"])), tf.int64)

    def share_of(count: Any) -> Any:
        return tf.cast(tf.floor(tf.cast(count, tf.float64) * fraction + 0.5), tf.int64)

    def belongs(start: Any, length: int) -> Any:
        end = start + SPLIT_BLOCK if length < 0 else tf.minimum(start + SPLIT_BLOCK, length)
        draws = tf.random.stateless_uniform([end - start], tf.stack([seed, start]), dtype=tf.float64)
        ranks = tf.cast(tf.argsort(draws, stable=True), tf.int64)
        return tf.equal(ranks < share_of(end) - share_of(start), is_first)

    def flags_for(length: int) -> Any:
        return tf.concat([belongs(start, length) for start in tf.range(0, length, SPLIT_BLOCK, tf.int64)], 0)

    def choose(dataset: Any) -> Any:
        length = int(dataset.cardinality())
        if length == tf.data.INFINITE_CARDINALITY:
            raise ValueError("an endless dataset would give each example to both parts. Split before repeat.")
        starts = (
            tf.data.Dataset.counter(0, SPLIT_BLOCK) if length < 0 else tf.data.Dataset.range(0, length, SPLIT_BLOCK)
        )
        chosen = _flagged(step, dataset, starts.map(lambda start: belongs(start, length)).unbatch())
        first_length = int(share_of(length))
        return chosen if length < 0 else with_length(chosen, first_length if is_first else length - first_length)

    return _part(step, flags_for, choose)

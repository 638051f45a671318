"""Stages that choose, order and group elements without looking at their values."""

from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import Stage, as_dataset, stage


@stage("shuffle")
def shuffle(step: Stage) -> Any:
    seed = step.seed(step.args.get("seed"))
    return step.reorder(lambda dataset: dataset.shuffle(_buffer_size(dataset, int(step.args["buffer"])), seed=seed))


def _buffer_size(dataset: Any, wanted: int) -> int:
    # TensorFlow allocates the whole buffer at once, however few elements there are.
    length = int(dataset.cardinality())
    return min(wanted, length) if length > 0 else wanted


@stage("repeat")
def repeat(step: Stage) -> Any:
    return step.reorder(lambda dataset: dataset.repeat(int(step.args.get("count", -1))))


@stage("take")
def take(step: Stage) -> Any:
    return step.reorder(lambda dataset: dataset.take(int(step.args["count"])))


@stage("batch")
def batch(step: Stage) -> Any:
    size, drop_remainder = int(step.args["size"]), step.args.get("dropRemainder", False)
    return as_dataset(step.reorder(lambda dataset: dataset.batch(size, drop_remainder=drop_remainder)))


@stage("prefetch")
def prefetch(step: Stage) -> Any:
    source = step.input()
    # A buffer that tunes itself would read ahead of a generator without a bound.
    return source.prefetch(int(step.args.get("buffer", 2 if step.run.waits_for_node else tf.data.AUTOTUNE)))

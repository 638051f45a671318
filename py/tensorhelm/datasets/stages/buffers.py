"""Stages that hold elements in memory."""

from collections.abc import Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import Stage, batchable, reorder, stage, with_length


class CompleteCaches(dict[tuple[str, bool], Any]):
    """One dataset may be read in several ways, such as a table with the dtypes of two models."""


@stage("prefetch")
def prefetch(step: Stage) -> Any:
    source = step.input()
    # A buffer that tunes itself would read ahead of a generator without a bound.
    return source.prefetch(int(step.args.get("buffer", 2 if step.run.reads_from_node else tf.data.AUTOTUNE)))


@stage("cache")
def cache(step: Stage) -> Any:
    complete = step.keep(lambda: step.run.pipeline.client.get(step.args["handle"], CompleteCaches))
    key = (step.args["key"], step.chance.varies_on_repeat)
    if key in complete:
        return complete[key]
    # Whichever pass fills the cache has to fill it alike, or a resumed run would see other data.
    cached = reorder(batchable(step.fixed_source(varies_on_repeat=True)), lambda dataset: dataset.cache())

    # Until it is complete the cache reads from this pass's sources, and so is of no use to another pass.
    def note_the_end() -> Iterator[Any]:
        complete[key] = cached
        return iter(())

    def watch(dataset: Any) -> Any:
        length = int(dataset.cardinality())
        if length == tf.data.INFINITE_CARDINALITY:
            raise ValueError("an endless dataset would fill the memory. Cache before repeat.")
        ending = tf.data.Dataset.from_generator(note_the_end, output_signature=dataset.element_spec)
        return with_length(dataset.concatenate(ending), length)

    return reorder(cached, watch)

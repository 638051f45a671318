"""Stages that run a traced function on each element."""

from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import PARALLEL_CALLS, Stage, stage
from tensorhelm.graph.core.pure_function import PureFunction
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.process.values import spec_of


def _prepare(step: Stage) -> tuple[Any, Callable[[Any, Any], tuple[Any, ...]]]:
    """Pairs each element with a key, and gives the stage's function of such a pair."""
    source = step.input()
    stored, specs = step.plan.function, [spec_of(spec) for spec in source.element_spec]
    assert stored is not None
    function = step.keep(lambda: PureFunction(stored, specs, f"Dataset.{step.plan.op}"))
    seed = step.seed() if function.is_random else 0
    # All stages number their elements alike, so that ops with one seed pair in datasets that are zipped.
    keys = (
        tf.data.Dataset.random(step.seed(own_seed=0), rerandomize_each_iteration=step.chance.varies_on_repeat)
        if function.is_random
        else tf.data.Dataset.from_tensors(tf.constant(0, tf.int64)).repeat()
    )
    return tf.data.Dataset.zip(keys, source), lambda key, element: function(element, Keys(seed, key))


@stage("map")
def map_elements(step: Stage) -> Any:
    pairs, transform = _prepare(step)
    return pairs.map(transform, num_parallel_calls=None if step.run.reads_from_node else PARALLEL_CALLS)


@stage("filter")
def filter_elements(step: Stage) -> Any:
    pairs, predicate = _prepare(step)

    def keeps(key: Any, element: Any) -> Any:
        (verdict,) = predicate(key, element)
        if verdict.dtype != tf.bool or not verdict.shape.is_compatible_with([]):
            raise ValueError(
                f"the predicate must give one bool, but it gives {verdict.dtype.name} of shape {verdict.shape}. "
                "Filter before batch, or combine the values with tf.reduceAll or tf.reduceAny."
            )
        return tf.ensure_shape(verdict, [])

    return pairs.filter(keeps).map(lambda _, element: element)

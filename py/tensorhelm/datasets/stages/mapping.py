"""Stages that run a traced function on each element."""

from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import Stage, stage
from tensorhelm.graph.pure_function import PureFunction
from tensorhelm.graph.randomness import Keys
from tensorhelm.values import spec_of


def function_of(step: Stage, source: Any) -> PureFunction:
    stored, specs = step.plan.function, [spec_of(spec) for spec in source.element_spec]
    assert stored is not None
    return step.keep(lambda: PureFunction(stored, specs, f"Dataset.{step.plan.op}"))


def with_keys(source: Any, seed: int) -> Any:
    """Pairs each element with a key of its own, which is another each time that a later `repeat` comes round."""
    return tf.data.Dataset.zip(tf.data.Dataset.random(seed, rerandomize_each_iteration=True), source)


@stage("map")
def map_elements(step: Stage) -> Any:
    source, seed = step.input(), step.seed()
    function = function_of(step, source)
    if function.is_random:
        return with_keys(source, seed).map(lambda key, element: function(element, Keys(seed, key)))
    return source.map(lambda *element: function(element, Keys(seed)))

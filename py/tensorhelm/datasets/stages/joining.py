"""Stages with several inputs."""

from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import Stage, stage
from tensorhelm.process.values import spec_of


@stage("zip")
def zip_inputs(step: Stage) -> Any:
    inputs = tuple(step.input(index) for index in range(len(step.plan.inputs)))
    return tf.data.Dataset.zip(inputs).map(lambda *elements: tuple(leaf for element in elements for leaf in element))


@stage("concatenate")
def concatenate(step: Stage) -> Any:
    first = step.input(0)
    second = step.input(1).map(lambda *leaves: tuple(leaves[index] for index in step.args["order"]))
    for name, *specs in zip(step.args["names"], first.element_spec, second.element_spec, strict=True):
        one, other = (f"{'sparse ' * spec.sparse}{spec.dtype}" for spec in map(spec_of, specs))
        if one != other:
            raise ValueError(f"{name} is {one} in the first dataset and {other} in the second. Cast one with map.")
    return first.concatenate(second)

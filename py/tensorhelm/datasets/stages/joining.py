"""Stages with several inputs."""

from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import Stage, stage, with_length
from tensorhelm.process.values import spec_of


@stage("zip")
def zip_inputs(step: Stage) -> Any:
    inputs = tuple(step.input(index) for index in range(len(step.plan.inputs)))
    return tf.data.Dataset.zip(inputs).map(lambda *elements: tuple(leaf for element in elements for leaf in element))


def _alike(step: Stage) -> list[Any]:
    """The inputs, with their leaves in the order of the first."""
    first = step.input(0)
    inputs, width = [first], len(first.element_spec)
    for index in range(1, len(step.plan.inputs)):
        order = step.args["order"][(index - 1) * width : index * width]
        inputs.append(step.input(index).map(lambda *leaves, order=order: tuple(leaves[at] for at in order)))
        for name, *specs in zip(step.args["names"], first.element_spec, inputs[-1].element_spec, strict=True):
            one, other = (f"{'sparse ' * spec.sparse}{spec.dtype}" for spec in map(spec_of, specs))
            if one != other:
                raise ValueError(f"{name} is {one} in the first dataset and {other} in another. Cast one with map.")
    return inputs


@stage("concatenate")
def concatenate(step: Stage) -> Any:
    first, second = _alike(step)
    return first.concatenate(second)


@stage("sample")
def sample(step: Stage) -> Any:
    pairs = zip(_alike(step), step.args["weights"], strict=True)
    inputs, weights = zip(*((dataset, float(weight)) for dataset, weight in pairs if weight > 0), strict=True)
    seed, lengths = step.seed(step.args.get("seed")), [int(dataset.cardinality()) for dataset in inputs]
    mixed = tf.data.Dataset.sample_from_datasets(list(inputs), list(weights), seed, False, step.chance.varies_on_repeat)
    if tf.data.INFINITE_CARDINALITY in lengths:
        return with_length(mixed, tf.data.INFINITE_CARDINALITY)
    return with_length(mixed, sum(lengths) if min(lengths) >= 0 else None)

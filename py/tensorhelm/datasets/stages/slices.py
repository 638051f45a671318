"""The rows of arrays that were uploaded."""

import dataclasses
from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import Packed, Stage, stage


@dataclasses.dataclass(frozen=True)
class UploadedArrays:
    tensors: tuple[Any, ...]


def uploaded(step: Stage) -> tuple[Any, ...]:
    return step.keep(lambda: step.run.pipeline.client.get(step.args["handle"], UploadedArrays).tensors)


@stage("slices")
def slices(step: Stage) -> Any:
    arrays = uploaded(step)
    if any(isinstance(array, tf.SparseTensor) for array in arrays):
        ordered = (tf.sparse.reorder(array) if isinstance(array, tf.SparseTensor) else array for array in arrays)
        return tf.data.Dataset.from_tensor_slices(tuple(ordered))
    numbers = tf.data.Dataset.range(arrays[0].shape[0])
    return Packed(numbers, lambda rows: tuple(tf.gather(array, rows) for array in arrays))

"""The rows of arrays that were uploaded."""

import dataclasses
from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import Rows, Stage, stage


@dataclasses.dataclass(frozen=True)
class UploadedArrays:
    tensors: tuple[Any, ...]


@stage("slices")
def slices(step: Stage) -> Any:
    arrays = step.keep(lambda: step.run.pipeline.client.get(step.args["handle"], UploadedArrays).tensors)
    if any(isinstance(array, tf.SparseTensor) for array in arrays):
        ordered = (tf.sparse.reorder(array) if isinstance(array, tf.SparseTensor) else array for array in arrays)
        return tf.data.Dataset.from_tensor_slices(tuple(ordered))
    return Rows(tf.data.Dataset.range(arrays[0].shape[0]), arrays)

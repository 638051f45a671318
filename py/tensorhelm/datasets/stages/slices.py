"""The rows of arrays that were uploaded."""

import dataclasses
from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import Packed, Stage, stage


@dataclasses.dataclass(frozen=True)
class UploadedArrays:
    tensors: tuple[Any, ...]
    byte_count: int


def uploaded(step: Stage) -> UploadedArrays:
    return step.keep(lambda: step.run.pipeline.client.get(step.args["handle"], UploadedArrays))


@stage("slices")
def slices(step: Stage) -> Any:
    upload = uploaded(step)
    arrays = upload.tensors
    if any(isinstance(array, tf.SparseTensor) for array in arrays):
        step.run.only_moves_rows = False
        ordered = (tf.sparse.reorder(array) if isinstance(array, tf.SparseTensor) else array for array in arrays)
        return tf.data.Dataset.from_tensor_slices(tuple(ordered))
    length = arrays[0].shape[0]
    return Packed(
        tf.data.Dataset.range(length),
        lambda rows: tuple(tf.gather(array, rows) for array in arrays),
        row_bytes=upload.byte_count / max(length, 1),
        whole=arrays,
    )

"""The rows of arrays that were uploaded."""

import dataclasses
import functools
from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import Packed, Stage, stage


@dataclasses.dataclass(frozen=True)
class UploadedArrays:
    tensors: tuple[Any, ...]
    byte_count: int
    gatherers: dict[str, Callable[[], Any]] = dataclasses.field(default_factory=dict)

    def rows(self, length: int, form: str, gather: Callable[[Any], tuple[Any, ...]]) -> Packed:
        """`gather` gives the leaves of some row numbers. It is traced once for each `form` of those leaves."""
        traced = self.gatherers.setdefault(form, functools.cache(lambda: _trace(gather)))
        return Packed(tf.data.Dataset.range(length), gather, row_bytes=self.byte_count / max(length, 1), traced=traced)


def _trace(gather: Callable[[Any], tuple[Any, ...]]) -> Any:
    # tf.data takes such a function to be for one device, and so does not place and optimize it again for each pass.
    function = tf.function(gather, autograph=False, experimental_attributes={"experimental_ints_on_device": True})
    return function.get_concrete_function(tf.TensorSpec([None], tf.int64))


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
    rows = upload.rows(arrays[0].shape[0], "slices", lambda numbers: tuple(tf.gather(each, numbers) for each in arrays))
    return dataclasses.replace(rows, whole=arrays)

"""The rows of a table. See ts/data/table/packing.ts for the form in which they come."""

import math
from collections.abc import Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.protocol.base import Spec
from tensorhelm.datasets.pipeline import Packed, Stage, stage, with_length
from tensorhelm.datasets.stages.slices import uploaded
from tensorhelm.datasets.stages.stream import chunks_from_node


def _to_columns(rows: Sequence[Any], leaves: Sequence[dict[str, Any]]) -> tuple[Any, ...]:
    """`rows` has a row or a batch of rows from each matrix."""
    pieces = []
    for index, matrix in enumerate(rows):
        shapes = [leaf["shape"] for leaf in leaves if leaf["matrix"] == index]
        if any(shapes):
            parts = tf.split(matrix, [math.prod(shape) for shape in shapes], axis=-1)
            batch = tf.unstack(tf.shape(matrix))[:-1]
            pieces.append(iter([tf.reshape(part, [*batch, *shape]) for part, shape in zip(parts, shapes, strict=True)]))
        else:
            pieces.append(iter(tf.unstack(matrix, len(shapes), axis=-1)))
    return tuple(next(pieces[leaf["matrix"]]) for leaf in leaves)


@stage("table")
def table(step: Stage) -> Any:
    matrices, leaves, length = step.args["matrices"], step.args["leaves"], int(step.args["length"])

    def with_text(stored: Sequence[Any], texts: Any) -> tuple[Any, ...]:
        return tuple(
            tf.gather(texts, values) if matrix["dtype"] == "string" else values
            for matrix, values in zip(matrices, stored, strict=True)
        )

    if "handle" in step.args:
        upload = uploaded(step)
        *kept, texts = upload.tensors
        return upload.rows(
            length,
            repr([matrices, leaves]),
            lambda numbers: _to_columns(with_text([tf.gather(matrix, numbers) for matrix in kept], texts), leaves),
        )
    specs = [Spec(matrix["dtype"].replace("string", "int32"), [None, matrix["width"]]) for matrix in matrices]
    chunks = chunks_from_node(step, [*specs, Spec("string", [None])], is_reader=True)
    rows = chunks.map(lambda *chunk: with_text(chunk[:-1], chunk[-1])).unbatch()
    return Packed(with_length(rows, length), lambda *values: _to_columns(values, leaves))

"""Looks through graphs, once they have been built."""

from collections.abc import Iterable, Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import DROPPED_MASKS, Builder, at
from tensorhelm.graph.mistakes.broadcasts import mistaken_broadcasts
from tensorhelm.graph.mistakes.compiled import compiled_among
from tensorhelm.graph.mistakes.losses import ONE_UNIT, Mistake, check_predictions, losses_among
from tensorhelm.graph.mistakes.origins import Origins
from tensorhelm.graph.mistakes.untrained import untrained_weights


def refuse(mistakes: Iterable[Mistake]) -> None:
    for mistake in mistakes:
        raise ModelError(mistake.code, mistake.message + at(mistake.site))


def find_mistakes(builder: Builder, judged: Any = (), used: Any = None) -> Iterator[Mistake]:
    """`judged` holds the encoded losses and metrics, and `used` all results. By default, any node may be one."""
    program, origins = builder.program, Origins()
    nodes = set(builder.values) if used is None else program.needed_by(used) & builder.values.keys()
    yield from _softmaxes_of_one(builder, nodes, origins)
    for index, loss, encoded in losses_among(builder, nodes):
        predictions = builder.resolve(encoded)
        if tf.is_tensor(predictions) and (mistake := check_predictions(loss, predictions, origins)):
            yield mistake._replace(site=program.site(index))
    for index, compiled in compiled_among(builder, nodes):
        if compiled.mistake:
            yield compiled.mistake._replace(site=program.site(index))
    ends = [index for index in nodes if program.nodes[index].op in ("loss", "metric", "minimize")]
    yield from mistaken_broadcasts(builder, program.closure(ends) | program.needed_by(judged))
    for index, message in builder.shared[DROPPED_MASKS].items():
        if index in nodes:
            advice = "If padding is meant to count, take the mask off first with tf.raw.identity(x)."
            yield Mistake("MASK_DROPPED", f"{message} {advice}", program.site(index))
    yield from untrained_weights(builder, nodes)


def _softmaxes_of_one(builder: Builder, nodes: set[int], origins: Origins) -> Iterator[Mistake]:
    seen = set()
    for index in sorted(nodes):
        node, value = builder.program.nodes[index], builder.values[index]
        for tensor in value if isinstance(value, list) else [value]:
            origin = origins.of(tensor)
            if origin is None or origin.op.type not in ("Softmax", "LogSoftmax") or origin.op in seen:
                continue
            seen.add(origin.op)
            # Inside an embedded graph the shapes are not known.
            shape = origin.op.inputs[0].shape if origin.is_rearranged else tensor.shape
            if not shape.rank or shape[-1] != 1:
                continue
            # Attention to a single key is sound, though its scores are all 1. They come from no layer's output.
            attends = node.op == "call" and "Attention" in type(builder.resolve(node.args["layer"])).__name__
            if not attends and (shape.rank < 3 or origins.of(origin.op.inputs[0])):
                yield ONE_UNIT._replace(site=builder.program.site(index))

"""Shows a layer's inputs over all the training data to its learner."""

import contextlib
import math
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import InputError
from tensorhelm.base.protocol.compute import AdaptLayer
from tensorhelm.datasets.cursor import Cursor
from tensorhelm.datasets.pipeline import Pipeline
from tensorhelm.graph.core.builder import Builder, Context, as_tensor, at
from tensorhelm.graph.core.operands import to_operand
from tensorhelm.graph.core.program import Program, references
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.graph.core.store import VariableStore
from tensorhelm.process.wire.client import Call
from tensorhelm.training.compute.learners import Learner, learner_for


def _learn(request: AdaptLayer, program: Program, call: Call) -> dict[str, Any]:
    store = VariableStore(
        f'the layer "{request.name}" has adapt: true, and can only learn through layers that have no weights, '
        "since training would change what it has seen. Move it before them, or use batchNormalization."
    )
    learners: list[Learner] = []

    def digest(*element: Any) -> tuple[Any, ...]:
        builder = Builder(program, Context(store, Keys(0)), dict(enumerate(element)))
        value, options = builder.evaluate(request.source.results)
        learners.append(learner_for(request.kind, options))
        x = as_tensor(to_operand(value))
        return tf.shape(x)[0], *learners[-1].digest(x)

    left = request.max_examples or math.inf
    with contextlib.closing(Cursor(call.client.get(request.dataset, Pipeline), 0, 0, transform=digest)) as cursor:
        while left > 0 and (element := cursor.next(call.cancelled)) is not None and not call.cancelled.is_set():
            learners[-1].add(*element[1:])
            left -= int(element[0])
    return learners[-1].finish()


def adapt(request: AdaptLayer, call: Call) -> dict[str, Any]:
    program = Program(request.source.graph)
    try:
        return _learn(request, program, call)
    except InputError as error:
        site = next(map(program.site, references(request.source.results)), None)
        raise InputError(error.code, f'The layer "{request.name}" can\'t adapt: {error}{at(site)}') from None

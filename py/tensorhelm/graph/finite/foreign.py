"""Guards a train op that the user's own Python has made, in a graph of TensorFlow 1."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import tensorflow as tf

from tensorhelm.graph.core.walks import reached
from tensorhelm.graph.finite.guard import Probe, assert_finite, probe, probe_data, totals_of
from tensorhelm.private.ordering import run_after

_WRITING = re.compile(r"Resource(Sparse)?Apply\w+|ResourceScatter\w+|Assign(Add|Sub)?VariableOp")
_WRITTEN = ("grad", "delta", "updates", "value")


def _awaited(op: Any) -> list[Any]:
    return [*(tensor.op for tensor in op.inputs), *op.control_inputs]


def _probe_updates(writes: list[Any], variables: Iterable[Any]) -> Iterator[Probe]:
    """Only what can be computed before the first of `writes`."""
    weights = {each.handle.op: each.op.name for each in variables if each.trainable and each.dtype.is_floating}
    later = set(writes)
    for op in tf.compat.v1.get_default_graph().get_operations():
        if not later.isdisjoint(_awaited(op)):
            later.add(op)
    for op in (op for op in writes if op.inputs[0].op in weights):
        for argument, value in zip(op.op_def.input_arg, op.inputs, strict=True):
            if argument.name in _WRITTEN and value.op not in later:
                yield probe(f'the gradient of "{weights[op.inputs[0].op]}"', value)


def check_train_op(train_op: Any, loss: Any, inputs: Mapping[str, Any], variables: Iterable[Any]) -> Any:
    """Has each write that the loss does not need wait until the data, the loss and the gradients are found finite."""
    candidates = set(reached([train_op], _awaited)) - set(reached([loss.op], _awaited))
    writes = [op for op in train_op.graph.get_operations() if op in candidates and _WRITING.fullmatch(op.type)]
    probes = [*probe_data(inputs, [loss], [loss]), probe("the loss", loss), *_probe_updates(writes, variables)]
    check = assert_finite([each.subject for each in probes], tf.math.is_finite(totals_of(probes)))
    run_after(check, writes)
    return tf.group(train_op, check)

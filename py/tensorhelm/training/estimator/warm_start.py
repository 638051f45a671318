"""Another model's weights, for an estimator to start from."""

import dataclasses
from pathlib import Path
from typing import Any, get_args

import tensorflow as tf

from tensorhelm.base.errors import CheckpointError
from tensorhelm.base.protocol import directory as protocol
from tensorhelm.base.protocol.base import DType
from tensorhelm.process.values import spec_of, to_tensorflow
from tensorhelm.process.wire.client import Call
from tensorhelm.training.estimator.checkpoints import read_checkpoint
from tensorhelm.training.estimator.vocabularies import changed_vocabulary
from tensorhelm.training.model.model import Model


@dataclasses.dataclass(frozen=True)
class Weights:
    values: dict[str, Any]
    # Absent for a model that was made elsewhere.
    checkpoint: Path | None


def _read_foreign(path: str) -> dict[str, Any]:
    # Imported late: the loaders take a while, and most estimators need none of them.
    from tensorhelm.foreign.loaders.weights import read_weights

    return {name: to_tensorflow(array) for name, array in read_weights(path).items()}


def open_weights(request: protocol.OpenWeights, call: Call) -> protocol.OpenedWeights:
    checkpoint = Path(request.path) if request.is_own else None
    values = read_checkpoint(checkpoint) if checkpoint else _read_foreign(request.path)
    specs = [(name, spec_of(value)) for name, value in values.items() if value.dtype.name in get_args(DType)]
    return protocol.OpenedWeights(call.client.keep(Weights(values, checkpoint)), specs)


def assign_weights(request: protocol.AssignWeights, call: Call) -> None:
    model, source = call.client.get(request.model, Model), call.client.get(request.weights, Weights)
    if source.checkpoint and (change := changed_vocabulary(model, source.checkpoint, source.values, request.pairs)):
        advice = 'Give it the vocabulary that it had, or choose "variables" without those of that layer.'
        raise CheckpointError("WARM_START_MISMATCH", f"warmStart: {change} {advice}")
    with model.lock:
        for ours, theirs in request.pairs:
            variable = model.store[ours].variable
            variable.assign(tf.cast(source.values[theirs], variable.dtype))

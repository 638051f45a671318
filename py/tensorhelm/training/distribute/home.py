"""What an estimator's own sidecar does for a cluster: it gives weights and batches, and takes weights and logs."""

import time
import zlib
from collections.abc import Sequence

import numpy as np

from tensorhelm.base.protocol import distribute as protocol
from tensorhelm.datasets.cursor import Cursor
from tensorhelm.graph.mistakes.review import refuse
from tensorhelm.graph.optimizing.averaging import trained_weights
from tensorhelm.process.values import from_tensorflow, to_tensorflow
from tensorhelm.process.wire.client import Call
from tensorhelm.process.wire.codec import Sparse, WireValue, array_to_bytes
from tensorhelm.training.distribute.shares import take_wire_share
from tensorhelm.training.model.model import Model

READ_SECONDS = 0.1
READ_BYTES = 32 << 20


def send_weights(model: Model, call: Call) -> list[str]:
    with model.lock:
        call.reply_tensors = [from_tensorflow(entry.variable) for entry in model.store.entries.values()]
        return list(model.store.entries)


def assign_weights(model: Model, names: Sequence[str], values: Sequence[WireValue]) -> None:
    with model.lock:
        for name, value in zip(names, values, strict=True):
            model.store[name].variable.assign(to_tensorflow(value))


def read_weights(request: protocol.ReadWeights, call: Call) -> list[str]:
    model = call.client.get(request.model, Model)
    with trained_weights(model):
        return send_weights(model, call)


def write_weights(request: protocol.WriteWeights, call: Call) -> None:
    model = call.client.get(request.model, Model)
    with trained_weights(model):
        assign_weights(model, request.names, call.tensors)


def read_assets(request: protocol.ReadAssets, call: Call) -> None:
    """A cluster asks for them before it trains."""
    model = call.client.get(request.model, Model)
    refuse(model.mistakes)
    call.reply_tensors = [np.frombuffer(asset.data, np.uint8) for asset in model.assets]


def log(request: protocol.LogStep, call: Call) -> None:
    model = call.client.get(request.model, Model)
    model.logs.write_graph(request.log_dir, model.declarations["train"].graph)
    model.logs.add_loss(request.examples, request.loss_sum, request.metric_sums)
    model.logs.write_loss(request.log_dir, request.step, list(np.asarray(call.tensors[0])))


def _values(value: WireValue) -> np.ndarray:
    return value.values if isinstance(value, Sparse) else value


def _divide(leaves: list[WireValue], request: protocol.ReadShares) -> tuple[protocol.SharedBatch, list[WireValue]]:
    parts = [take_wire_share(leaves, part, request.parts) for part in range(request.parts)]
    wanted = parts if request.only is None else [parts[request.only]]
    checksum = 0
    for leaf in () if request.only is None else leaves:
        checksum = zlib.crc32(array_to_bytes(_values(leaf))[1], checksum)
    batch = protocol.SharedBatch([examples for _, examples in parts], checksum)
    return batch, [leaf for part, _ in wanted for leaf in part]


def read_shares(request: protocol.ReadShares, call: Call) -> protocol.SharedBatches:
    cursor = call.client.get(request.cursor, Cursor)
    cursor.raise_deferred()
    batches: list[protocol.SharedBatch] = []
    tensors: list[WireValue] = []
    size, deadline = 0, time.monotonic() + READ_SECONDS
    while len(batches) < request.limit and size < READ_BYTES and (not batches or time.monotonic() < deadline):
        try:
            element = cursor.next(call.cancelled, deadline)
        except Exception as error:
            # The batches before a bad one are trained on first.
            if not batches:
                raise
            cursor.defer(error)
            break
        if element is None:
            break
        batch, values = _divide([from_tensorflow(element[leaf]) for leaf in request.leaves], request)
        batches.append(batch)
        tensors += values
        size += sum(_values(value).nbytes for value in values)
    call.reply_tensors = tensors
    return protocol.SharedBatches(batches, cursor.done)

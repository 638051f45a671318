"""Handlers that run in a task's own process."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import TensorhelmError, essence
from tensorhelm.base.protocol import distribute as protocol
from tensorhelm.graph.core import assets
from tensorhelm.process.values import to_tensorflow
from tensorhelm.process.wire.client import Call
from tensorhelm.training.distribute.coordinator import Coordinator
from tensorhelm.training.distribute.home import assign_weights, send_weights
from tensorhelm.training.distribute.peers import watch_peers
from tensorhelm.training.distribute.worker import Worker

Request = TypeVar("Request")

PEER_ERRORS = (
    tf.errors.UnavailableError,
    tf.errors.AbortedError,
    tf.errors.CancelledError,
    tf.errors.DeadlineExceededError,
)

# A strategy keeps its scopes by thread.
_thread = ThreadPoolExecutor(1, "cluster")
_member: Any = None


def _in_order(handler: Callable[[Request, Call], Any]) -> Callable[[Request, Call], Future[Any]]:
    def run(request: Request, call: Call) -> Any:
        try:
            return handler(request, call)
        except PEER_ERRORS as error:
            raise TensorhelmError(
                "PEER_LOST", f"It lost contact with another task: {essence(error).splitlines()[0][:300]}"
            ) from error

    return lambda request, call: _thread.submit(run, request, call)


@_in_order
def join(request: protocol.JoinCluster, call: Call) -> None:
    global _member
    watch_peers(request)
    cluster = tf.train.ClusterSpec(request.jobs)
    gpus = {"GPU": len(tf.config.get_visible_devices("GPU"))}
    resolver = tf.distribute.cluster_resolver.SimpleClusterResolver(
        cluster, task_type=request.job, task_id=request.index, num_accelerators=gpus, rpc_layer="grpc"
    )
    if request.role == "server":
        _member = tf.distribute.Server(cluster, request.job, request.index, "grpc", tf.compat.v1.ConfigProto())
    else:
        _member = (Worker if request.role == "worker" else Coordinator)(resolver)


@_in_order
def open_model(request: protocol.OpenClusterModel, call: Call) -> None:
    for data in call.tensors:
        call.client.keep(assets.register(np.asarray(data).tobytes()))
    _member.open(request.model)


@_in_order
def devices(request: protocol.ListClusterDevices, call: Call) -> list[str]:
    models = getattr(_member, "models", [])
    return sorted({entry.variable.device for model in models for entry in model.store.entries.values()})


@_in_order
def read(request: protocol.ReadClusterWeights, call: Call) -> list[str]:
    return send_weights(_member.models[0], call)


@_in_order
def write(request: protocol.WriteClusterWeights, call: Call) -> None:
    for model in _member.models:
        assign_weights(model, request.names, call.tensors)
    if request.follow:
        _member.follow_chief()


@_in_order
def gather(request: protocol.GatherNumbers, call: Call) -> list[list[float]]:
    rows: list[list[float]] = _member.gather(request.numbers)
    return rows


@_in_order
def steps(request: protocol.RunSteps, call: Call) -> list[float]:
    width, tensors = len(request.inputs), [to_tensorflow(value) for value in call.tensors]
    batches = [tensors[index * width : (index + 1) * width] for index in range(len(request.shares))]
    losses, summaries = _member.steps(request, batches)
    _member.models[0].global_step.assign(request.start + len(batches))
    call.reply_tensors = [np.array(summaries, object)]
    return [float(loss) for loss in losses]

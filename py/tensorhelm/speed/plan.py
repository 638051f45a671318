"""Chooses how a model runs. Nothing here depends on a timing, so a resumed run makes the same choice."""

import dataclasses
import functools
import math
import re
from typing import Any

import tensorflow as tf

from tensorhelm.gpu import target
from tensorhelm.protocol.graph import Node

# Up to about this many values in a step, waking other threads costs more than they save.
MOST_SMALL_WORK = 400_000
# A product of matrices does this many multiplications in the time that another op takes for one value.
_MULTIPLICATIONS_PER_VALUE = 8
_HEAVY = re.compile(r"Conv|Pool|FFT|Einsum|While|Call|Py|Image|Resize|Decode|Matrix|Svd|Qr|Cholesky|Eig")


@dataclasses.dataclass(frozen=True)
class Plan:
    """By default, every layer is built by Keras."""

    # Dense, attention and normalization layers get fewer and quicker ops.
    rewrites_layers: bool = False
    # The loops of recurrent layers are compiled with XLA.
    compiles_loops: bool = False
    # A step that is small enough runs on the caller's thread.
    may_use_one_thread: bool = False


@functools.cache
def _has_xla() -> bool:
    try:
        with tf.init_scope():
            tf.function(tf.negative, jit_compile=True, autograph=False)(tf.constant(1.0))
    except tf.errors.OpError:
        return False
    return True


def choose(nodes: list[Node], xla: bool | None) -> Plan:
    """A GPU has cuDNN for its loops, and under `xla` the compiler fuses the rest."""
    if target.has_gpu or xla:
        return Plan()
    # The quick layers' gradients have no gradients of their own.
    rewrites = not any(node.op == "gradients" for node in nodes)
    has_loops = any(node.args.get("kind") in ("layers.lstm", "layers.gru", "layers.simpleRnn") for node in nodes)
    threading = tf.config.threading
    has_own_threads = threading.get_intra_op_parallelism_threads() or threading.get_inter_op_parallelism_threads()
    is_placed = len(tf.config.list_logical_devices()) > 1
    return Plan(rewrites, rewrites and has_loops and xla is None and _has_xla(), not (has_own_threads or is_placed))


def largest_small_batch(graph: Any, weights: int) -> int:
    """The most examples for which a step of `graph` is small. `weights` is how many the step updates."""
    fixed, for_each = float(weights), 1.0
    for op in graph.get_operations():
        if "gradients/" in op.name:
            continue
        if _HEAVY.search(op.type):
            return 0
        for output in (output for output in op.outputs if output.dtype.is_floating and op.type != "ReadVariableOp"):
            sizes = [None, None] if output.shape.rank is None else output.shape.as_list()
            depth = (op.inputs[0].shape[-1] or math.inf) / _MULTIPLICATIONS_PER_VALUE if "MatMul" in op.type else 1
            work = math.prod(size for size in sizes if size is not None) * depth
            if sizes.count(None) > 1:
                return 0
            if None in sizes:
                for_each += work
            elif "MatMul" in op.type:
                fixed += work
    return int(max(MOST_SMALL_WORK - fixed, 0) / for_each)

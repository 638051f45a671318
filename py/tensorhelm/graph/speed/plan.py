"""Chooses how a model runs. Nothing here depends on a timing, so a resumed run makes the same choice."""

import dataclasses
import functools

import keras
import tensorflow as tf

from tensorhelm.base.protocol.graph import Node
from tensorhelm.devices.gpu import target
from tensorhelm.private.versions import has_quick_forms


@dataclasses.dataclass(frozen=True)
class Plan:
    """By default, every layer is built by Keras."""

    # Attention and the batch normalization of images get fewer and quicker ops.
    rewrites_layers: bool = False
    # The loops of recurrent layers are compiled with XLA.
    compiles_loops: bool = False
    # Each half of a batch gets such a loop of its own, unless other batches keep the cores busy.
    halves_loops: bool = True
    # A small step runs on the caller's thread, and larger ones that change no weight run side by side.
    chooses_threads: bool = False

    def in_lanes(self, lanes: int) -> "Plan":
        return dataclasses.replace(self, halves_loops=lanes == 1)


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
    rewrites = has_quick_forms(keras.__version__) and not any(node.op == "gradients" for node in nodes)
    has_loops = any(node.args.get("kind") in ("layers.lstm", "layers.gru", "layers.simpleRnn") for node in nodes)
    threading = tf.config.threading
    has_own_threads = threading.get_intra_op_parallelism_threads() or threading.get_inter_op_parallelism_threads()
    is_placed = len(tf.config.list_logical_devices()) > 1
    compiles = rewrites and has_loops and xla is None and _has_xla()
    return Plan(rewrites, compiles, chooses_threads=not (has_own_threads or is_placed))

"""Chooses how a model runs. Nothing here depends on a timing, so a resumed run makes the same choice."""

import dataclasses

import keras
import tensorflow as tf

from tensorhelm.base.protocol.graph import Node
from tensorhelm.devices.gpu import target
from tensorhelm.graph.speed.compiling import has_xla
from tensorhelm.private.graphs import has_onednn
from tensorhelm.private.versions import has_quick_forms


@dataclasses.dataclass(frozen=True)
class Plan:
    """By default, every layer is built by Keras."""

    # Attention, dense layers on sequences and the batch normalization of images get fewer and quicker ops.
    rewrites_layers: bool = False
    # The loops of recurrent layers are compiled with XLA.
    compiles_loops: bool = False
    # A small step runs on the caller's thread, and larger ones that change no weight run side by side.
    chooses_threads: bool = False
    # In training, attention is compiled with XLA. Without oneDNN, TensorFlow is slow at many small products.
    compiles_attention: bool = False


def choose(nodes: list[Node], xla: bool | None) -> Plan:
    """A GPU has cuDNN for its loops, and under `xla` the compiler fuses the rest."""
    if target.has_gpu or xla:
        return Plan()
    # The quick layers' gradients have no gradients of their own.
    rewrites = has_quick_forms(keras.__version__) and not any(node.op == "gradients" for node in nodes)
    kinds = {node.args.get("kind") for node in nodes if node.op == "layer"}
    has_loops = not kinds.isdisjoint(("layers.lstm", "layers.gru", "layers.simpleRnn"))
    has_slow_attention = "layers.multiHeadAttention" in kinds and not has_onednn()
    threading = tf.config.threading
    has_own_threads = threading.get_intra_op_parallelism_threads() or threading.get_inter_op_parallelism_threads()
    is_placed = len(tf.config.list_logical_devices()) > 1
    compiles = rewrites and (has_loops or has_slow_attention) and xla is None and has_xla()
    return Plan(
        rewrites,
        compiles and has_loops,
        chooses_threads=not (has_own_threads or is_placed),
        compiles_attention=compiles and has_slow_attention,
    )

"""Private APIs that reading a built graph needs."""

from typing import Any

from tensorflow.python.util._pywrap_util_port import IsMklEnabled


def called_graph(op: Any) -> Any:
    """The graph of the function that `op` calls, or None if it is no call."""
    is_call = op.type in ("PartitionedCall", "StatefulPartitionedCall")
    function = op.graph._get_function(op.get_attr("f").name) if is_call else None
    return None if function is None else function.graph


def attached_mask(tensor: Any) -> Any:
    """The mask that either Keras has attached to a tensor of a graph, or None."""
    return getattr(tensor, "_keras_mask", None)


def has_onednn() -> bool:
    """Whether a graph's ops get oneDNN's kernels, which depends on TensorFlow's build, the CPU and the environment."""
    return bool(IsMklEnabled())

"""Writes out in TensorFlow's ops those that it lacks, or computes otherwise than TensorFlow.js."""

from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.foreign.loaders.tfjs.graph.ops import attribute, integers


def _prelu(x: Any, alpha: Any) -> Any:
    return tf.nn.relu(x) + alpha * tf.minimum(x, 0.0)


def _window(node: Any) -> dict[str, Any]:
    padding = node.attr["padding"].s.decode().upper()
    return {
        "strides": integers(node, "strides"),
        "dilations": integers(node, "dilations") or [1, 1, 1, 1],
        "padding": padding,
        "explicit_paddings": integers(node, "explicit_paddings") if padding == "EXPLICIT" else [],
    }


def _is_dilated(node: Any) -> bool:
    return bool(set(integers(node, "dilations")) - {1})


def _depthwise(node: Any, x: Any, kernel: Any) -> Any:
    """TensorFlow's op has no dilation on a CPU."""
    window = _window(node)
    if not _is_dilated(node):
        return tf.raw_ops.DepthwiseConv2dNative(input=x, filter=kernel, **window)
    sizes = window["explicit_paddings"]
    x = tf.pad(x, tf.reshape(sizes, [4, 2])) if sizes else x
    x = tf.ensure_shape(x, [None, None, None, kernel.shape[2]])
    padding = "VALID" if sizes else window["padding"]
    return tf.nn.depthwise_conv2d(x, kernel, window["strides"], padding, dilations=window["dilations"][1:3])


def _fused(node: Any, x: Any, kernel: Any, *arguments: Any) -> Any:
    if node.op == "_FusedMatMul":
        transposed = {name: attribute(node, name, "b", False) for name in ("transpose_a", "transpose_b")}
        y = tf.raw_ops.MatMul(a=x, b=kernel, **transposed)
    elif node.op == "_FusedConv2D":
        y = tf.raw_ops.Conv2D(input=x, filter=kernel, **_window(node))
    else:
        y = _depthwise(node, x, kernel)
    rest = iter(arguments)
    steps: dict[str, Callable[[Any], Any]] = {
        "biasadd": lambda y: _add_bias(y, next(rest)),
        "noop": lambda y: y,
        "relu": tf.nn.relu,
        "relu6": tf.nn.relu6,
        "elu": tf.nn.elu,
        "sigmoid": tf.sigmoid,
        "prelu": lambda y: _prelu(y, next(rest)),
        "leakyrelu": lambda y: tf.nn.leaky_relu(y, attribute(node, "leakyrelu_alpha", "f", 0.2)),
    }
    names = [name.decode() for name in node.attr["fused_ops"].list.s]
    for place, name in enumerate(names):
        # The first place is the bias's, and TensorFlow.js skips an activation there.
        if name.lower() not in steps or (place == 0) != (name.lower() in ("biasadd", "noop")) or place > 1:
            raise ValueError(f'it is fused with "{name}" in a way that TensorFlow.js does not run')
        y = steps[name.lower()](y)
    return y


def _add_bias(x: Any, bias: Any) -> Any:
    """TensorFlow fuses BiasAdd again, but takes only a vector of the full length."""
    return tf.nn.bias_add(x, bias) if bias.shape.rank == 1 and bias.shape[0] not in (1, None) else x + bias


def _resize_nearest(node: Any, images: Any, size: Any) -> Any:
    """TensorFlow finds the places in float32, and so takes the neighbouring pixel at some sizes."""
    aligns, centers = (attribute(node, name, "b", False) for name in ("align_corners", "half_pixel_centers"))
    for axis, count in enumerate(tf.unstack(size, 2), 1):
        old, new = tf.cast(tf.shape(images)[axis], tf.float64), tf.cast(count, tf.float64)
        ratio = (old - 1) / tf.maximum(new - 1, 1) if aligns else old / new
        places = ratio * (tf.cast(tf.range(count), tf.float64) + 0.5 * centers) + 0.5 * aligns
        images = tf.gather(images, tf.cast(tf.minimum(tf.floor(places), old - 1), tf.int32), axis=axis)
    return images


def _find(node: Any, table: Any, keys: Any, default: Any) -> Any:
    """TensorFlow.js gives a vector, whatever the shape of the keys."""
    return tf.raw_ops.LookupTableFindV2(table_handle=table, keys=tf.reshape(keys, [-1]), default_value=default)


# Each takes the node and its inputs, and gives its one output.
LOWERINGS: dict[str, Callable[..., Any]] = {
    **dict.fromkeys(("_FusedConv2D", "_FusedMatMul", "FusedDepthwiseConv2dNative"), _fused),
    "DepthwiseConv2dNative": _depthwise,
    "Prelu": lambda node, x, alpha: _prelu(x, alpha),
    "BiasAdd": lambda node, x, bias: _add_bias(x, bias),
    "FakeQuantWithMinMaxVars": lambda node, x, *limits: x,
    "Print": lambda node, x, *shown: x,
    "Div": lambda node, a, b: a // b if a.dtype.is_integer else a / b,
    "Mod": lambda node, a, b: tf.math.floormod(a, b),
    "Select": lambda node, condition, a, b: tf.where(condition, a, b),
    "Pad": lambda node, x, sizes: tf.pad(x, sizes, constant_values=node.attr["constant_value"].f),
    "ResizeNearestNeighbor": _resize_nearest,
    "LookupTableFindV2": _find,
    # The length that the graph asks for is not looked at.
    "RFFT": lambda node, x, *length: tf.raw_ops.RFFT(input=x, fft_length=tf.shape(x)[-1:]),
    "IRFFT": lambda node, x, *length: tf.raw_ops.IRFFT(input=x, fft_length=2 * (tf.shape(x)[-1:] - 1)),
}


def needs_lowering(node: Any) -> bool:
    if node.op == "DepthwiseConv2dNative":
        return _is_dilated(node)
    return node.op in LOWERINGS and (node.op != "Pad" or attribute(node, "constant_value", "f", 0) != 0)


def lower(node: Any, specs: list[Any], in_function: bool, in_loops: bool) -> list[Any]:
    """The nodes that replace `node`. The last is an Identity with its name."""
    with tf.Graph().as_default() as graph:
        placeholders = [tf.compat.v1.placeholder(spec.dtype, spec.shape) for spec in specs]
        with tf.name_scope("step"):
            first = tf.identity(placeholders[0], "first") if in_loops else placeholders[0]
            result = tf.identity(LOWERINGS[node.op](node, first, *placeholders[1:]))
    sources = dict(zip((each.name for each in placeholders), node.input, strict=False))
    controls = [name for name in node.input if name.startswith("^")]

    def name_of(op: Any) -> str:
        return str(node.name if op is result.op else f"{node.name}/tfjs_{op.name}")

    def reference(tensor: Any) -> str:
        if tensor.name in sources:
            return str(sources[tensor.name])
        # A function names an output by the op's argument. No op that is used here has more than one.
        argument = f":{tensor.op.op_def.output_arg[0].name}" if in_function else ""
        return f"{name_of(tensor.op)}{argument}:{tensor.value_index}"

    nodes = []
    for op in (op for op in graph.get_operations() if op.type != "Placeholder"):
        made = tf.compat.v1.NodeDef(name=name_of(op), op=op.type, attr=op.node_def.attr)
        made.input.extend(map(reference, op.inputs))
        if op is result.op:
            made.input.extend(controls)
        elif in_loops and not op.inputs:
            # In a loop of TensorFlow 1, a constant belongs to the frame of what it waits for.
            made.input.append(f"^{name_of(first.op)}")
        nodes.append(made)
    return nodes


def decoding_after(node: Any, argument: str) -> list[Any]:
    """TensorFlow.js moves strings as JavaScript's, so the bytes of a character that was split turn into U+FFFD."""
    decoded = tf.compat.v1.NodeDef(name=node.name, op="UnicodeTranscode")
    node.name += "/tfjs_bytes"
    decoded.input.append(f"{node.name}{argument}:0")
    decoded.attr["input_encoding"].s = decoded.attr["output_encoding"].s = b"UTF-8"
    return [node, decoded]

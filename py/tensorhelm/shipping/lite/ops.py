"""TensorFlow Lite's ops in terms of TensorFlow's, on values that are not quantized.

Each takes the op's options and its operands, of which one that the file leaves out is None.
"""

import inspect
from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.private.lite_schema import TYPE_NAMES

LiteOp = Callable[..., Any]

# TensorFlow has an op of the same name that takes the same operands.
_ALIKE = """
    Abs Add Atan2 BatchToSpaceND BroadcastArgs BroadcastTo Ceil ComplexAbs Cos Elu Equal Exp ExpandDims Fill Floor
    FloorDiv FloorMod GatherNd Greater GreaterEqual Imag Less LessEqual Log LogicalAnd LogicalNot LogicalOr Maximum
    Minimum Mul Neg NotEqual Pad PadV2 Pow Range Rank Real Relu Relu6 ReverseV2 Round Rsqrt ScatterNd SegmentSum Select
    SelectV2 Sign Sin Slice SpaceToBatchND Sqrt Square SquaredDifference Sub Tanh Tile Transpose UnsortedSegmentMax
    UnsortedSegmentMin UnsortedSegmentProd UnsortedSegmentSum Where ZerosLike
""".split()  # noqa: SIM905


def _padding(options: Any) -> str:
    return "VALID" if options.padding else "SAME"


def _strides(options: Any) -> list[int]:
    return [1, options.strideH, options.strideW, 1]


def _dtype(number: int) -> Any:
    return tf.as_dtype(TYPE_NAMES[number].lower())


def _convolution(options: Any, x: Any, kernel: Any) -> Any:
    rates = [1, options.dilationHFactor, options.dilationWFactor, 1]
    return tf.nn.conv2d(x, tf.transpose(kernel, [1, 2, 3, 0]), _strides(options), _padding(options), dilations=rates)


def _convolution_3d(options: Any, x: Any, kernel: Any) -> Any:
    strides = [1, options.strideD, options.strideH, options.strideW, 1]
    rates = [1, options.dilationDFactor, options.dilationHFactor, options.dilationWFactor, 1]
    return tf.nn.conv3d(x, kernel, strides, _padding(options), dilations=rates)


def _depthwise_convolution(options: Any, x: Any, kernel: Any) -> Any:
    kernel = tf.reshape(kernel, [*kernel.shape[1:3], x.shape[-1] or kernel.shape[-1] // options.depthMultiplier, -1])
    rates = [1, options.dilationHFactor, options.dilationWFactor, 1]
    return tf.raw_ops.DepthwiseConv2dNative(
        input=x, filter=kernel, strides=_strides(options), padding=_padding(options), dilations=rates
    )


def _transposed_convolution(options: Any, x: Any, kernel: Any, sizes: Any) -> Any:
    return tf.nn.conv2d_transpose(x, tf.transpose(kernel, [1, 2, 0, 3]), sizes, _strides(options), _padding(options))


def _fully_connected(options: Any, x: Any, kernel: Any) -> Any:
    is_as_needed = (options and options.keepNumDims) or x.shape[1:] == kernel.shape[1:]
    return tf.matmul(x if is_as_needed else tf.reshape(x, [-1, kernel.shape[1]]), tf.transpose(kernel))


# Each multiplies its first operand by a kernel. The bias is added for it.
PRODUCTS: dict[str, LiteOp] = {
    "CONV_2D": _convolution,
    "CONV_3D": _convolution_3d,
    "DEPTHWISE_CONV_2D": _depthwise_convolution,
    "TRANSPOSE_CONV": _transposed_convolution,
    "FULLY_CONNECTED": _fully_connected,
    "BATCH_MATMUL": lambda o, x, y: tf.matmul(x, y, o.adjX, o.adjY),
}


def _pooling(pool: Callable[..., Any]) -> LiteOp:
    return lambda o, x: pool(x, [1, o.filterHeight, o.filterWidth, 1], _strides(o), _padding(o))


def _reduction(reduce: Callable[..., Any]) -> LiteOp:
    return lambda o, x, axes: reduce(x, axes, keepdims=bool(o and o.keepDims))


def _resizing(resize: Callable[..., Any]) -> LiteOp:
    return lambda o, x, size: resize(x, size, align_corners=o.alignCorners, half_pixel_centers=o.halfPixelCenters)


def _reshape(options: Any, x: Any, sizes: Any = None) -> Any:
    """Old files have the sizes among the options, where [0] stands for a scalar."""
    if sizes is None or sizes.shape.rank not in (1, None):
        sizes = tf.constant([size for size in options.newShape if size], tf.int32)
    return tf.reshape(x, sizes)


def _strided_slice(o: Any, x: Any, begin: Any, end: Any, strides: Any) -> Any:
    masks = (o.beginMask, o.endMask, o.ellipsisMask, o.newAxisMask, o.shrinkAxisMask)
    return tf.strided_slice(x, begin, begin + end if o.offset else end, strides, *masks)


def _lstm(options: Any, x: Any, *weights: Any) -> Any:
    """Four kernels, four recurrent ones, three peepholes and four biases, then a projection, states and norms."""
    if any(each is None for each in weights[:8]) or any(each is not None for each in (*weights[8:11], *weights[19:])):
        raise ValueError("it has coupled gates, peepholes or layer normalization")
    kernel, recurrent = (tf.transpose(tf.concat(weights[start : start + 4], 0)) for start in (0, 4))
    projection, projection_bias = weights[15:17]
    activation = {1: tf.nn.relu, 3: tf.nn.relu6, 4: tf.tanh}.get(options.fusedActivationFunction, tf.identity)

    def clipped(value: Any, limit: float) -> Any:
        return tf.clip_by_value(value, -limit, limit) if limit > 0 else value

    def step(states: tuple[Any, Any], given: Any) -> tuple[Any, Any]:
        input_gate, forget_gate, update, output_gate = tf.split(given + states[0] @ recurrent, 4, 1)
        cell = tf.sigmoid(forget_gate) * states[1] + tf.sigmoid(input_gate) * activation(update)
        cell = clipped(cell, options.cellClip)
        output = tf.sigmoid(output_gate) * activation(cell)
        if projection is not None:
            output = tf.matmul(output, projection, transpose_b=True)
            output = clipped(output if projection_bias is None else output + projection_bias, options.projClip)
        return output, cell

    x = x if options.timeMajor else tf.transpose(x, [1, 0, 2])
    starts = tuple(tf.zeros([tf.shape(x)[1], size]) for size in (recurrent.shape[0], weights[0].shape[0]))
    outputs, _ = tf.scan(step, x @ kernel + tf.concat(weights[11:15], 0), starts)
    return outputs if options.timeMajor else tf.transpose(outputs, [1, 0, 2])


def _detections(options: dict[str, Any], encoded: Any, scores: Any, anchors: Any) -> list[Any]:
    """The boxes, classes, scores and count of a detector, for one image."""
    if options.get("use_regular_nms") or options["max_classes_per_detection"] != 1:
        raise ValueError("it suppresses boxes class by class, or gives several classes for a box")
    offsets = encoded[0, :, :4] / [options[f"{axis}_scale"] for axis in "yxhw"]
    centers = offsets[:, :2] * anchors[:, 2:] + anchors[:, :2]
    halves = 0.5 * tf.exp(offsets[:, 2:]) * anchors[:, 2:]
    boxes = tf.concat([centers - halves, centers + halves], 1)
    scores = scores[0, :, -options["num_classes"] :]
    best, classes = tf.reduce_max(scores, 1), tf.cast(tf.argmax(scores, 1), tf.float32)
    most = options["max_detections"]
    chosen = tf.image.non_max_suppression(boxes, best, most, options["nms_iou_threshold"], -3e38)
    count = tf.reduce_sum(tf.cast(tf.gather(best, chosen) >= options["nms_score_threshold"], tf.int32))
    found = tf.gather(tf.concat([boxes, classes[:, None], best[:, None]], 1), chosen[:count])
    padded = tf.reshape(tf.pad(found, [[0, most - count], [0, 0]]), [1, most, 6])
    return [padded[:, :, :4], padded[:, :, 4], padded[:, :, 5], tf.cast([count], tf.float32)]


def _alike(name: str) -> LiteOp:
    def make(options: Any, *operands: Any) -> Any:
        op = getattr(tf.raw_ops, name)
        return op(**dict(zip(inspect.signature(op).parameters, operands, strict=False)))

    return make


_OTHERS: dict[str, LiteOp] = {
    "ADD_N": lambda o, *terms: tf.add_n(terms),
    "ARG_MAX": lambda o, x, axis: tf.argmax(x, tf.reshape(axis, []), _dtype(o.outputType)),
    "ARG_MIN": lambda o, x, axis: tf.argmin(x, tf.reshape(axis, []), _dtype(o.outputType)),
    "AVERAGE_POOL_2D": _pooling(tf.nn.avg_pool2d),
    "CONCATENATION": lambda o, *parts: tf.concat(parts, o.axis),
    "CUMSUM": lambda o, x, axis: tf.cumsum(x, axis, o.exclusive, o.reverse),
    "DENSIFY": lambda o, x: x,
    "DEPTH_TO_SPACE": lambda o, x: tf.nn.depth_to_space(x, o.blockSize),
    "DEQUANTIZE": lambda o, x: tf.cast(x, tf.float32),
    "DIV": lambda o, x, y: tf.truncatediv(x, y) if x.dtype.is_integer else x / y,
    "EMBEDDING_LOOKUP": lambda o, ids, table: tf.gather(table, ids),
    "GATHER": lambda o, x, ids: tf.gather(x, ids, axis=o.axis, batch_dims=o.batchDims),
    "GELU": lambda o, x: tf.nn.gelu(x, bool(o and o.approximate)),
    "HARD_SWISH": lambda o, x: x * tf.nn.relu6(x + 3) / 6,
    "L2_NORMALIZATION": lambda o, x: tf.math.l2_normalize(x, -1),
    "LEAKY_RELU": lambda o, x: tf.nn.leaky_relu(x, o.alpha),
    "LOCAL_RESPONSE_NORMALIZATION": lambda o, x: tf.nn.lrn(x, o.radius, o.bias, o.alpha, o.beta),
    "LOGISTIC": lambda o, x: tf.sigmoid(x),
    "LOG_SOFTMAX": lambda o, x: tf.nn.log_softmax(x),
    "MAX_POOL_2D": _pooling(tf.nn.max_pool2d),
    "MEAN": _reduction(tf.reduce_mean),
    "MIRROR_PAD": lambda o, x, sizes: tf.pad(x, sizes, "SYMMETRIC" if o.mode else "REFLECT"),
    "ONE_HOT": lambda o, *operands: tf.one_hot(*operands, axis=o.axis),
    "PACK": lambda o, *parts: tf.stack(parts, o.axis),
    "PRELU": lambda o, x, alpha: tf.nn.relu(x) + alpha * tf.minimum(x, 0),
    "QUANTIZE": lambda o, x: x,
    "REDUCE_ALL": _reduction(tf.reduce_all),
    "REDUCE_ANY": _reduction(tf.reduce_any),
    "REDUCE_MAX": _reduction(tf.reduce_max),
    "REDUCE_MIN": _reduction(tf.reduce_min),
    "REDUCE_PROD": _reduction(tf.reduce_prod),
    "RELU_0_TO_1": lambda o, x: tf.clip_by_value(x, 0, 1),
    "RELU_N1_TO_1": lambda o, x: tf.clip_by_value(x, -1, 1),
    "RESHAPE": _reshape,
    "RESIZE_BILINEAR": _resizing(tf.compat.v1.image.resize_bilinear),
    "RESIZE_NEAREST_NEIGHBOR": _resizing(tf.compat.v1.image.resize_nearest_neighbor),
    "REVERSE_SEQUENCE": lambda o, x, lengths: tf.reverse_sequence(x, lengths, o.seqDim, o.batchDim),
    "RFFT2D": lambda o, x, lengths: tf.raw_ops.RFFT2D(input=x, fft_length=lengths),
    "SHAPE": lambda o, x: tf.shape(x, _dtype(o.outType)),
    "SOFTMAX": lambda o, x: tf.nn.softmax(x if o.beta == 1 else x * o.beta),
    "SPACE_TO_DEPTH": lambda o, x: tf.nn.space_to_depth(x, o.blockSize),
    "SPLIT": lambda o, axis, x: tf.split(x, o.numSplits, tf.reshape(axis, [])),
    "SPLIT_V": lambda o, x, sizes, axis: tf.split(x, sizes, tf.reshape(axis, []), o.numSplits),
    "SQUEEZE": lambda o, x: tf.squeeze(x, None if o.squeezeDims is None else list(o.squeezeDims)),
    "STRIDED_SLICE": _strided_slice,
    "SUM": _reduction(tf.reduce_sum),
    "TFLite_Detection_PostProcess": _detections,
    "TOPK_V2": lambda o, x, k: list(tf.math.top_k(x, tf.reshape(k, []))),
    "UNIDIRECTIONAL_SEQUENCE_LSTM": _lstm,
    "UNIQUE": lambda o, x: list(tf.unique(x, _dtype(o.idxOutType))),
    "UNPACK": lambda o, x: tf.unstack(x, o.num, o.axis),
}


def find_op(kind: str) -> LiteOp | None:
    alike = (_alike(name) for name in _ALIKE if name.upper() == kind.replace("_", ""))
    return _OTHERS.get(kind) or next(alike, None)

"""What follows a convolution, in forms whose gradients take less time. All tensors have their channels last."""

from typing import Any

import tensorflow as tf

_BIAS_ADD = "TensorhelmBiasAdd"


@tf.RegisterGradient(_BIAS_ADD)
def _bias_gradient(op: Any, upstream: Any) -> tuple[Any, Any]:
    # The reshape keeps oneDNN from taking this sum with the kernel's gradient, which it would do without vectors.
    return upstream, tf.raw_ops.BiasAddGrad(out_backprop=tf.reshape(upstream, [-1, op.inputs[1].shape[0]]))


def add_bias(images: Any, bias: Any) -> Any:
    with tf.compat.v1.get_default_graph().gradient_override_map({"BiasAdd": _BIAS_ADD}):
        return tf.nn.bias_add(images, bias)


def before_bias_and_relu(images: Any) -> tuple[Any, Any] | None:
    """The arguments of `add_bias`, if `images` is the ReLU of its result."""
    if not tf.is_symbolic_tensor(images) or images.op.type != "Relu":
        return None
    added = images.op.inputs[0].op
    mark = added.node_def.attr.get("_gradient_op_type")
    return (added.inputs[0], added.inputs[1]) if mark and mark.s.decode() == _BIAS_ADD else None


def normalize_batch(images: Any, gamma: Any, beta: Any, epsilon: float) -> tuple[Any, Any, Any]:
    """The result, and the batch's mean and variance."""
    nothing = tf.zeros([0])
    result, mean, variance, *_ = tf.raw_ops.FusedBatchNormV3(
        x=images, scale=gamma, offset=beta, mean=nothing, variance=nothing, epsilon=epsilon
    )
    # The op divides by one less than the count, and Keras by the count.
    count = tf.cast(tf.size(images, tf.int64) // images.shape[-1], tf.float32)
    return result, mean, variance * (tf.maximum(count - 1, 1) / count)

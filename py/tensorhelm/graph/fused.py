"""Swaps an optimizer's arithmetic for TensorFlow's fused kernel, which passes over each weight once."""

from collections.abc import Callable
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.private.building import optimizer_slot

Kernel = Callable[[Any, Any, Any, Any], None]


def _sgd(optimizer: Any, gradient: Any, variable: Any, rate: Any) -> None:
    if optimizer.momentum == 0:
        tf.raw_ops.ResourceApplyGradientDescent(var=variable.handle, alpha=rate, delta=gradient)
        return
    tf.raw_ops.ResourceApplyKerasMomentum(
        var=variable.handle,
        accum=optimizer_slot(optimizer, "momentums", variable).handle,
        lr=rate,
        grad=gradient,
        momentum=tf.cast(optimizer.momentum, variable.dtype),
        use_nesterov=optimizer.nesterov,
    )


def _adam(optimizer: Any, gradient: Any, variable: Any, rate: Any) -> None:
    count = tf.cast(optimizer.iterations + 1, variable.dtype)
    beta1, beta2 = (tf.cast(beta, variable.dtype) for beta in (optimizer.beta_1, optimizer.beta_2))
    tf.raw_ops.ResourceApplyAdam(
        var=variable.handle,
        m=optimizer_slot(optimizer, "_momentums", variable).handle,
        v=optimizer_slot(optimizer, "_velocities", variable).handle,
        beta1_power=beta1**count,
        beta2_power=beta2**count,
        lr=rate,
        beta1=beta1,
        beta2=beta2,
        epsilon=tf.cast(optimizer.epsilon, variable.dtype),
        grad=gradient,
    )


_KERNELS: dict[type, Kernel] = {
    keras.optimizers.SGD: _sgd,
    keras.optimizers.Adam: _adam,
    keras.optimizers.AdamW: _adam,
}


def fuse(optimizer: Any) -> None:
    """Leaves Keras's own arithmetic wherever no kernel computes the same."""
    kernel = _KERNELS.get(type(optimizer))
    if kernel is None or getattr(optimizer, "amsgrad", False):
        return
    plain_step = optimizer.update_step

    def update_step(gradient: Any, variable: Any, learning_rate: Any) -> None:
        if isinstance(gradient, tf.IndexedSlices) or variable.dtype != tf.float32:
            plain_step(gradient, variable, learning_rate)
        else:
            kernel(optimizer, gradient, variable, learning_rate)

    optimizer.update_step = update_step

"""Swaps an optimizer's arithmetic for TensorFlow's fused kernel, which passes over each weight once."""

from collections.abc import Callable
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.private.building import optimizer_slot
from tensorhelm.private.versions import has_quick_forms

# Gets a gradient, its variable and the learning rate.
Kernel = Callable[[Any, Any, Any], None]


def _sgd(optimizer: Any) -> Kernel:
    def update(gradient: Any, variable: Any, rate: Any) -> None:
        if optimizer.momentum == 0:
            tf.raw_ops.ResourceApplyGradientDescent(var=variable.handle, alpha=rate, delta=gradient)
            return
        tf.raw_ops.ResourceApplyKerasMomentum(
            var=variable.handle,
            accum=optimizer_slot(optimizer, "momentums", variable).handle,
            lr=rate,
            grad=gradient,
            momentum=tf.cast(optimizer.momentum, tf.float32),
            use_nesterov=optimizer.nesterov,
        )

    return update


def _adam(optimizer: Any) -> Kernel:
    count = tf.cast(optimizer.iterations + 1, tf.float32)
    beta1, beta2, epsilon = (tf.cast(x, tf.float32) for x in (optimizer.beta_1, optimizer.beta_2, optimizer.epsilon))
    beta1_power, beta2_power = beta1**count, beta2**count

    def update(gradient: Any, variable: Any, rate: Any) -> None:
        tf.raw_ops.ResourceApplyAdam(
            var=variable.handle,
            m=optimizer_slot(optimizer, "_momentums", variable).handle,
            v=optimizer_slot(optimizer, "_velocities", variable).handle,
            beta1_power=beta1_power,
            beta2_power=beta2_power,
            lr=rate,
            beta1=beta1,
            beta2=beta2,
            epsilon=epsilon,
            grad=gradient,
        )

    return update


_KERNELS: dict[type, Callable[[Any], Kernel]] = {
    keras.optimizers.SGD: _sgd,
    keras.optimizers.Adam: _adam,
    keras.optimizers.AdamW: _adam,
}


def fuse(optimizer: Any) -> None:
    """Leaves Keras's own arithmetic wherever no kernel computes the same."""
    make_kernel = _KERNELS.get(type(optimizer))
    if make_kernel is None or getattr(optimizer, "amsgrad", False) or not has_quick_forms(keras.__version__):
        return
    kernel, plain_step = make_kernel(optimizer), optimizer.update_step

    def update_step(gradient: Any, variable: Any, learning_rate: Any) -> None:
        if isinstance(gradient, tf.IndexedSlices) or variable.dtype != tf.float32:
            plain_step(gradient, variable, learning_rate)
        else:
            kernel(gradient, variable, learning_rate)

    optimizer.update_step = update_step

"""Compiles a train step with XLA, which has no assertions and no kernel for cuDNN's recurrent layers."""

from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import FAILED_CHECK
from tensorhelm.devices.gpu import target
from tensorhelm.devices.gpu.bounds import Bound
from tensorhelm.devices.gpu.checks import install_checks


class Compiler:
    """On any device, the compiled step notes a broken bound in a variable, and the error is raised after it."""

    def __init__(self) -> None:
        self._messages = [""]
        # The place of the message, which is 0 while all is well, then the value and its limit.
        self._fault = tf.Variable(tf.zeros([3], tf.int64), trainable=False, name="fault")
        install_checks()

    def run(self, step: Callable[..., Any], *arguments: Any) -> Any:
        fault, first = self._fault, len(self._messages)

        def record(bound: Bound) -> None:
            holds, numbers = bound.test()
            noted = tf.concat([tf.constant([len(self._messages)], tf.int64), numbers], 0)
            fault.assign(tf.where(holds | (fault[0] > 0), fault, noted), read_value=False)
            # The scope names the user's line.
            self._messages.append(f"{FAILED_CHECK} in {tf.get_current_name_scope()}: {bound.message}")

        def has_passed() -> Any:
            return tf.equal(fault[0], 0) if len(self._messages) > first else None

        def afresh(*values: Any) -> Any:
            fault.assign(tf.zeros([3], tf.int64), read_value=False)
            return step(*values)

        marked = target.with_target(afresh, target.Target(False, record, has_passed))
        results = tf.function(marked, autograph=False, jit_compile=True)(*arguments)
        if len(self._messages) == first:
            return results
        noted = fault.read_value()
        with tf.device("/device:CPU:0"):
            data = [tf.constant(self._messages)[noted[0]], noted[1:]]
            passed = tf.raw_ops.Assert(condition=tf.equal(noted[0], 0), data=data)
        with tf.control_dependencies([passed]):
            return tf.nest.map_structure(tf.identity, results)

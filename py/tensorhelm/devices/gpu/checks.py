"""Puts a check before each op that has bounds, as it is added to a graph for the GPU."""

import functools
import threading
from collections.abc import Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import FAILED_CHECK
from tensorhelm.devices.gpu.bounds import Attributes, Bound, bounds_of, can_break, has_rule
from tensorhelm.devices.gpu.target import Target, current_target
from tensorhelm.private.gpu_hooks import apart_from_colocated, before_each_op
from tensorhelm.private.patching import assigned

_thread = threading.local()
# For ops whose indices are right by construction, or have been checked already, as a gradient's have.
unchecked = functools.partial(assigned, _thread, is_unchecked=True)


def checked_target() -> Target | None:
    """None where ops get no checks."""
    return None if getattr(_thread, "is_unchecked", False) else current_target()


def assertion(bound: Bound) -> Any:
    """It runs on the CPU: indices are few, so one copy of them costs less than launching several kernels."""
    with apart_from_colocated(), tf.device("/device:CPU:0"):
        holds, numbers = bound.test()
        return tf.raw_ops.Assert(condition=holds, data=[f"{FAILED_CHECK}: {bound.message}", numbers])


def check_op(op: str, inputs: Sequence[Any], attributes: Attributes) -> list[Any]:
    """Adds the checks for an op, and gives those that it must wait for."""
    if not has_rule(op) or (target := checked_target()) is None:
        return []
    are_constant = [not tf.is_symbolic_tensor(each) or each.op.type == "Const" for each in inputs]
    if not can_break(op, [each.dtype for each in inputs], are_constant, attributes):
        return []
    with unchecked(), tf.name_scope("check"):
        bounds = bounds_of(op, inputs, attributes)
        if target.record is None:
            return [assertion(bound) for bound in bounds]
        for bound in bounds:
            target.record(bound)
        return []


@functools.cache
def install_checks() -> None:
    before_each_op(check_op)

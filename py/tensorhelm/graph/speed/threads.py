"""How the batches of a run use the cores."""

import dataclasses
import functools
from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.graph.speed.confined import Confined, Trace
from tensorhelm.private.functions import call_unchecked


@dataclasses.dataclass(frozen=True)
class Threads:
    """By default, batches run one after the other, and all cores share each op."""

    # The most threads that share an op, or 0 for no limit.
    in_op: int = 0
    # How many batches run at once.
    lanes: int = 1
    # If so, ops also run one after the other.
    is_single: bool = False

    def bind(self, trace: Trace, function: Callable[..., Any], *signature: Any) -> Callable[..., Any]:
        """Traces `function` for these threads. It must be called with arguments that are known to fit."""
        call: Callable[[Any], Any]
        if self.in_op:
            call = Confined(trace, function, signature, self.in_op, self.is_single)
        else:
            call = functools.partial(call_unchecked, trace(function, *signature))
        return lambda *arguments: call(tf.nest.flatten(arguments, expand_composites=True))

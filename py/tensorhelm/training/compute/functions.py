"""Runs a traced function on one set of values."""

import contextlib
import secrets
import threading
from collections.abc import Sequence
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.protocol import compute as protocol
from tensorhelm.base.protocol.base import Handle
from tensorhelm.datasets.images import decode_image
from tensorhelm.devices.gpu.target import for_gpu
from tensorhelm.graph.core.pure_function import PureFunction
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.process.values import from_tensorflow, to_tensorflow, to_type_spec
from tensorhelm.process.wire.client import Call
from tensorhelm.process.wire.codec import WireValue
from tensorhelm.process.wire.quickness import Quickness
from tensorhelm.training.estimator.mirror import Mirror, can_mirror

# A session is quicker to call, but opening one costs as much as many calls.
CALLS_BEFORE_MIRRORING = 8


class Function:
    def __init__(self, request: protocol.OpenFunction) -> None:
        pure = PureFunction(request.function, request.inputs, "compute", "Use a Session or an Estimator for those.")

        def run(counter: Any, *values: Any) -> list[Any]:
            return list(pure(values, Keys(0, counter)))

        specs = [tf.TensorSpec([], tf.int64), *map(to_type_spec, request.inputs)]
        self._function = tf.function(for_gpu(run), autograph=False).get_concrete_function(*specs)
        self._mirror: Mirror | None = None
        self._calls = 0
        self._counting = threading.Lock()
        self._quickness = Quickness()

    def is_quick(self, values: Sequence[WireValue]) -> bool:
        return self._mirror is not None and self._quickness.holds_for(values)

    def __call__(self, values: Sequence[WireValue]) -> Sequence[WireValue]:
        # Each call has other random numbers. Python's shared generator may be seeding a layer on another thread.
        inputs = [np.array(secrets.randbits(31), np.int64), *values]
        if mirror := self._mirror:
            return self._quickness.time(values, lambda: mirror(inputs))
        outputs = [from_tensorflow(output) for output in self._function(*map(to_tensorflow, inputs))]
        with self._counting:
            self._calls += 1
            if self._calls == CALLS_BEFORE_MIRRORING and can_mirror(self._function):
                # A graph that a session refuses just stays on this path.
                with contextlib.suppress(ValueError, tf.errors.OpError):
                    self._mirror = Mirror(self._function)
        return outputs

    def close(self) -> None:
        if self._mirror:
            self._mirror.close()


def open_function(request: protocol.OpenFunction, call: Call) -> Handle:
    return Handle(call.client.keep(Function(request)))


def is_quick(request: protocol.RunFunction, call: Call) -> bool:
    return call.client.get(request.handle, Function).is_quick(call.tensors)


def run_function(request: protocol.RunFunction, call: Call) -> None:
    call.reply_tensors = call.client.get(request.handle, Function)(call.tensors)


def decode_image_file(request: protocol.DecodeImage, call: Call) -> None:
    content = to_tensorflow(call.tensors[0])
    pixels = decode_image(content, "The argument of decodeImage", request.size, request.fit, request.channels)
    call.reply_tensors = [from_tensorflow(pixels)]

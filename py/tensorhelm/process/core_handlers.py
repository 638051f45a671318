"""Handlers for protocol/core.py."""

import os
import platform

from tensorhelm import __version__
from tensorhelm.base.errors import TensorhelmError
from tensorhelm.base.protocol.base import PROTOCOL_VERSION
from tensorhelm.base.protocol.core import Describe, Description, Echo, Greeting, Hello, ProcessOptions, Release
from tensorhelm.devices import runtime
from tensorhelm.process.wire.client import Call


def hello(request: Hello, call: Call) -> Greeting:
    if (request.protocol, request.version) != (PROTOCOL_VERSION, __version__):
        raise TensorhelmError(
            "VERSION_MISMATCH",
            f"The sidecar is tensorhelm {__version__} (protocol {PROTOCOL_VERSION}), but Node has {request.version} "
            f"(protocol {request.protocol}). Install the same version on both sides.",
        )
    call.client.greeted = True
    runtime.start(request.session or ProcessOptions())
    return Greeting(PROTOCOL_VERSION, __version__, os.getpid())


def describe(request: Describe, call: Call) -> Description:
    import keras
    import tensorflow as tf

    from tensorhelm.devices import configuring as devices

    return Description(
        python=platform.python_version(),
        tensorflow=tf.__version__,
        keras=keras.__version__,
        devices=devices.in_use(),
        gpu_problems=devices.gpu_problems(),
    )


def is_plain_echo(request: Echo, call: Call) -> bool:
    return not request.through_tensorflow


def echo(request: Echo, call: Call) -> None:
    call.reply_tensors = call.tensors
    if request.through_tensorflow:
        runtime.wait()
        from tensorhelm.process.values import from_tensorflow, to_tensorflow

        call.reply_tensors = [from_tensorflow(to_tensorflow(value)) for value in call.tensors]


def release(request: Release, call: Call) -> None:
    for handle in request.handles:
        call.client.release(handle)

"""Finds the handler of a call and runs it."""

import importlib
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

import msgspec

from tensorhelm.base.errors import TensorhelmError, to_failure
from tensorhelm.base.protocol import load_methods
from tensorhelm.base.protocol.base import Method
from tensorhelm.base.protocol.messages import CallHeader, ErrorHeader, ResultHeader
from tensorhelm.devices import runtime
from tensorhelm.process.wire.client import Call
from tensorhelm.process.wire.codec import decoder, encode, malformed

# Workers mostly wait, on TensorFlow or on a model's lock, so there are many more than cores.
MAX_WORKERS = 64

Handler = Callable[[Any, Call], Any]


class Dispatcher:
    def __init__(self) -> None:
        self._methods = load_methods()
        self._decoders = {name: decoder(method.params) for name, method in self._methods.items()}
        self._handlers: dict[str, Handler] = {}
        self._importing = threading.Lock()
        self._workers = ThreadPoolExecutor(MAX_WORKERS, "call")

    def dispatch(self, header: CallHeader, call: Call) -> None:
        method = self._methods.get(header.method)
        if method is None or method.handler is None:
            raise malformed(f"there is no method {header.method[:80]!r}")
        if not call.client.greeted and header.method != "hello":
            raise TensorhelmError("NO_HANDSHAKE", 'The first call must be "hello".')
        request = self._decoders[header.method](header.params)
        is_quick = self._handlers.get(method.is_quick or "")
        call.client.calls[call.number] = call
        if is_quick and is_quick(request, call):
            self._run(method, request, call)
        else:
            self._workers.submit(self._run, method, request, call)

    def in_background(self, work: Callable[[], None]) -> None:
        self._workers.submit(work)

    def _resolve(self, path: str) -> Handler:
        if path not in self._handlers:
            module, name = path.split(":")
            # Modules that import each other can deadlock when two threads enter them from different ends.
            with self._importing:
                self._handlers[path] = getattr(importlib.import_module(f"tensorhelm.{module}"), name)
        return self._handlers[path]

    def _run(self, method: Method, request: Any, call: Call) -> None:
        try:
            if method.needs_tensorflow:
                runtime.wait(call.client.warn)
            assert method.handler is not None
            if method.is_quick:
                self._resolve(method.is_quick)
            value = self._resolve(method.handler)(request, call)
        except BaseException as error:
            return _fail(call, error)
        if isinstance(value, Future):
            value.add_done_callback(lambda done: _settle(call, done))
        else:
            _reply(call, value)


def _settle(call: Call, done: Future[Any]) -> None:
    if error := done.exception():
        _fail(call, error)
    else:
        _reply(call, done.result())


def _reply(call: Call, value: Any) -> None:
    try:
        call.client.send(ResultHeader(call.number, msgspec.Raw(encode(value))), call.reply_tensors)
        call.client.calls.pop(call.number, None)
    except BaseException as error:
        _fail(call, error)


def _fail(call: Call, error: BaseException) -> None:
    call.client.calls.pop(call.number, None)
    call.client.send(ErrorHeader(call.number, to_failure(error)))

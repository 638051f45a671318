"""One connected Node process, and one call from it, as handlers see them."""

import itertools
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import Any, TypeVar

import msgspec

from tensorhelm.base.codes import WarningCode
from tensorhelm.base.errors import StateError, TensorhelmError
from tensorhelm.base.protocol.base import METHODS, Message
from tensorhelm.base.protocol.messages import CallHeader, EventHeader, Header, WarningHeader
from tensorhelm.process.wire.codec import Blobs, WireValue, decoder, encode, encode_message

Kept = TypeVar("Kept")
Answer = tuple[Any, list[WireValue]]


class Client:
    def __init__(self, post: Callable[[list[list[Any]]], None]) -> None:
        self.greeted = False
        self.blobs = Blobs()
        self.calls: dict[int, Call] = {}
        self._post = post
        self._numbers = itertools.count(1)
        self._objects: dict[int, object] = {}
        self._questions: dict[int, tuple[Future[Answer], Any]] = {}
        self._warned: set[tuple[str, str]] = set()
        self._warning = threading.Lock()
        self._gone = False

    def send(self, header: Header, tensors: Sequence[WireValue] = ()) -> None:
        """Safe on any thread."""
        self._post(encode_message(header, tensors))

    def warn(self, code: WarningCode, message: str) -> None:
        """Becomes a Node warning, once for each text."""
        with self._warning:
            if (code, message) not in self._warned:
                self._warned.add((code, message))
                self.send(WarningHeader(code, message))

    def keep(self, value: object) -> int:
        """Gives a handle. On release the value's `close` is called, if it has one."""
        handle = next(self._numbers)
        self._objects[handle] = value
        if self._gone:
            self.release(handle)
        return handle

    def get(self, handle: int, kind: type[Kept]) -> Kept:
        value = self._objects.get(handle)
        if not isinstance(value, kind):
            raise StateError("CLOSED", f"The sidecar has no {kind.__name__} with handle {handle}: it was closed.")
        return value

    def release(self, handle: int) -> None:
        close = getattr(self._objects.pop(handle, None), "close", None)
        if close:
            close()

    def ask(self, method: str, params: Message, tensors: Sequence[WireValue] = ()) -> Future[Answer]:
        """Calls Node, which only listens while a call of its own is pending."""
        number = next(self._numbers)
        future: Future[Answer] = Future()
        self._questions[number] = (future, METHODS[method].result)
        if self._gone:
            self.refuse(number, TensorhelmError("CLIENT_GONE", "The client has disconnected."))
        self.send(CallHeader(number, method, msgspec.Raw(encode(params))), tensors)
        return future

    def answer(self, number: int, value: msgspec.Raw, tensors: list[WireValue]) -> None:
        if question := self._questions.get(number):
            decoded = decoder(question[1])(value)
            self._questions.pop(number)[0].set_result((decoded, tensors))

    def refuse(self, number: int, error: Exception) -> None:
        if question := self._questions.pop(number, None):
            question[0].set_exception(error)

    def disconnect(self) -> None:
        """Ends the client's calls and frees what it held."""
        self._gone = True
        for call in list(self.calls.values()):
            call.cancelled.set()
        for number in list(self._questions):
            self.refuse(number, TensorhelmError("CLIENT_GONE", "The client has disconnected."))
        for handle in reversed(list(self._objects)):
            self.release(handle)


class Call:
    def __init__(self, client: Client, number: int, tensors: list[WireValue]) -> None:
        self.client = client
        self.number = number
        self.tensors = tensors
        self.reply_tensors: Sequence[WireValue] = ()
        self.cancelled = threading.Event()

    def emit(self, event: Message) -> None:
        self.client.send(EventHeader(self.number, msgspec.Raw(encode(event))))

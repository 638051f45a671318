"""The loop that owns the socket. Other threads hand it their messages."""

import functools
import sys
import threading
from collections import deque
from collections.abc import Callable
from typing import Any, cast

import msgspec
import zmq

from tensorhelm.base import system
from tensorhelm.base.errors import TensorhelmError, to_failure
from tensorhelm.base.protocol.messages import CallHeader, CancelHeader, ChunkHeader, ErrorHeader, Header, ResultHeader
from tensorhelm.process.wire.client import Call, Client
from tensorhelm.process.wire.codec import MAX_HEADER_BYTES, decode_header, decode_tensors, envelope_of, malformed
from tensorhelm.process.wire.dispatch import Dispatcher

# With chunks of 1 MiB this bounds what is in flight, and lets the allocator reuse their memory.
QUEUED_MESSAGES = 32
RETRY_MILLISECONDS = 1
# Plain integers: arithmetic on pyzmq's flag enums costs more than sending a small frame.
_MORE, _NO_WAIT = int(zmq.SNDMORE), int(zmq.DONTWAIT)


def router_socket(context: "zmq.Context[Any]") -> "zmq.Socket[bytes]":
    socket: zmq.Socket[bytes] = context.socket(zmq.ROUTER)
    socket.linger = 0
    socket.sndhwm = socket.rcvhwm = QUEUED_MESSAGES
    socket.maxmsgsize = MAX_HEADER_BYTES
    # By default a router drops what it can't deliver at once.
    socket.router_mandatory = True
    return socket


class Server:
    def __init__(self, socket: "zmq.Socket[bytes]") -> None:
        self.clients: dict[bytes, Client] = {}
        self._socket = socket
        self._dispatcher = Dispatcher()
        self._outboxes: dict[bytes, deque[list[Any]]] = {}
        self._thread = threading.get_ident()
        self._wakeup = system.Wakeup()
        self._poller = zmq.Poller()
        self._readers: dict[Any, Callable[[], object]] = {}
        self.watch(socket, lambda: self.receive(self._read_frames()))
        self.watch(self._wakeup.descriptor, self._wakeup.clear)

    def watch(self, source: Any, read: Callable[[], object]) -> None:
        self._poller.register(source, zmq.POLLIN)
        self._readers[source] = read

    def serve(self) -> None:
        while True:
            self.turn(None)

    def turn(self, timeout_milliseconds: int | None) -> None:
        """Sends what is waiting, and then takes at most one message."""
        blocked = [identity for identity in list(self._outboxes) if not self._flush(identity)]
        for source, _ in self._poller.poll(RETRY_MILLISECONDS if blocked else timeout_milliseconds):
            self._readers[source]()

    def drop(self, identity: bytes) -> None:
        """Forgets a client that is gone."""
        self._outboxes.pop(identity, None)
        if client := self.clients.pop(identity, None):
            self._dispatcher.in_background(client.disconnect)

    def receive(self, frames: list[zmq.Frame]) -> None:
        identity = frames[0].bytes
        if identity not in self.clients:
            outbox = self._outboxes[identity] = deque()
            self.clients[identity] = Client(functools.partial(self._post, outbox))
        client = self.clients[identity]
        try:
            self._handle(client, decode_header(frames[1].buffer), [frame.buffer for frame in frames[2:]])
        except Exception as error:
            refusal = malformed(str(error)) if isinstance(error, msgspec.MsgspecError | RecursionError) else error
            kind, number = envelope_of(frames[1].buffer)
            if kind == "call":
                client.calls.pop(number, None)
                client.send(ErrorHeader(number, to_failure(refusal)))
            elif kind == "result":
                client.refuse(number, refusal)
            else:
                print(f"Dropped a message: {refusal}", file=sys.stderr)

    def _read_frames(self) -> list[zmq.Frame]:
        frames = [self._socket.recv(0, copy=False)]
        while frames[-1].more:
            frames.append(self._socket.recv(0, copy=False))
        return frames

    def _handle(self, client: Client, header: Header, frames: list[memoryview]) -> None:
        if isinstance(header, CallHeader):
            tensors = decode_tensors(header.tensors, frames, client.blobs)
            self._dispatcher.dispatch(header, Call(client, header.id, tensors))
        elif isinstance(header, ChunkHeader) and len(frames) == 1:
            client.blobs.add(header, frames[0])
        elif isinstance(header, ResultHeader):
            client.answer(header.id, header.value, decode_tensors(header.tensors, frames, client.blobs))
        elif isinstance(header, ErrorHeader):
            client.refuse(header.id, TensorhelmError(cast(Any, header.failure.code), header.failure.message))
        elif isinstance(header, CancelHeader):
            if call := client.calls.get(header.id):
                call.cancelled.set()
        else:
            raise malformed(f"a {type(header).__name__} is not expected")

    def _post(self, outbox: deque[list[Any]], messages: list[list[Any]]) -> None:
        # One extend is atomic, so a tensor's chunks stay next to their header.
        outbox.extend(messages)
        if threading.get_ident() != self._thread:
            self._wakeup.set()

    def _flush(self, identity: bytes) -> bool:
        """False when the client has no room for more."""
        outbox = self._outboxes[identity]
        while outbox:
            try:
                # Only a message's first frame can be refused.
                self._socket.send(identity, _MORE | _NO_WAIT)
            except zmq.Again:
                return False
            except zmq.ZMQError:
                self.drop(identity)
                return True
            *frames, last = outbox.popleft()
            for frame in frames:
                self._socket.send(frame, _MORE, copy=False)
            self._socket.send(last, 0, copy=False)
        return True

"""A sidecar on TCP, for any number of clients whose keys it knows."""

import sys
import time
from collections.abc import Sequence
from typing import Any

import zmq
from zmq.auth.thread import ThreadAuthenticator
from zmq.utils.monitor import recv_monitor_message

from tensorhelm.base import keys
from tensorhelm.base.errors import InputError
from tensorhelm.base.protocol.messages import ProbeHeader
from tensorhelm.process.wire.server import Server, router_socket

ZAP_DOMAIN = "tensorhelm"
PROBE_MILLISECONDS = 100
PROBE_FOR_SECONDS = 10


def log(message: str) -> None:
    print(f"{time.strftime('%Y-%m-%d %H:%M:%S')} {message}", file=sys.stderr, flush=True)


class AllowList:
    """Read again for each connection, so that a client can be added or removed without a restart."""

    def __init__(self, sources: Sequence[str]) -> None:
        self._sources = sources
        if not self._read():
            raise InputError("INVALID_KEY", "--allow names no public key, so no client could connect.")

    def _read(self) -> set[bytes]:
        return {key for source in self._sources for key in keys.read_keys("public", source)}

    def callback(self, domain: str, key: bytes) -> bool:
        """pyzmq's authenticator calls this."""
        try:
            if key in self._read():
                return True
            log(f"Refused a client whose key is not allowed: {keys.to_text('public', key)}")
        except (InputError, OSError) as error:
            log(f"Refused a client, because the allowed keys can't be read: {error}")
        return False


def _secure_socket(secret_key: bytes, allowed: AllowList, timeout_seconds: float) -> tuple["zmq.Socket[bytes]", Any]:
    context: zmq.Context[Any] = zmq.Context.instance()
    authenticator = ThreadAuthenticator(context)
    authenticator.configure_curve_callback(ZAP_DOMAIN, allowed)
    authenticator.start()
    socket = router_socket(context)
    socket.zap_domain = ZAP_DOMAIN.encode()
    socket.curve_server = True
    socket.curve_secretkey = secret_key
    # ZeroMQ's own thread answers heartbeats, but only while it reads, and it stops reading at a full queue.
    socket.rcvhwm = 0
    socket.heartbeat_timeout = int(timeout_seconds * 750)
    socket.heartbeat_ivl = int(timeout_seconds * 250)
    return socket, authenticator


class Listener(Server):
    def __init__(self, host: str, port: int, secret_key: bytes, allowed: AllowList, timeout_seconds: float) -> None:
        socket, self._authenticator = _secure_socket(secret_key, allowed, timeout_seconds)
        super().__init__(socket)
        self._descriptors: dict[bytes, int] = {}
        self._suspects: dict[bytes, float] = {}
        self._next_probe = 0.0
        self._monitor = socket.get_monitor_socket(zmq.EVENT_DISCONNECTED)
        self.watch(self._monitor, self._on_disconnect)
        socket.ipv6 = ":" in host
        try:
            socket.bind(f"tcp://{f'[{host}]' if ':' in host else host}:{port or '*'}")
        except zmq.ZMQError as error:
            message = (
                f"Can't listen on {host}, port {port}: {zmq.strerror(error.errno or 0)}. Give another --host or --port."
            )
            raise InputError("CANNOT_LISTEN", message) from error
        self.address: str = socket.getsockopt_string(zmq.LAST_ENDPOINT)

    def serve(self) -> None:
        while True:
            self.turn(PROBE_MILLISECONDS if self._suspects else None)
            if self._suspects and time.monotonic() >= self._next_probe:
                self._probe()

    def receive(self, frames: list[zmq.Frame]) -> None:
        identity = frames[0].bytes
        if identity not in self.clients:
            self._descriptors[identity] = int(frames[-1].get(zmq.SRCFD))
            log(f"A client connected from {frames[-1].get('Peer-Address')!s}.")
        super().receive(frames)

    def drop(self, identity: bytes) -> None:
        super().drop(identity)
        self._suspects.pop(identity, None)
        if self._descriptors.pop(identity, None) is not None:
            log("A client left, and what it held is freed.")

    def _on_disconnect(self) -> None:
        # The event gives a file descriptor, which a newer client may have by now. Only a failed send is proof.
        descriptor = recv_monitor_message(self._monitor)["value"]
        for identity, own in self._descriptors.items():
            if own == descriptor:
                self._suspects[identity] = time.monotonic() + PROBE_FOR_SECONDS

    def _probe(self) -> None:
        now = time.monotonic()
        self._next_probe = now + PROBE_MILLISECONDS / 1000
        for identity, deadline in list(self._suspects.items()):
            self.clients[identity].send(ProbeHeader())
            if now > deadline:
                del self._suspects[identity]

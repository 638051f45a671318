"""How a child is reached where there is no `ipc`. ts/sidecar/transport.ts is the other half.

Any local user can connect to a loopback port, so the parent makes a pair of CURVE keys for each side. It writes the
child's secret key and its own public key to the child's stdin, and the child names its port on stderr.
"""

import os
import re
import sys

import zmq
from zmq.utils import z85

# Stands in the child's arguments where a socket's path would.
LOOPBACK = "loopback"
ANNOUNCEMENT = re.compile(r"The sidecar listens on (tcp://127\.0\.0\.1:\d+)\s")
_KEY_BYTES = 40


class Gatekeeper:
    """Answers ZeroMQ's question of who may connect (ZAP). Without an answerer, CURVE admits any client's key."""

    def __init__(self, context: "zmq.Context[zmq.Socket[bytes]]", parent_key: bytes) -> None:
        self._parent_key = parent_key
        self.socket = context.socket(zmq.REP)
        self.socket.linger = 0
        self.socket.bind("inproc://zeromq.zap.01")

    def answer(self) -> None:
        version, number, _domain, _address, _identity, mechanism, *credentials = self.socket.recv_multipart()
        is_parent = mechanism == b"CURVE" and credentials == [self._parent_key]
        self.socket.send_multipart([version, number, b"200" if is_parent else b"400", b"", b"", b""])


def _read_key() -> bytes:
    key = b""
    while len(key) < _KEY_BYTES:
        if not (piece := os.read(0, _KEY_BYTES - len(key))):
            sys.exit("The parent process ended before it gave the keys.")
        key += piece
    return key


def listen(socket: "zmq.Socket[bytes]") -> Gatekeeper:
    """The child's side. Nobody gets in until the gatekeeper answers."""
    own_key, parent_key = _read_key(), _read_key()
    gatekeeper = Gatekeeper(socket.context, z85.decode(parent_key))
    socket.zap_domain = b"tensorhelm"
    socket.curve_server = True
    socket.curve_secretkey = own_key
    socket.bind("tcp://127.0.0.1:*")
    print(f"The sidecar listens on {socket.getsockopt_string(zmq.LAST_ENDPOINT)}", file=sys.stderr, flush=True)
    return gatekeeper


def secure(socket: "zmq.Socket[bytes]") -> bytes:
    """The parent's side. Gives what to write to the child's stdin."""
    (child_public, child_secret), (own_public, own_secret) = zmq.curve_keypair(), zmq.curve_keypair()
    socket.curve_serverkey, socket.curve_publickey, socket.curve_secretkey = child_public, own_public, own_secret
    return child_secret + own_public

import random
import threading

import msgspec
import pytest
import zmq

from tensorhelm.process.wire.server import Server, router_socket

pack = msgspec.msgpack.encode


@pytest.fixture
def peer():
    context = zmq.Context()
    router, dealer = router_socket(context), context.socket(zmq.DEALER)
    router.bind("inproc://server")
    dealer.connect("inproc://server")
    dealer.rcvtimeo = 30_000
    dealer.rcvhwm = 0
    stopped, ready, servers = threading.Event(), threading.Event(), []

    def serve():
        servers.append(Server(router))
        ready.set()
        while not stopped.is_set():
            servers[0].turn(20)

    thread = threading.Thread(target=serve)
    thread.start()
    ready.wait()
    assert ask(dealer, call("echo"))["failure"]["code"] == "NO_HANDSHAKE"
    # A real handshake would load TensorFlow, which these tests don't need.
    next(iter(servers[0].clients.values())).greeted = True
    yield dealer
    stopped.set()
    thread.join()
    context.destroy(0)


def call(method, number=1, **fields):
    return pack({"type": "call", "id": number, "method": method, "params": {}, **fields})


def ask(peer, *frames):
    peer.send_multipart(frames)
    return msgspec.msgpack.decode(peer.recv_multipart()[0])


@pytest.mark.parametrize(
    "frames",
    [
        [call("os.system")],
        [call("echo", surprise=1)],
        [call("echo", params={"throughTensorflow": []})],
        [call("echo"), b"a frame with no tensor"],
        [call("echo", tensors=[{"dtype": "object", "shape": []}]), b"12345678"],
        [call("echo", tensors=[{"dtype": "float32", "shape": [2]}]), b"1234"],
        [call("echo", tensors=[{"dtype": "uint8", "shape": [1] * 65}]), b"1"],
        [call("echo", tensors=[{"dtype": "uint8", "shape": [1], "blob": 9}]), b""],
        [call("echo", tensors=[{"dtype": "int64", "shape": [1, 1], "denseShape": [1]}]), b"12345678"],
    ],
)
def test_a_malformed_call_gets_an_error_of_its_own(peer, frames):
    assert ask(peer, *frames)["failure"]["code"] == "MALFORMED_MESSAGE"
    assert ask(peer, call("echo", 2)) == {"type": "result", "id": 2, "value": None}


def test_the_server_outlives_damaged_messages(peer):
    generator = random.Random(1)
    chunk = {"type": "chunk", "blob": 1, "offset": 0, "total": 4}
    whole = [call("echo", tensors=[{"dtype": "int16", "shape": [2]}]), pack(chunk), pack({"type": "cancel", "id": 1})]
    for _ in range(3000):
        header = bytearray(generator.choice(whole))
        for _ in range(generator.randrange(4)):
            header[generator.randrange(len(header))] = generator.randrange(256)
        peer.send_multipart([bytes(header[: generator.choice([None, None, 9])]), b"1234"][: generator.randint(1, 2)])
    peer.send(b"")
    peer.send(call("echo")[:-1] + b"\x91" * 1_000_000 + b"\x00")
    peer.send_multipart([pack({**chunk, "total": 1 << 60}), b"1234"])
    peer.send(call("echo", 1 << 20))
    while (reply := msgspec.msgpack.decode(peer.recv_multipart()[0]))["id"] != 1 << 20:
        assert reply["type"] in ("result", "error")
    assert reply["type"] == "result"

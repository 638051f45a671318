"""The processes of a cluster. TensorFlow joins one only at its start and for good, so each task is a new process."""

import contextlib
import itertools
import os
import socket
import subprocess
import sys
import tempfile
import threading
import time
from collections import deque
from collections.abc import Sequence
from pathlib import Path
from shutil import rmtree
from typing import Any, cast

import msgspec
import tensorflow as tf
import zmq

from tensorhelm import __version__
from tensorhelm.base import system
from tensorhelm.base.errors import TensorhelmError
from tensorhelm.base.protocol import distribute as protocol
from tensorhelm.base.protocol.base import PROTOCOL_VERSION
from tensorhelm.base.protocol.core import GpuOptions, Hello, ProcessOptions
from tensorhelm.base.protocol.messages import CallHeader, ChunkHeader, ErrorHeader, ResultHeader
from tensorhelm.devices import runtime
from tensorhelm.process.wire import loopback
from tensorhelm.process.wire.client import Call
from tensorhelm.process.wire.codec import Blobs, WireValue, decode_header, decode_tensors, encode, encode_message
from tensorhelm.training.distribute.peers import CUT_OFF

POLL_MILLISECONDS = 50
# A Unix socket's whole path must fit in 104 bytes on macOS.
MAX_TEMP_DIR_BYTES = 70
# The first entry of the path would be the working directory.
MAIN = "import sys; sys.path[0] = sys.argv[1]; from tensorhelm.process import child; child.run_as_child(sys.argv[2])"


def _options_for(index: int, count: int) -> ProcessOptions:
    """This process's own options, with a part of its GPUs."""
    own = runtime.options()
    gpu = own.gpu or GpuOptions()
    all_gpus = tf.config.list_physical_devices("GPU")
    usable = [all_gpus.index(device) for device in tf.config.get_visible_devices("GPU")]
    each = max(len(usable) // max(count, 1), 1)
    chosen = [usable[(index * each + offset) % len(usable)] for offset in range(each)] if count and usable else []
    return msgspec.structs.replace(own, gpu=msgspec.structs.replace(gpu, visible_devices=chosen), cpu_devices=1)


def _free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port: int = probe.getsockname()[1]
        return port


def _is_listening(path: str) -> bool:
    with socket.socket(socket.AF_UNIX) as probe:
        return probe.connect_ex(path) == 0


def _make_socket_path() -> str:
    is_short = len(os.fsencode(tempfile.gettempdir())) <= MAX_TEMP_DIR_BYTES
    return os.path.join(tempfile.mkdtemp(prefix="tensorhelm-", dir=None if is_short else "/tmp"), "socket")


class Task:
    def __init__(self, timeout_seconds: float) -> None:
        self._place = _make_socket_path() if system.HAS_IPC else loopback.LOOPBACK
        self._announced: str | None = None
        self._timeout_seconds = timeout_seconds
        flags = ["-E"] * sys.flags.ignore_environment + ["-s"] * sys.flags.no_user_site
        flags += ["-Xutf8"] * sys.flags.utf8_mode
        self.process = subprocess.Popen(
            [sys.executable, *flags, "-u", "-c", MAIN, str(Path(__file__).parents[3]), self._place],
            stdin=subprocess.PIPE,
            stderr=subprocess.PIPE,
            # Without an empty grpc_proxy, the tasks' traffic would go to the proxy that is set for the web.
            env={name: value for name, value in os.environ.items() if name != "TF_CONFIG"} | {"grpc_proxy": ""},
        )
        self._output: deque[str] = deque(maxlen=10)
        self._reader = threading.Thread(target=self._read_output, daemon=True)
        self._reader.start()
        self._socket: zmq.Socket[bytes] = zmq.Context.instance().socket(zmq.DEALER)
        self._numbers = itertools.count(1)
        self._lock = threading.Lock()

    def connect(self, options: ProcessOptions) -> None:
        peer = self._socket
        if not system.HAS_IPC:
            assert self.process.stdin
            # If the process has died already, the wait below says how.
            with contextlib.suppress(OSError):
                os.write(self.process.stdin.fileno(), loopback.secure(peer))
        # ZeroMQ gets no second try below.
        while not (address := self._address()):
            self._check_running()
            time.sleep(0.01)
        peer.linger = peer.sndhwm = peer.rcvhwm = 0
        # So the socket is writable for exactly as long as the process answers heartbeats.
        peer.reconnect_ivl = -1
        peer.heartbeat_ivl = int(self._timeout_seconds * 250)
        peer.heartbeat_timeout = int(self._timeout_seconds * 750)
        peer.connect(address)
        self.call("hello", Hello(PROTOCOL_VERSION, __version__, options))

    def call(self, method: str, params: Any, tensors: Sequence[WireValue] = ()) -> tuple[Any, list[WireValue]]:
        with self._lock:
            self._check_running()
            try:
                for frames in encode_message(
                    CallHeader(next(self._numbers), method, msgspec.Raw(encode(params))), tensors
                ):
                    self._socket.send_multipart(frames, zmq.DONTWAIT, copy=False)
            except zmq.Again:
                raise self._lost() from None
            return self._receive()

    def check(self) -> None:
        with self._lock:
            self._check_running()
            if not self._socket.poll(0, zmq.POLLOUT):
                raise self._lost()

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        assert self.process.stdin
        self.process.stdin.close()
        with self._lock:
            self._socket.close(0)
        if system.HAS_IPC:
            rmtree(os.path.dirname(self._place), ignore_errors=True)

    def _address(self) -> str | None:
        """Where the process listens, once it does."""
        if system.HAS_IPC:
            return f"ipc://{self._place}" if _is_listening(self._place) else None
        return self._announced

    def _receive(self) -> tuple[Any, list[WireValue]]:
        blobs = Blobs()
        while True:
            if not self._socket.poll(POLL_MILLISECONDS):
                if not self._socket.poll(0, zmq.POLLIN | zmq.POLLOUT):
                    raise self._lost()
                continue
            first, *frames = (frame.buffer for frame in self._socket.recv_multipart(copy=False))
            header = decode_header(first)
            if isinstance(header, ChunkHeader):
                blobs.add(header, frames[0])
            elif isinstance(header, ResultHeader):
                return msgspec.msgpack.decode(header.value), decode_tensors(header.tensors, frames, blobs)
            elif isinstance(header, ErrorHeader):
                error = TensorhelmError(cast(Any, header.failure.code), header.failure.message)
                error.kind = header.failure.kind
                raise error from RuntimeError(header.failure.detail)

    def _check_running(self) -> None:
        if self.process.poll() is not None:
            raise self._lost()

    def _lost(self) -> TensorhelmError:
        self._reader.join(0.5)
        time.sleep(0.05)
        status = self.process.poll()
        if status is None:
            return TensorhelmError("WORKER_LOST", f"Its process was silent for {self._timeout_seconds:g} s.")
        if status == CUT_OFF:
            return TensorhelmError("WORKER_LOST", self._output[-1].strip())
        how = f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"
        output = "" if status == -9 else f" Its last output:\n{''.join(self._output)}"
        return TensorhelmError("WORKER_LOST", f"Its process {how}.{output}".strip())

    def _read_output(self) -> None:
        assert self.process.stderr
        with self.process.stderr as lines:
            for line in lines:
                if found := loopback.ANNOUNCEMENT.search(line.decode(errors="replace")):
                    self._announced = found[1]
                self._output.append(line.decode(errors="replace")[-500:])
                sys.stderr.write(line.decode(errors="replace"))


def start(request: protocol.StartTask, call: Call) -> protocol.StartedTask:
    task = Task(request.timeout_seconds)
    handle = call.client.keep(task)
    try:
        task.connect(_options_for(request.index, request.count))
    except BaseException:
        call.client.release(handle)
        raise
    return protocol.StartedTask(handle, task.process.pid, _free_port())


def relay(request: protocol.CallTask, call: Call) -> Any:
    value, call.reply_tensors = call.client.get(request.task, Task).call(request.method, request.params, call.tensors)
    return value


def watch(request: protocol.WatchTask, call: Call) -> None:
    task = call.client.get(request.task, Task)
    while not call.cancelled.wait(POLL_MILLISECONDS / 1000):
        task.check()

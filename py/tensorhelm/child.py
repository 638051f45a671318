"""A sidecar that belongs to one Node process, and ends with it."""

import os
import shutil
import signal
import threading
from pathlib import Path

import zmq

from tensorhelm.wire.server import Server, router_socket


def _exit_when_closed(pipe: int, socket_directory: Path) -> None:
    while os.read(pipe, 4096):
        pass
    shutil.rmtree(socket_directory, ignore_errors=True)
    # Nothing needs an orderly exit: saves are atomic, and TensorFlow's threads would only delay it.
    os._exit(0)


def run_as_child(socket_path: str) -> None:
    for terminal_signal in (signal.SIGINT, signal.SIGHUP, signal.SIGQUIT):
        signal.signal(terminal_signal, signal.SIG_IGN)
    # The pipe moves off descriptor 0, so that user code that reads its input gets an end of file.
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    socket = router_socket(zmq.Context.instance())
    socket.bind(f"ipc://{socket_path}")
    threading.Thread(target=_exit_when_closed, args=(pipe, Path(socket_path).parent), daemon=True).start()
    Server(socket).serve()

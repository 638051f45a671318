"""A sidecar that belongs to one Node process, and ends with it."""

import fcntl
import os
import shutil
import signal
import threading
from collections.abc import Callable
from pathlib import Path

import zmq

from tensorhelm.wire.server import Server, router_socket


def exit_when_stdin_closes(clean_up: Callable[[], None] = lambda: None) -> int:
    """Gives the pipe, which moves off descriptor 0 so that user code that reads its input gets an end of file."""
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def watch() -> None:
        try:
            while os.read(pipe, 4096):
                pass
            clean_up()
        finally:
            # Nothing needs an orderly exit: saves are atomic, and TensorFlow's threads would only delay it.
            os._exit(0)

    threading.Thread(target=watch, daemon=True).start()
    return pipe


def _die_when_closed(pipe: int) -> None:
    """The watching thread needs the GIL, which a stuck call may hold. On Linux, SIGIO ends a process without it."""
    fcntl.fcntl(pipe, fcntl.F_SETOWN, os.getpid())
    fcntl.fcntl(pipe, fcntl.F_SETFL, fcntl.fcntl(pipe, fcntl.F_GETFL) | os.O_ASYNC)


def run_as_child(socket_path: str) -> None:
    for terminal_signal in (signal.SIGINT, signal.SIGHUP, signal.SIGQUIT):
        signal.signal(terminal_signal, signal.SIG_IGN)

    def remove_socket() -> None:
        shutil.rmtree(Path(socket_path).parent, ignore_errors=True)

    socket = router_socket(zmq.Context.instance())
    socket.bind(f"ipc://{socket_path}")
    pipe = exit_when_stdin_closes(remove_socket)
    server = Server(socket)
    while not server.clients:
        server.turn(None)
    # The open connection needs no path, so no kind of death can leave one behind.
    remove_socket()
    _die_when_closed(pipe)
    server.serve()

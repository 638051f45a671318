"""A sidecar that belongs to one Node process, and ends with it."""

import os
import shutil
import threading
from collections.abc import Callable
from pathlib import Path

import zmq

from tensorhelm.base import system
from tensorhelm.process.wire import loopback
from tensorhelm.process.wire.server import Server, router_socket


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


def run_as_child(place: str) -> None:
    """`place` is the path of a Unix socket in a folder of its own, or `LOOPBACK`."""
    system.ignore_terminal()

    def remove_socket() -> None:
        if place != loopback.LOOPBACK:
            shutil.rmtree(Path(place).parent, ignore_errors=True)

    socket = router_socket(zmq.Context.instance())
    server = Server(socket)
    if place == loopback.LOOPBACK:
        gatekeeper = loopback.listen(socket)
        server.watch(gatekeeper.socket, gatekeeper.answer)
    else:
        socket.bind(f"ipc://{place}")
    pipe = exit_when_stdin_closes(remove_socket)
    while not server.clients:
        server.turn(None)
    # The open connection needs no path, so no kind of death can leave one behind.
    remove_socket()
    # The watching thread needs the GIL, which a stuck call may hold.
    system.die_when_closed(pipe)
    server.serve()

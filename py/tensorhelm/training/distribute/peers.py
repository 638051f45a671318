"""Ends a task that can't reach a peer. TensorFlow would wait on a cut link for as long as TCP does: many minutes."""

import os
import socket
import sys
import threading
import time

from tensorhelm.base.protocol.distribute import JoinCluster

# The exit status of such a task, whose last line of output is the reason.
CUT_OFF = 75


def _answers(address: str, seconds: float) -> bool:
    """The peer's kernel answers, however busy its process is."""
    host, _, port = address.rpartition(":")
    try:
        socket.create_connection((host.strip("[]"), int(port)), seconds).close()
    except OSError as error:
        # A refusal has crossed the link too.
        return isinstance(error, ConnectionRefusedError)
    return True


def _watch(address: str, request: JoinCluster) -> None:
    interval = request.timeout_seconds / 4
    deadline = time.monotonic() + request.start_seconds + request.timeout_seconds
    while True:
        if _answers(address, interval):
            deadline = time.monotonic() + request.timeout_seconds
            time.sleep(interval)
        elif time.monotonic() < deadline:
            time.sleep(interval / 10)
        else:
            print(f"It could not reach {address} for {request.timeout_seconds:g} s.", file=sys.stderr, flush=True)
            os._exit(CUT_OFF)


def watch_peers(request: JoinCluster) -> None:
    # A server needs only the variables, and so outlives a chief that is started again.
    jobs = ("ps",) if request.role == "server" else ("chief", "worker", "ps")
    own = request.jobs[request.job][request.index]
    for address in {address for job in jobs for address in request.jobs.get(job, ())} - {own}:
        threading.Thread(target=_watch, args=(address, request), name="peer", daemon=True).start()

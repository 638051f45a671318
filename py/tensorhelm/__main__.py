"""`python -m tensorhelm`: the commands that a machine without Node needs. Node's `tensorhelm serve` runs this too."""

import argparse
import math
import os
import socket
import sys
from collections.abc import Callable
from pathlib import Path

from tensorhelm import __version__
from tensorhelm.base import keys, system
from tensorhelm.base.errors import InputError, TensorhelmError
from tensorhelm.base.protocol.core import GpuOptions, ProcessOptions, ThreadOptions
from tensorhelm.devices import runtime
from tensorhelm.process import child
from tensorhelm.process.wire.listener import AllowList, Listener, log

DEFAULT_PORT = 7470


def _number(kind: Callable[[str], float], least: float, most: float = math.inf) -> Callable[[str], float]:
    def number(text: str) -> float:
        value = kind(text)
        if not least <= value <= most:
            raise argparse.ArgumentTypeError(f"must be from {least} to {most}, but it is {text}")
        return value

    return number


def _gpu_list(text: str) -> list[int]:
    parts = [] if text == "none" else text.split(",")
    if not all(part.isdigit() for part in parts):
        raise argparse.ArgumentTypeError(f"must be numbers such as 0,1 or the word none, but it is {text}")
    return list(dict.fromkeys(map(int, parts)))


def _add_serve_options(parser: argparse.ArgumentParser) -> None:
    add, count = parser.add_argument, _number(int, 1)
    add("--host", default="127.0.0.1", help="the address to listen on (default: 127.0.0.1)")
    add("--port", type=_number(int, 0, 65535), default=DEFAULT_PORT, help=f"0 for any (default: {DEFAULT_PORT})")
    add("--key", help="the server's secret key, or its file (default: server.key from a plain keygen)")
    add("--allow", action="append", help="a client's public key, a file of them, or a folder of .pub files")
    add("--timeout", type=_number(float, 0.1, 3600), default=20, help="seconds of silence after which a client is lost")
    add("--gpus", type=_gpu_list, help="the GPUs to use, such as 0,1, or none (default: all)")
    add("--require-gpu", action="store_true", help="fail if no GPU is usable")
    cap = parser.add_mutually_exclusive_group().add_argument
    cap("--gpu-memory-fraction", type=_number(float, 0.001, 1), help="the share of each GPU's memory to reserve")
    cap("--gpu-memory-limit", type=count, help="the megabytes to reserve on each GPU")
    add("--threads", type=count, help="threads within and between ops (default: one for each core)")
    add("--cpu-devices", type=count, default=1, help="split the CPU into this many logical devices")
    add("--exit-with-stdin", action="store_true", help=argparse.SUPPRESS)


def _process_options(given: argparse.Namespace) -> ProcessOptions:
    if given.require_gpu and given.gpus == []:
        raise InputError("INVALID_OPTION", "--require-gpu can't go with --gpus none.")
    growth = given.gpu_memory_fraction is None and given.gpu_memory_limit is None
    gpu = GpuOptions(given.gpus, given.gpu_memory_fraction, given.gpu_memory_limit, growth, given.require_gpu)
    return ProcessOptions(gpu, given.cpu_devices, ThreadOptions(given.threads, given.threads))


def serve(given: argparse.Namespace) -> None:
    system.exit_on_interrupt()
    if given.exit_with_stdin:
        child.exit_when_stdin_closes()
    if not os.environ.get("TENSORHELM_DEBUG"):
        os.environ.setdefault("TF_CPP_MIN_LOG_LEVEL", "2")
    secrets = keys.read_keys("secret", given.key or str(keys.default_directory() / "server.key"))
    if len(secrets) != 1:
        raise InputError("INVALID_KEY", f"--key must name one secret key, but it names {len(secrets)}.")
    allowed = AllowList(given.allow or [str(keys.default_directory() / "client.pub")])
    options = _process_options(given)
    # To the resolver, an empty host means every interface.
    if not given.host:
        raise InputError("INVALID_OPTION", "--host is empty. Name an address, or leave it out.")
    host = given.host if ":" in given.host else socket.gethostbyname(given.host)
    listener = Listener(host, given.port, secrets[0], allowed, given.timeout)
    runtime.start(options)
    runtime.wait(lambda code, message: log(message))
    print(f"tensorhelm {__version__} is listening on {listener.address}", flush=True)
    listener.serve()


def keygen(given: argparse.Namespace) -> None:
    stems = given.names or [keys.default_directory() / name for name in ("server", "client")]
    print(*keys.write_pairs(stems), sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser("tensorhelm")
    commands = parser.add_subparsers(dest="command", required=True)
    _add_serve_options(commands.add_parser("serve", help="run a sidecar that clients reach over TCP"))
    commands.add_parser("keygen", help="write NAME.key and NAME.pub").add_argument("names", nargs="*", type=Path)
    given = parser.parse_args()
    try:
        (serve if given.command == "serve" else keygen)(given)
    except (TensorhelmError, OSError) as error:
        print(error, file=sys.stderr, flush=True)
        # ZeroMQ's threads would hold up an orderly exit.
        os._exit(1)


if __name__ == "__main__":
    main()

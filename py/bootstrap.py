"""Builds the managed environment. It runs on the user's own Python, so it uses the standard library only."""

import argparse
import fcntl
import os
import shutil
import subprocess
import sys
from pathlib import Path

REQUIREMENTS = Path(__file__).with_name("requirements.txt")
READY_MARKER = "ready"


def report(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def run(command: list[str], lock: int) -> None:
    # An installer that outlives this process must keep others out, so it inherits the lock.
    subprocess.run(command, check=True, stdin=subprocess.DEVNULL, stdout=sys.stderr, pass_fds=[lock])


def install(directory: Path, arguments: list[str], lock: int) -> None:
    python = str(directory / "bin" / "python")
    uv = shutil.which("uv")
    if uv:
        run([uv, "pip", "install", "--python", python, *arguments], lock)
    else:
        options = ["--no-compile", "--no-input", "--no-user", "--disable-pip-version-check", "--progress-bar", "off"]
        run([python, "-I", "-m", "pip", "install", *options, *arguments], lock)


def build(directory: Path, tensorflow: str, lock: int) -> None:
    # Without the marker, whatever is here was left by an interrupted install.
    shutil.rmtree(directory, ignore_errors=True)
    uv = shutil.which("uv")
    report(f"Creating the environment with {'uv' if uv else 'venv and pip'}")
    create = [uv, "venv", "--python", sys.executable] if uv else [sys.executable, "-I", "-m", "venv"]
    run([*create, str(directory)], lock)
    report(f"Installing {tensorflow}")
    install(directory, [tensorflow, "--requirement", str(REQUIREMENTS)], lock)
    report("Checking the installation")
    # This import also compiles the modules that every later start needs.
    check = subprocess.run(
        [str(directory / "bin" / "python"), "-I", "-c", "import keras, msgspec, tensorflow, zmq"],
        capture_output=True,
        text=True,
        env={**os.environ, "KERAS_BACKEND": "tensorflow"},
    )
    if check.returncode != 0:
        sys.exit(f"TensorFlow was installed but can't be imported (status {check.returncode}):\n{check.stderr}")
    (directory / READY_MARKER).touch()


def acquire_lock(directory: Path) -> int:
    """The kernel releases the lock when its holders die, so it is never stale."""
    directory.parent.mkdir(parents=True, exist_ok=True)
    lock = os.open(f"{directory}.lock", os.O_CREAT | os.O_RDWR, 0o600)
    try:
        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        report("Waiting for another process that is building the same environment")
        fcntl.flock(lock, fcntl.LOCK_EX)
    return lock


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("directory", type=Path)
    parser.add_argument("tensorflow", help="the TensorFlow requirement for this platform")
    arguments = parser.parse_args()
    directory: Path = arguments.directory
    try:
        lock = acquire_lock(directory)
        if not ((directory / READY_MARKER).exists() and (directory / "bin" / "python").exists()):
            build(directory, arguments.tensorflow, lock)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()

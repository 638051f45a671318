"""Builds the managed environment. It runs on the user's own Python, so it uses the standard library only."""

import argparse
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

# It is run with -I, which leaves this folder off the path.
sys.path.insert(0, str(Path(__file__).parent))
from tensorhelm.base import system
from tensorhelm.base.urls import without_tokens

REQUIREMENTS = Path(__file__).with_name("requirements.txt")
CUDA_REQUIREMENTS = Path(__file__).with_name("requirements-cuda.txt")
READY_MARKER = "ready"
# Beside the environments, so that the next version's gets the same packages.
ADDED_PACKAGES = "packages.txt"


def report(message: str) -> None:
    print(without_tokens(message), file=sys.stderr, flush=True)


def run(command: list[str], lock: int, folder: Path | None = None) -> None:
    # An installer that outlives this process must keep others out, so it inherits the lock.
    subprocess.run(
        command, check=True, stdin=subprocess.DEVNULL, stdout=sys.stderr, cwd=folder, **system.inheriting(lock)
    )


def install(directory: Path, arguments: list[str], lock: int) -> None:
    """Runs inside `directory`, away from a project's own settings. Also, uv splits a file's path at spaces."""
    python = str(system.python_in(directory))
    uv = shutil.which("uv")
    if uv:
        run([uv, "pip", "install", "--python", python, *arguments], lock, directory)
    else:
        options = ["--no-compile", "--no-input", "--no-user", "--disable-pip-version-check", "--progress-bar", "off"]
        run([python, "-I", "-m", "pip", "install", *options, *arguments], lock, directory)


def pins_for(tensorflow: str) -> str:
    return REQUIREMENTS.read_text() + (CUDA_REQUIREMENTS.read_text() if "[and-cuda]" in tensorflow else "")


def install_beside_pins(directory: Path, tensorflow: str, requirements: list[str], lock: int) -> None:
    """A package that needs other versions than the pinned ones is refused."""
    version = tensorflow.partition("==")[2]
    constraints = directory / "constraints.txt"
    constraints.write_text(f"{pins_for(tensorflow)}\ntensorflow=={version}\ntensorflow-cpu=={version}\n")
    # The installers write a package's URL into their cache, and into the record of what is installed.
    has_tokens = any(without_tokens(requirement) != requirement for requirement in requirements)
    install(directory, ["--constraint", constraints.name, *["--no-cache-dir"] * has_tokens, *requirements], lock)
    for record in directory.glob("**/*.dist-info/direct_url.json") if has_tokens else ():
        record.write_text(without_tokens(record.read_text("utf-8")), "utf-8")


def added_packages(directory: Path) -> list[str]:
    file = directory.with_name(ADDED_PACKAGES)
    lines = [line.strip() for line in file.read_text().splitlines()] if file.exists() else []
    return [line for line in lines if line and not line.startswith("#")]


def package_name(requirement: str) -> str:
    name = re.match(r"[\w.-]+(?=\s*($|[\[<>=!~;@]))", requirement)
    return re.sub(r"[-_.]+", "-", name[0]).lower() if name else requirement


def add(directory: Path, tensorflow: str, requirements: list[str], lock: int) -> None:
    marker = directory / READY_MARKER
    # If this process is killed, the missing marker has the environment rebuilt. An installer that fails rolls back.
    marker.unlink()
    try:
        report(f"Installing {', '.join(requirements)}")
        install_beside_pins(directory, tensorflow, requirements, lock)
    except subprocess.CalledProcessError as error:
        if error.returncode > 0:
            marker.touch()
        raise
    stored = map(without_tokens, added_packages(directory) + requirements)
    by_name = {package_name(requirement): requirement for requirement in stored}
    directory.with_name(ADDED_PACKAGES).write_text("".join(f"{line}\n" for line in by_name.values()))
    marker.touch()


def restore_added(directory: Path, tensorflow: str, lock: int) -> None:
    for requirement in added_packages(directory):
        report(f"Installing {requirement}")
        try:
            install_beside_pins(directory, tensorflow, [requirement], lock)
        except subprocess.CalledProcessError:
            report(f"Warning: {requirement} could not be installed again. Run 'tensorhelm install' on it to see why.")


def build(directory: Path, tensorflow: str, lock: int) -> None:
    if problem := system.missing_runtime():
        sys.exit(problem)
    # Without the marker, whatever is here was left by an interrupted install.
    shutil.rmtree(directory, ignore_errors=True)
    uv = shutil.which("uv")
    report(f"Creating the environment with {'uv' if uv else 'venv and pip'}")
    create = [uv, "venv", "--python", sys.executable] if uv else [sys.executable, "-I", "-m", "venv"]
    run([*create, str(directory)], lock)
    report(f"Installing {tensorflow}")
    (directory / REQUIREMENTS.name).write_text(pins_for(tensorflow))
    install(directory, [tensorflow, "--requirement", REQUIREMENTS.name], lock)
    restore_added(directory, tensorflow, lock)
    report("Checking the installation")
    # The sidecar ignores the user's Keras settings, so they must not fail the check.
    variables = {name: value for name, value in os.environ.items() if not name.startswith("KERAS_")}
    # This import also compiles the modules that every later start needs.
    check = subprocess.run(
        [str(system.python_in(directory)), "-I", "-c", "import keras, msgspec, tensorflow, zmq"],
        capture_output=True,
        text=True,
        errors="replace",
        env={**variables, "KERAS_BACKEND": "tensorflow", "KERAS_HOME": str(directory)},
    )
    if check.returncode != 0:
        sys.exit(f"TensorFlow was installed but can't be imported (status {check.returncode}):\n{check.stderr}")
    (directory / READY_MARKER).touch()


def acquire_lock(directory: Path) -> int:
    """The kernel releases the lock when its holders die, so it is never stale."""
    directory.parent.mkdir(parents=True, exist_ok=True)
    file = Path(f"{directory}.lock")
    try:
        return system.lock(file, wait=False, mode=0o600)
    except BlockingIOError:
        report("Waiting for another process that is building the same environment")
        return system.lock(file, wait=True, mode=0o600)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("directory", type=Path)
    parser.add_argument("tensorflow", help="the TensorFlow requirement for this platform")
    parser.add_argument("--add", nargs="+", help="the user's own packages")
    arguments = parser.parse_args()
    directory: Path = arguments.directory
    try:
        lock = acquire_lock(directory)
        if not ((directory / READY_MARKER).exists() and system.python_in(directory).exists()):
            build(directory, arguments.tensorflow, lock)
        if arguments.add:
            add(directory, arguments.tensorflow, arguments.add, lock)
    except subprocess.CalledProcessError as error:
        sys.exit(f"The installer exited with status {error.returncode}.")
    except OSError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()

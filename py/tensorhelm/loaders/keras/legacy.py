"""Gets tf-keras (Keras 2) when a file needs it. It lives beside Keras 3, and `tf.keras` stays what it was."""

import fcntl
import importlib
import importlib.util
import shutil
import subprocess
import sys
import threading
from pathlib import Path
from typing import Any

import tensorflow as tf

from tensorhelm.errors import TensorhelmError

INSTALL_SECONDS = 600

_importing = threading.Lock()


def managed_environment() -> Path | None:
    """The environment that TensorFlow was imported from, if bootstrap.py built it."""
    marked = (folder for folder in Path(tf.__file__).parents if (folder / "ready").is_file())
    return next((folder for folder in marked if folder.parent.name == "tensorhelm"), None)


def _run_installer(requirement: str, target: Path, lock: int) -> None:
    # An environment that uv made has no pip.
    uv = None if importlib.util.find_spec("pip") else shutil.which("uv")
    pip = [sys.executable, "-I", "-m", "pip", "install", "--no-input", "--no-user", "--disable-pip-version-check"]
    installer = [uv, "pip", "install", "--python", sys.executable] if uv else pip
    subprocess.run(
        [*installer, "--no-deps", "--target", str(target), requirement],
        check=True,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=INSTALL_SECONDS,
        # An installer that outlives the sidecar must go on keeping others out.
        pass_fds=[lock],
    )


def install(requirement: str, directory: Path) -> None:
    """Afterwards `directory` is either complete or absent."""
    unfinished = directory.with_name(f"{directory.name}.partial")
    try:
        directory.parent.mkdir(parents=True, exist_ok=True)
        with open(f"{directory}.lock", "w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            if not directory.exists():
                shutil.rmtree(unfinished, ignore_errors=True)
                _run_installer(requirement, unfinished, lock.fileno())
                unfinished.rename(directory)
    except (OSError, subprocess.SubprocessError) as error:
        output = (getattr(error, "stderr", None) or str(error).encode()).decode(errors="replace").strip()[-1000:]
        raise TensorhelmError(
            "ENVIRONMENT_FAILED",
            f"This model needs tf-keras (Keras 2), which could not be installed in {directory}:\n{output}\n"
            f'Mend the cause, or install it yourself: {sys.executable} -m pip install --no-deps "{requirement}"',
        ) from error


def _provide() -> None:
    release = ".".join(tf.__version__.split(".")[:2])
    requirement = f"tf-keras=={release}.*"
    environment = managed_environment()
    if environment is None:
        raise TensorhelmError(
            "PYTHON_UNSUITABLE",
            "This model needs tf-keras (Keras 2), and tensorhelm installs nothing for an interpreter that you named. "
            f'Install it with: {sys.executable} -m pip install --no-deps "{requirement}"',
        )
    # Beside the environment, where it survives a rebuild and no half-finished install can break the rest.
    directory = environment.with_name(f"tf-keras-{release}")
    if not directory.exists():
        install(requirement, directory)
    sys.path.append(str(directory))


def import_tf_keras() -> Any:
    """The `tf_keras` module. For the managed environment it is installed on first use."""
    with _importing:
        importlib.invalidate_caches()
        if importlib.util.find_spec("tf_keras") is None:
            _provide()
            importlib.invalidate_caches()
        return importlib.import_module("tf_keras")

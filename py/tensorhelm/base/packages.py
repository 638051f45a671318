"""Python packages that only some features need. Each is fetched on first use, and kept beside the environment."""

import importlib
import importlib.util
import os
import shlex
import shutil
import subprocess
import sys
import threading
import zlib
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import tensorflow as tf

from tensorhelm.base import system
from tensorhelm.base.errors import TensorhelmError
from tensorhelm.base.urls import without_tokens

INSTALL_SECONDS = 600
DOWNLOADS_FORBIDDEN = "TENSORHELM_OFFLINE forbids downloads"


def is_offline() -> bool:
    """A value that is not clearly a no is a ban. ts/common/offline.ts has the same rule."""
    return os.environ.get("TENSORHELM_OFFLINE", "").lower() not in ("", "0", "false", "no", "off")


def managed_environment() -> Path | None:
    """The environment that TensorFlow was imported from, if bootstrap.py built it."""
    marked = (folder for folder in Path(tf.__file__).parents if (folder / "ready").is_file())
    return next((folder for folder in marked if folder.parent.name == "tensorhelm"), None)


def _run_installer(requirements: list[str], target: Path, lock: int) -> None:
    # An environment that uv made has no pip.
    uv = None if importlib.util.find_spec("pip") else shutil.which("uv")
    pip = [sys.executable, "-I", "-m", "pip", "install", "--no-input", "--no-user", "--disable-pip-version-check"]
    installer = [uv, "pip", "install", "--python", sys.executable] if uv else pip
    subprocess.run(
        [*installer, "--no-deps", "--target", str(target), *requirements],
        check=True,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=INSTALL_SECONDS,
        # An installer that outlives the sidecar must go on keeping others out.
        **system.inheriting(lock),
    )


_refreshing = threading.Lock()


def refresh_imports() -> None:
    """A package may have been installed since the last import. Python's own refresh fails if two run at once."""
    with _refreshing:
        importlib.invalidate_caches()


@dataclass(frozen=True)
class Package:
    module: str
    name: str
    version: str
    # The subject of "... needs NAME" in an error.
    needed_by: str
    # Pins of all that it needs beyond the environment. Nothing is resolved, so nothing there is ever replaced.
    dependencies: tuple[str, ...] = ()
    # Whether one copy serves every version of Python.
    is_pure: bool = False
    _importing: threading.Lock = field(default_factory=threading.Lock, compare=False, repr=False)

    def load(self) -> Any:
        """The module, fully imported. Any number of threads and processes may ask at once."""
        with self._importing:
            self.provide()
            return importlib.import_module(self.module)

    def provide(self) -> None:
        """Puts it on `sys.path`, and imports nothing."""
        refresh_imports()
        if importlib.util.find_spec(self.module) is None:
            sys.path.append(str(self._fetch()))

    def _fetch(self) -> Path:
        requirements = [f"{self.name}=={self.version}", *self.dependencies]
        command = shlex.join([sys.executable, "-m", "pip", "install", "--no-deps", *requirements])
        needs = f"{self.needed_by} needs {self.name}"
        if (environment := managed_environment()) is None:
            message = f"{needs}, and tensorhelm installs nothing for an interpreter that you named."
            raise TensorhelmError("PYTHON_UNSUITABLE", f"{message} Install it with: {command}")
        variant = " ".join((*self.dependencies, *(() if self.is_pure else (sys.implementation.cache_tag,))))
        suffix = f"-{zlib.crc32(variant.encode()):08x}" if variant else ""
        # Beside the environment, where it survives a rebuild and no half-finished install can break the rest.
        directory = environment.with_name(f"{self.name}-{self.version.removesuffix('.*')}{suffix}")
        if is_offline() and not directory.exists():
            message = f"{needs}, which is not in the cache, and {DOWNLOADS_FORBIDDEN}."
            advice = f"Run this once without it, or install it yourself: {command}"
            raise TensorhelmError("ENVIRONMENT_FAILED", f"{message} {advice}")
        try:
            if not directory.exists():
                _install(requirements, directory)
        except (OSError, subprocess.SubprocessError) as error:
            output = (getattr(error, "stderr", None) or str(error).encode()).decode(errors="replace")
            raise TensorhelmError(
                "ENVIRONMENT_FAILED",
                f"{needs}, which could not be installed in {directory}:\n{without_tokens(output).strip()[-1000:]}\n"
                f"Mend the cause, or install it yourself: {command}",
            ) from error
        return directory


def _install(requirements: list[str], directory: Path) -> None:
    """Afterwards `directory` is either complete or absent."""
    unfinished = directory.with_name(f"{directory.name}.partial")
    lock = system.lock(Path(f"{directory}.lock"), wait=True)
    try:
        if not directory.exists():
            shutil.rmtree(unfinished, ignore_errors=True)
            _run_installer(requirements, unfinished, lock)
            system.patiently(lambda: unfinished.rename(directory))
    finally:
        os.close(lock)


_FOR_PYTHON = (
    ("filelock==4.7.0", "httpcore2==2.18.2", "httpx2==2.18.2")
    if sys.version_info >= (3, 11)
    else ("filelock==4.1.0", "httpcore2==2.14.0", "httpx2==2.14.0", "exceptiongroup==1.3.2", "tomli==2.5.0")
)
_HUB_DEPENDENCIES = (
    "anyio==4.16.0", "click==8.5.1", "colorama==0.4.6", "fsspec==2026.9.0", "h11==0.16.0", "hf-xet==1.8.2",
    "pyyaml==6.0.5", "tqdm==4.70.2", "truststore==0.10.5", *_FOR_PYTHON,
)  # fmt: skip
_RELEASE = ".".join(tf.__version__.split(".")[:2])

HUB_CLIENT = Package("huggingface_hub", "huggingface-hub", "2.8.0", "A model of the hub", _HUB_DEPENDENCIES)
# The last release that runs on Python 3.10.
TOKENIZERS = Package("tokenizers", "tokenizers", "0.22.2", "A text model of the hub")
TF_KERAS = Package("tf_keras", "tf-keras", f"{_RELEASE}.*", "A model of Keras 2", is_pure=True)
ONNX = Package("onnx", "onnx", "1.23.2", "Export to ONNX")
# The oldest version that the runtime accepts, so that what passes here runs in every later one.
ONNX_RUNTIME = Package("onnxruntime", "onnxruntime", "1.23.2", "Export to ONNX")
TF2ONNX = Package("tf2onnx", "tf2onnx", "1.17.0", "Export to ONNX", is_pure=True)


def provide_all() -> None:
    """Fetches every package of this module, for a machine that will have no network."""
    for package in [value for value in globals().values() if isinstance(value, Package)]:
        package.provide()

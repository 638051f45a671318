"""Keeps the user's own Keras settings out of this process, so that a model computes the same on every machine.

Keras, tf-keras and TensorFlow read keras.json as they are imported, and fail on some of its values. Another KERAS_HOME
would avoid that, but would also move the datasets and weights that they download for the user's Python code.
"""

import builtins
import contextlib
import io
import os
import sys
from collections.abc import Iterator, Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType
from typing import IO, Any

_READERS = ("keras.src.backend.config", "tf_keras.src.backend", "tensorflow.python.keras.backend")


def _open_without_settings(path: str, mode: str = "r", **options: Any) -> IO[Any]:
    if mode == "r" and os.path.basename(path) == "keras.json":
        return io.StringIO("{}")
    return builtins.open(path, mode, **options)


class _Loader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        vars(module)["open"] = _open_without_settings
        try:
            super().exec_module(module)
        finally:
            del vars(module)["open"]


class _Finder:
    @staticmethod
    def find_spec(name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path, target) if name in _READERS else None
        if spec and spec.origin and isinstance(spec.loader, SourceFileLoader):
            spec.loader = _Loader(name, spec.origin)
        return spec


@contextlib.contextmanager
def default_keras_settings() -> Iterator[None]:
    """For the import of Keras. keras.json stays hidden afterwards, from a tf-keras that is imported later."""
    sys.meta_path.insert(0, _Finder())
    os.environ["KERAS_BACKEND"] = "tensorflow"
    names = [name for name in os.environ if name.startswith("KERAS_") and name not in ("KERAS_BACKEND", "KERAS_HOME")]
    hidden = {name: os.environ.pop(name) for name in names}
    try:
        yield
    finally:
        os.environ.update(hidden)

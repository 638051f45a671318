"""Calls a function in the user's own Python file, with the arguments that it names."""

import contextlib
import inspect
import traceback
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from tensorhelm import specs
from tensorhelm.base.errors import InputError, ModelError, TensorhelmError, essence
from tensorhelm.base.protocol.embedded import PythonFunction
from tensorhelm.foreign.loaders.keras.legacy import import_tf_keras
from tensorhelm.private import tf1
from tensorhelm.process.live.objects import load_lock, load_module

# A file is imported once, so what it asked for then is remembered.
_with_tf1_shapes: set[str] = set()


class UserFunction:
    def __init__(self, request: PythonFunction, offered: Sequence[str]) -> None:
        """`offered` are the arguments that it may ask for."""
        self._request = request
        self.name = request.name
        tf1.provide_tf1(specs, import_tf_keras)
        tf1.wishes.tf1_shapes = False
        # Only the thread that imports the file learns its wishes, so the others wait until those are noted.
        with self._locating(f'Importing "{request.file}"'), load_lock(request.file):
            module = load_module(request.file)
            if tf1.wishes.tf1_shapes:
                _with_tf1_shapes.add(module.__name__)
        self._has_tf1_shapes = module.__name__ in _with_tf1_shapes
        self._function: Any = getattr(module, request.name, None)
        if not callable(self._function):
            own = (name for name, value in vars(module).items() if getattr(value, "__module__", "") == module.__name__)
            message = f'"{request.file}" has no function "{request.name}". It defines: {", ".join(own) or "none"}.'
            raise InputError("UNKNOWN_FUNCTION", message)
        parameters = inspect.signature(self._function).parameters.values()
        named = [each for each in parameters if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)]
        self.takes = [each.name for each in named if each.name in offered]
        if unknown := [each.name for each in named if each.name not in offered and each.default is each.empty]:
            message = f'{self.name} takes "{unknown[0]}", but arguments are matched by name, and the names are: '
            raise InputError("INVALID_FUNCTION", f"{message}{', '.join(offered)}.")
        if request.params and "params" not in self.takes:
            message = f'"params" were given, but {self.name} has no argument "params". Add it, or leave them out.'
            raise InputError("INVALID_OPTION", message)

    def __call__(self, **arguments: Any) -> Any:
        arguments["params"] = dict(self._request.params or {})
        shapes = tf1.tf1_shapes() if self._has_tf1_shapes else contextlib.nullcontext()
        with self._locating(self.name), shapes:
            return self._function(**{name: arguments[name] for name in self.takes})

    @contextlib.contextmanager
    def _locating(self, what: str) -> Iterator[None]:
        try:
            yield
        except (TensorhelmError, MemoryError):
            raise
        except (Exception, SystemExit) as error:
            folder = Path(self._request.file).resolve().parent
            frames = reversed(traceback.extract_tb(error.__traceback__))
            own = (f for f in frames if folder in Path(f.filename).parents and "site-packages" not in f.filename)
            lines = "".join(f"\n    at {f.name} ({f.filename}:{f.lineno})" for f in own if f.filename != __file__)
            raise ModelError(
                "PYTHON_ERROR", f"{what} failed with {type(error).__name__}: {essence(error)}{lines}"
            ) from error

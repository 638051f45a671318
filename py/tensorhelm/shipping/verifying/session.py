"""Runs a converted model in a process of its own, since a crash of ONNX Runtime must not take the weights with it."""

import contextlib
import pickle
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from tensorhelm.base.packages import ONNX_RUNTIME
from tensorhelm.shipping.converter.converting import blame
from tensorhelm.shipping.graph.freezing import Frozen


class OnnxSession:
    def __init__(self, model: bytes, frozen: Frozen) -> None:
        ONNX_RUNTIME.provide()
        self._model, self._frozen = model, frozen
        self._process: Any = None
        self.has_crashed = False

    def _ask(self, doing: str, *requests: Any) -> list[np.ndarray]:
        try:
            for request in requests:
                pickle.dump(request, self._process.stdin)
            self._process.stdin.flush()
            reply = pickle.load(self._process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            reply, self.has_crashed = f"it crashed with status {self._process.wait()}", True
            self.close()
        if isinstance(reply, str):
            raise blame(RuntimeError(reply), self._frozen, doing)
        return list(reply)

    def open(self) -> None:
        if self._process:
            return
        command = [sys.executable, "-I", str(Path(__file__).with_name("onnx_process.py"))]
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        try:
            self._ask("to load in ONNX Runtime", sys.path, self._model)
        except BaseException:
            self.close()
            raise

    def run(self, fetches: Sequence[str], feeds: dict[str, Any]) -> list[np.ndarray]:
        self.open()
        return self._ask("in ONNX Runtime", (list(fetches), {name: np.array(value) for name, value in feeds.items()}))

    def close(self) -> None:
        process, self._process = self._process, None
        if process:
            process.kill()
            with contextlib.suppress(OSError):
                process.communicate()

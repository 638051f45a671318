"""Values as they cross to and from proxies: scalars as themselves, and all else as a list of a tag and its parts."""

import weakref
from collections.abc import Callable, Mapping, Sequence
from typing import Any, get_args

import keras
import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import InputError
from tensorhelm.base.protocol.base import DType
from tensorhelm.base.protocol.live import ForgetCallback, PythonCallback
from tensorhelm.process.live.objects import Proxied, follow, proxied
from tensorhelm.process.live.runner import Runner
from tensorhelm.process.values import from_tensorflow, to_tensorflow
from tensorhelm.process.wire.client import Client
from tensorhelm.process.wire.codec import Sparse, WireValue

MAX_SAFE_INTEGER = 2**53 - 1


def _to_wire_tensor(value: Any) -> WireValue:
    if not isinstance(value, np.ndarray):
        return from_tensorflow(value)
    array = np.array(value, value.dtype.newbyteorder("="))
    is_text = array.dtype.kind in "OSU" and all(isinstance(item, str | bytes) for item in array.flat)
    if not is_text and array.dtype.name not in get_args(DType):
        raise InputError("UNSUPPORTED_VALUE", f"An array of dtype {array.dtype} can't be a tensor. Try its tolist().")
    return array


class Translator:
    """Serves one client."""

    def __init__(self, client: Client, runner: Runner) -> None:
        self._client = client
        self._runner = runner

    def from_node(self, value: Any, tensors: Sequence[WireValue]) -> Any:
        match value:
            case ["list", items]:
                return [self.from_node(item, tensors) for item in items]
            case ["dict", entries]:
                return {key: self.from_node(item, tensors) for key, item in entries}
            case ["integer", digits]:
                return int(digits)
            case ["tensor", index]:
                tensor = tensors[index]
                return to_tensorflow(tensor) if isinstance(tensor, Sparse) else np.require(tensor, None, ["A", "W"])
            case ["object", handle, path]:
                return follow(proxied(self._client, handle), path)
            case ["function", number]:
                return self._callback(number)
        return value

    def by_reference(self, value: Any) -> Any:
        """Scalars are copied, and anything else becomes a proxy."""
        if isinstance(value, np.generic) and value.dtype.kind in "biuf":
            value = value.item()
        if value is None or isinstance(value, bool):
            return value
        if isinstance(value, int):
            return int(value) if abs(value) <= MAX_SAFE_INTEGER else ["integer", str(int(value))]
        if isinstance(value, float):
            return float(value)
        if isinstance(value, str):
            return str.__str__(value)
        return ["object", self._client.keep(Proxied(value))]

    def by_value(self, value: Any, tensors: list[WireValue]) -> Any:
        """Containers, bytes and tensors are copied too."""
        if isinstance(value, Mapping):
            return ["dict", [[str(key), self.by_value(item, tensors)] for key, item in value.items()]]
        if isinstance(value, list | tuple | set | frozenset | tf.TensorShape):
            return ["list", [self.by_value(item, tensors) for item in value]]
        if isinstance(value, bytes | bytearray):
            return bytes(value)
        if isinstance(value, np.ndarray | tf.Tensor | tf.SparseTensor | tf.Variable | keras.Variable):
            tensors.append(_to_wire_tensor(value))
            return ["tensor", len(tensors) - 1]
        return self.by_reference(value)

    def _callback(self, number: int) -> Callable[..., Any]:
        def javascript_function(*args: Any, **keywords: Any) -> Any:
            values = [self.by_reference(item) for item in args]
            if keywords:
                values.append(["dict", [[key, self.by_reference(item)] for key, item in keywords.items()]])
            answer = self._client.ask("python.callback", PythonCallback(number, values))
            return self.from_node(*self._runner.serve_until(answer))

        weakref.finalize(javascript_function, self._client.ask, "python.forget", ForgetCallback(number))
        return tf.autograph.experimental.do_not_convert(javascript_function)  # type: ignore[no-any-return]

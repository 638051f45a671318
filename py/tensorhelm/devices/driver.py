"""Asks NVIDIA's driver through its own library, which is the one part of it that every kind of machine has."""

import ctypes
import dataclasses
import functools
from typing import Any

LIBRARY = "libcuda.so.1"
# The results of a call where there is no card, and where the library is only the stub that programs link against.
_NO_DEVICE, _STUB_LIBRARY = 100, 34
_CAPABILITY_MAJOR, _CAPABILITY_MINOR = 75, 76


class DriverError(Exception):
    pass


@dataclasses.dataclass(frozen=True)
class Card:
    name: str
    capability: tuple[int, int]
    megabytes: int


@functools.cache
def library() -> Any:
    """None where no driver is installed."""
    try:
        return ctypes.CDLL(LIBRARY)
    except OSError:
        return None


def _check(result: int, function: str) -> None:
    if result != 0:
        name = ctypes.c_char_p()
        library().cuGetErrorName(result, ctypes.pointer(name))
        raise DriverError(f"{function} gave {(name.value or b'an error').decode()} ({result})")


def _ask(function: str, *arguments: Any, kind: Any = ctypes.c_int) -> int:
    answer = kind()
    _check(getattr(library(), function)(ctypes.pointer(answer), *arguments), function)
    return int(answer.value)


def cuda_version() -> tuple[int, int] | None:
    """The newest CUDA that the driver runs."""
    try:
        version = _ask("cuDriverGetVersion") if library() else 0
    except DriverError:
        return None
    return (version // 1000, version % 1000 // 10) if version else None


def _card(device: int) -> Card:
    name = ctypes.create_string_buffer(256)
    _check(library().cuDeviceGetName(name, len(name), device), "cuDeviceGetName")
    major, minor = (_ask("cuDeviceGetAttribute", part, device) for part in (_CAPABILITY_MAJOR, _CAPABILITY_MINOR))
    size = _ask("cuDeviceTotalMem_v2", device, kind=ctypes.c_size_t)
    return Card(name.value.decode(errors="replace"), (major, minor), size >> 20)


def cards() -> list[Card]:
    """Those that CUDA shows to this process."""
    result = library().cuInit(0) if library() else _NO_DEVICE
    if result in (_NO_DEVICE, _STUB_LIBRARY):
        return []
    _check(result, "cuInit")
    return [_card(_ask("cuDeviceGet", place)) for place in range(_ask("cuDeviceGetCount"))]

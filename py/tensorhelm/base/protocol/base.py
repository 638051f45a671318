"""How methods are declared, and the types that several areas share."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

import msgspec

PROTOCOL_VERSION = 1

DType = Literal[
    "float16", "bfloat16", "float32", "float64",
    "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64",
    "complex64", "complex128", "bool", "string",
]  # fmt: skip


class Message(msgspec.Struct, rename="camel", forbid_unknown_fields=True, omit_defaults=True):
    """Fields are snake_case here and camelCase on the wire."""


class Spec(Message):
    dtype: DType
    shape: list[int | None] | None
    sparse: bool = False


class LayerSummary(Message):
    name: str
    kind: str
    shapes: list[list[int | None] | None]
    weights: int
    trainable: int


class Handle(Message):
    """Names an object that the sidecar keeps for one client until `release`."""

    handle: int


@dataclass(frozen=True)
class Method:
    params: type[Message]
    result: Any
    event: Any
    handler: str | None
    is_quick: str | None
    needs_tensorflow: bool


METHODS: dict[str, Method] = {}

Params = TypeVar("Params", bound=Message)


def method(
    name: str,
    handler: str | None,
    result: Any = None,
    *,
    event: Any = None,
    is_quick: str | None = None,
    needs_tensorflow: bool = True,
) -> Callable[[type[Params]], type[Params]]:
    """Declares a method whose parameters are the decorated class.

    `handler` is `module:function` inside this package, imported on first use, or None where Node answers.
    It gives the result, or a Future of it.
    `is_quick` names a predicate on the same arguments: when it holds, the call skips the hand-over to a worker.
    """

    def register(params: type[Params]) -> type[Params]:
        METHODS[name] = Method(params, result, event, handler, is_quick, needs_tensorflow)
        return params

    return register

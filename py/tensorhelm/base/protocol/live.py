"""Live Python objects behind pythonia proxies."""

from typing import Any, Literal

from tensorhelm.base.protocol.base import Message, method


@method("python.request", "process.live.handlers:request", Any, is_quick="process.live.handlers:only_queues")
class PythonRequest(Message):
    """Acts on what `path` reaches from the object `handle`. Values are in the form of live/values.py."""

    action: Literal["import", "view", "get", "call", "set", "length", "value", "repr", "iterate"]
    handle: int
    path: list[str | int]
    args: list[Any]


@method("python.callback", None, Any)
class PythonCallback(Message):
    function: int
    args: list[Any]


@method("python.forget", None)
class ForgetCallback(Message):
    function: int

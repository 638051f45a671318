"""Calls that compute on values with no model around them."""

from typing import Any

from tensorhelm.base.protocol.base import Handle, Message, Spec, method
from tensorhelm.base.protocol.graph import StoredFunction


@method("function.open", "training.compute.functions:open_function", Handle)
class OpenFunction(Message):
    function: StoredFunction
    inputs: list[Spec]


@method("function.run", "training.compute.functions:run_function", is_quick="training.compute.functions:is_quick")
class RunFunction(Message):
    handle: int


@method("image.decode", "training.compute.functions:decode_image_file")
class DecodeImage(Message):
    """The tensor is a string that holds the file."""

    fit: str
    channels: int
    size: list[int] | None = None


@method("layer.adapt", "training.compute.adapting:adapt", dict[str, Any])
class AdaptLayer(Message):
    """Gives the options that a layer learns. The results of `source` are its input and its other options."""

    name: str
    kind: str
    source: StoredFunction
    dataset: int
    # Where the data may never end.
    max_examples: int | None = None

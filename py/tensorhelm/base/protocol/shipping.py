"""Export to ONNX. Node verifies it with the runtime's own steps, so it takes several calls."""

from typing import Any

from tensorhelm.base.protocol.base import Message, method
from tensorhelm.base.protocol.estimator import Serving
from tensorhelm.base.protocol.models import ModelPort


class EstimatorSource(Message):
    """`serving` has one signature. `mayBeMissing` are indexes into `inputs`.

    `texts` has for each input the only texts to try on it, or none.
    """

    serving: Serving
    inputs: list[ModelPort]
    outputs: list[ModelPort]
    may_be_missing: list[int]
    texts: list[list[str]]


class LoadedSource(Message):
    handle: int
    signature: str


class Converted(Message):
    """The tensors are `batches` made batches of inputs, with a sparse one as its three parts."""

    handle: int
    # The manifest's member of that name, as JSON.
    program: str
    # For each input, the value that it has when it is left out, if any.
    defaults: list[Any]
    size: int
    sha256: str
    batches: int
    # Why TensorFlow refused a plain made batch, if it did.
    refusal: str | None = None


@method("onnx.convert", "shipping.handlers:convert", Converted)
class ConvertToOnnx(Message):
    """Takes one of the two sources, and writes nothing. `kernels` are the ops that the runtime has steps for."""

    path: str
    kernels: list[str]
    estimator: EstimatorSource | None = None
    loaded: LoadedSource | None = None


@method("onnx.run", "shipping.handlers:run")
class RunOnnx(Message):
    """From the program's feeds to its fetches, in ONNX Runtime."""

    handle: int


@method("onnx.expect", "shipping.handlers:expect")
class ExpectResults(Message):
    """Runs TensorFlow on the batch that the tensors are, and keeps its results."""

    handle: int


@method("onnx.compare", "shipping.handlers:compare")
class CompareOnnx(Message):
    """Fails unless the tensors are those results."""

    handle: int


@method("onnx.refuseStep", "shipping.handlers:refuse_step")
class RefuseStep(Message):
    """Fails with the op and the user's line of a step, counted through `before` and then `after`."""

    handle: int
    step: int
    reason: str


class QuantizedOnnx(Message):
    size: int
    sha256: str
    weights: int
    integer_products: bool


@method("onnx.quantize", "shipping.handlers:quantize", QuantizedOnnx)
class QuantizeOnnx(Message):
    """Makes an 8-bit model of the converted one. It is what runs and is published from then on."""

    handle: int
    integer_products: bool


@method("onnx.publish", "shipping.handlers:publish")
class PublishOnnx(Message):
    handle: int
    path: str
    manifest: str
    types: str

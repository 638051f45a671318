"""Models made elsewhere."""

from typing import Literal

from tensorhelm.base.protocol.base import LayerSummary, Message, Spec, method


class ModelPort(Message):
    """An input or an output of a signature."""

    key: str
    spec: Spec
    optional: bool = False
    # The scale and the zero point of a quantized tensor.
    quantization: tuple[float, int] | None = None


class ExampleFeatureInfo(Message):
    """What a graph's parser expects of a tf.Example. `count` is absent for a list of any length."""

    key: str
    dtype: Literal["float32", "int64", "string"]
    required: bool = False
    count: int | None = None


class SignatureInfo(Message):
    name: str
    inputs: list[ModelPort]
    outputs: list[ModelPort]
    stateful: bool = False
    features: list[ExampleFeatureInfo] | None = None


class ModelInfo(Message):
    """`path` names exactly what was opened, such as one version, and `stamp` changes when its files do."""

    format: str
    path: str
    stamp: str
    signatures: list[SignatureInfo]
    tags: list[str]
    # Why there are no signatures.
    remark: str | None = None
    # Absent for a tensorhelm model directory, which Node opens as an estimator.
    handle: int | None = None
    # The names of the classes, in the order of the scores.
    labels: list[str] | None = None


@method("loaded.open", "foreign.loaders.handlers:open_model", ModelInfo)
class LoadModel(Message):
    """With `inspect`, a model that has variables but can't predict is opened too."""

    path: str
    inputs: list[str] | None = None
    outputs: list[str] | None = None
    tags: list[str] | None = None
    allow_code: bool = False
    custom_objects: str | None = None
    inspect: bool = False


@method("loaded.run", "foreign.loaders.handlers:run", is_quick="foreign.loaders.handlers:is_quick")
class RunModel(Message):
    """The tensors are the signature's inputs in order, but for the optional ones at the indexes in `omitted`."""

    handle: int
    signature: str
    omitted: list[int] | None = None


@method("loaded.variables", "foreign.loaders.handlers:list_variables", list[ModelPort])
class ListModelVariables(Message):
    handle: int


@method("loaded.variable", "foreign.loaders.handlers:read_variable")
class ReadModelVariable(Message):
    handle: int
    name: str


@method("loaded.summary", "foreign.loaders.handlers:summary", list[LayerSummary])
class SummarizeModel(Message):
    handle: int


@method("loaded.resetState", "foreign.loaders.handlers:reset_state")
class ResetModelState(Message):
    handle: int

"""Makes bundles: the assets that the nodes `embedded` and `embeddedCall` run. Each lasts as long as its handle."""

from typing import Any

import msgspec

from tensorhelm.base.protocol.base import Message, Spec, method


class KerasApplication(Message):
    """`weights` is "imagenet", a file, or absent for random ones."""

    weights: str | None
    include_top: bool | None = None
    input_shape: list[int | None] | None = None
    pooling: str | None = None
    classes: int | None = None


class ModelSource(Message):
    """A live `proxy`, or else a path, or else the name of one of `keras.applications`."""

    name: str
    path: str
    application: KerasApplication
    # The options that were given for an application.
    application_options: list[str]
    proxy: int | None = None
    allow_code: bool = False
    custom_objects: str | None = None
    seed: int = 0


class EmbeddedLayer(Message):
    """Its parts are `inference` and, if it is trainable, `training`.

    After the `outputs`, those of a penalized layer give all penalties, and then those of the activity alone.
    """

    handle: int
    asset: str
    inputs: list[str]
    outputs: list[str]
    penalized: bool


@method("embedded.layer", "foreign.embedded.handlers:embed_layer", EmbeddedLayer | None)
class EmbedLayer(Message):
    """Gives nothing for a model directory, which Node opens for `embedded.ownModel`."""

    source: ModelSource
    trainable: bool
    inputs: list[str] | None = None
    outputs: list[str] | None = None


@method("embedded.ownModel", "training.estimator.as_layer:embed", EmbeddedLayer)
class EmbedOwnModel(Message):
    model: int
    trainable: bool
    input_names: list[str]
    output_keys: list[str]
    outputs: list[str] | None = None


class ImageEncoder(Message):
    """Its part `inference` takes pixels of [batch, *size, 3], from 0 to 255, and gives [batch, width]."""

    handle: int
    asset: str
    name: str
    size: list[int]
    width: int


@method("embedded.imageEncoder", "foreign.embedded.handlers:embed_image_encoder", ImageEncoder)
class EmbedImageEncoder(Message):
    source: ModelSource
    trainable: bool
    output: str | None = None
    pixel_range: list[float] | None = None


class EmbeddedTrace(Message):
    """The part of the same name takes the model's `inputs`. It gives the loss or the predictions, then the summaries.

    `structure` and `signatures` arrange the predictions. The part `metrics` gives each metric's value, from `state`.
    For training, the part `trainMetrics` gives them from the totals of the train part's result at `sums`.
    """

    inputs: list[int]
    summaries: int = 0
    structure: Any = None
    signatures: dict[str, dict[str, int]] = msgspec.field(default_factory=dict)
    # Which of the results are sparse.
    sparse: list[int] = msgspec.field(default_factory=list)
    metrics: list[str] = msgspec.field(default_factory=list)
    # Keras's or TensorFlow's name for what a metric computes, where it is one of theirs.
    metric_kinds: dict[str, str] = msgspec.field(default_factory=dict)
    state: list[str] = msgspec.field(default_factory=list)
    sums: int | None = None


class EmbeddedModel(Message):
    handle: int
    asset: str
    traces: dict[str, EmbeddedTrace]


class ElementLayout(Message):
    structure: Any
    specs: list[Spec]


class DescribedObject(Message):
    """An optimizer or a schedule, in the terms of the `tf` namespace."""

    kind: str
    options: dict[str, Any]
    schedule: "DescribedObject | None" = None


class OpenedKerasModel(Message):
    handle: int
    inputs: list[Spec]
    input_names: list[str]
    output_names: list[str]
    optimizer: DescribedObject | None = None


@method("embedded.openKeras", "foreign.embedded.handlers:open_keras", OpenedKerasModel)
class OpenKerasModel(Message):
    """Each setting replaces the one that the model was compiled with. With `hasOptimizer`, none is described."""

    source: ModelSource
    optimizer: str | None = None
    has_optimizer: bool = False
    loss: Any = None
    metrics: Any = None


@method("embedded.keras", "foreign.embedded.handlers:embed_keras", EmbeddedModel)
class EmbedKerasModel(Message):
    handle: int
    element: ElementLayout


class PythonFunction(Message):
    file: str
    name: str
    params: Any = None


@method("embedded.checkPython", "foreign.embedded.handlers:check_python")
class CheckPythonModel(Message):
    function: PythonFunction


@method("embedded.python", "foreign.embedded.handlers:embed_python", EmbeddedModel)
class EmbedPythonModel(Message):
    function: PythonFunction
    element: ElementLayout
    config: dict[str, Any]
    model_dir: str
    seed: int


class PythonInput(Message):
    handle: int
    structure: Any
    sparse: list[bool]


@method("dataset.openPython", "foreign.embedded.from_python.input_functions:open_input", PythonInput)
class OpenPythonInput(Message):
    """Keeps an `input_fn` for a `python` stage."""

    function: PythonFunction
    mode: str | None = None

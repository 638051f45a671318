"""Estimators. The sidecar runs steps and moves weights; TypeScript decides when.

docs/reference/format.md describes the model.
"""

from typing import Any, Literal

import msgspec

from tensorhelm.base.protocol.base import Handle, LayerSummary, Message, Spec, method
from tensorhelm.base.protocol.datasets import Elements
from tensorhelm.base.protocol.graph import Graph, StoredFunction

TraceName = Literal["train", "evaluate", "predict", "predictTraining"]
Precision = Literal["float32", "mixed_bfloat16", "mixed_float16"]


class StoredMetric(Message):
    """Without `update`, `value` is a streaming metric or a tensor that is averaged.

    In the train trace, `update` gives sums, and `value` is computed from their totals.
    """

    name: str
    value: Any
    update: Any = None


class StoredSignature(Message):
    name: str
    outputs: list[tuple[str, Any]]


class StoredTrace(Message):
    """One call of the model function, and the spec of its mode. `graph` is an index."""

    graph: int
    loss: Any = None
    train_op: Any = None
    metrics: list[StoredMetric] = msgspec.field(default_factory=list)
    outputs: list[Any] = msgspec.field(default_factory=list)
    structure: Any = None
    signatures: list[StoredSignature] = msgspec.field(default_factory=list)


class StoredInput(Message, forbid_unknown_fields=False):
    structure: Any
    specs: list[Spec]
    data_keys: list[str] | None = None
    # Inputs that a row or a tf.Example may leave out, which makes them NaN or empty text.
    optional: list[int] = msgspec.field(default_factory=list)
    # Whether elements are [x, y] or [x, y, weights]. Then weights that are left out are 1.
    supervised: bool = False


class StoredModel(Message, forbid_unknown_fields=False):
    """The parts of model.json that the sidecar reads. They are alike in every version, and Node checks the rest."""

    format: Literal["tensorhelm"]
    format_version: int
    params: Any
    precision: Precision
    input: StoredInput
    graphs: list[Graph]
    traces: dict[str, StoredTrace]
    # The version of tensorhelm that made the graphs.
    traced_by: str | None = None
    # A checkpoint may hold these though the model lacks them.
    retired_variables: tuple[str, ...] = ()
    # A checkpoint may lack these though the model has them.
    added_variables: tuple[str, ...] = ()


class OutputInfo(Message):
    spec: Spec
    inputs: list[int]


class TraceInfo(Message):
    """`inputs` are those that the loss, train op, metrics and summaries need."""

    inputs: list[int]
    outputs: list[OutputInfo]
    signature_inputs: list[list[int]]


class OpenedModel(Message):
    handle: int
    traces: dict[str, TraceInfo]
    # Whether a layer carries a state from call to call.
    stateful: bool = False


@method("model.open", "training.estimator.handlers:open_model", OpenedModel)
class OpenModel(Message):
    """`model` is the text of a model.json. Assets that the sidecar doesn't hold are read from `directory`."""

    model: str
    seed: int
    xla: bool | None = None
    trusted: bool = False
    directory: str | None = None


class Digests(Message):
    """Equal for models whose loss, and whose train step, compute the same."""

    loss: str
    step: str


@method("model.digests", "training.estimator.networks:digests", Digests)
class ReadDigests(Message):
    model: int


class Progress(Message):
    """The work of one call so far. `lossSum` is over the examples."""

    steps: int
    examples: float
    loss_sum: float
    global_step: int
    done: bool = False
    # What `model.metrics` takes. Those of several calls add up.
    metric_sums: list[float] = msgspec.field(default_factory=list)


@method("model.metrics", "training.estimator.handlers:training_metrics", list[tuple[str, Any]])
class ReadTrainingMetrics(Message):
    model: int
    sums: list[float]


class Feed(Message):
    """Gives an input of the model one leaf of an element."""

    input: int
    leaf: int


@method("model.train", "training.estimator.training:train", Progress, event=Progress)
class Train(Message):
    """Ends after `steps`, at the end of the data, or when it is cancelled, with the slice that is running."""

    model: int
    cursor: int
    feeds: list[Feed]
    log_dir: str
    summary_steps: int
    steps: int | None = None
    mirrored: bool = False
    # By class id.
    class_weight: list[float] | None = None


@method(
    "model.trainOnBatch",
    "training.estimator.one_batch:train_on_batch",
    Progress,
    is_quick="training.estimator.one_batch:is_quick",
)
class TrainOnBatch(Message):
    """The tensors are the model's `inputs`."""

    model: int
    inputs: list[int]
    log_dir: str
    summary_steps: int
    mirrored: bool = False


@method("model.summary", "training.estimator.handlers:summary", list[LayerSummary])
class Summarize(Message):
    model: int


@method("model.plan", "training.estimator.handlers:plan", list[str])
class DescribePlan(Message):
    """Gives a phrase for each choice of how the model trains."""

    model: int


@method("model.resetState", "training.estimator.handlers:reset_state")
class ResetState(Message):
    model: int


@method("model.step", "training.estimator.handlers:read_step", int)
class ReadStep(Message):
    model: int


@method("model.log", "training.estimator.handlers:log")
class LogLoss(Message):
    """Logs the mean loss of the steps that have not been logged yet, if there are any."""

    model: int
    log_dir: str


@method("model.logScores", "training.estimator.evaluation:log_scores")
class LogScores(Message):
    """Logs the results of an evaluation that Node has scored."""

    model: int
    log_dir: str
    scalars: list[tuple[str, float]]


class AddedMetrics(Message):
    """A graph whose inputs are the element's leaves and then the predictions of `outputs`."""

    graph: Graph
    inputs: list[Spec]
    outputs: list[int]
    metrics: list[StoredMetric]


@method("evaluation.open", "training.estimator.handlers:open_evaluation", Handle)
class OpenEvaluation(Message):
    """Resets the metrics. A model can run one evaluation at a time."""

    model: int
    cursor: int
    feeds: list[Feed]
    log_dir: str
    added: AddedMetrics | None = None


@method("evaluation.run", "training.estimator.handlers:run_evaluation", Progress, event=Progress)
class RunEvaluation(Message):
    handle: int
    steps: int | None = None


@method("evaluation.finish", "training.estimator.handlers:finish_evaluation", list[tuple[str, Any]])
class FinishEvaluation(Message):
    """Gives each metric as a number or as nested lists, and logs the numbers."""

    handle: int


@method("predictor.open", "training.estimator.handlers:open_predictor", Handle)
class OpenPredictor(Message):
    """`outputs` are indexes into those of the trace."""

    model: int
    trace: TraceName
    outputs: list[int]


@method(
    "predictor.run", "training.estimator.handlers:predict", is_quick="training.estimator.handlers:is_quick_prediction"
)
class Predict(Message):
    """The tensors are the inputs that the outputs need, in the order of their indexes."""

    handle: int


@method("predictor.read", "training.estimator.handlers:predict_from", Elements)
class PredictFrom(Message):
    handle: int
    cursor: int
    feeds: list[Feed]


class ExportedSignature(Message):
    """`signature` is an index into those of the predict trace. Without it, `keys` name the trace's outputs."""

    name: str
    signature: int | None = None
    keys: list[str] = msgspec.field(default_factory=list)
    # Which of the trace's outputs `keys` are for, if not all.
    outputs: list[int] | None = None


class ServingInput(Message):
    """A function from the named placeholders to the model's `inputs`."""

    function: StoredFunction
    placeholders: list[tuple[str, Spec]]
    feeds: list[Feed]


class Serving(Message):
    """What every kind of export is given. `inputNames` is by input index."""

    model: int
    base_dir: str
    input_names: list[str]
    signatures: list[ExportedSignature]
    parse_examples: bool = False
    # The inputs that are in seconds. A tf.Example has them as int64, since its floats are too coarse.
    seconds: list[int] = msgspec.field(default_factory=list)
    serving_input: ServingInput | None = None


@method("model.export", "training.estimator.saved_model:export", str)
class Export(Serving):
    """A SavedModel. The result is the new directory."""

    assets_extra: list[tuple[str, str]] = msgspec.field(default_factory=list)
    as_text: bool = False

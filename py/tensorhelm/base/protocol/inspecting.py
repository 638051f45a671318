"""Looking inside a model. None of these calls changes a variable."""

from tensorhelm.base.protocol.base import Message, Spec, method
from tensorhelm.base.protocol.estimator import Feed, TraceName
from tensorhelm.base.protocol.graph import Graph


@method("graph.specs", "graph.handlers:probe_specs", list[list[Spec]])
class ProbeSpecs(Message):
    """Gives those of each node's results."""

    graph: Graph
    inputs: list[Spec]


@method("model.specs", "training.inspecting.values:specs", list[list[Spec]])
class ReadSpecs(Message):
    """Gives those of each node's results, in the train trace."""

    model: int


@method("model.activations", "training.inspecting.values:activations", list[str])
class ReadActivations(Message):
    """The tensors are the model's `inputs`. Gives all names, and in their order the tensors of those in `names`."""

    model: int
    inputs: list[int]
    names: list[str] | None = None


@method("loaded.activations", "foreign.loaders.handlers:activations", list[str])
class ReadLoadedActivations(Message):
    """As `model.activations`, on the inputs of the one signature."""

    handle: int
    names: list[str] | None = None


@method("model.gradients", "training.inspecting.values:gradients", list[str])
class ReadGradients(Message):
    """The tensors are the model's `inputs`. Gives the names of the trainable variables, and a tensor for each."""

    model: int
    trace: TraceName
    inputs: list[int]


class TimedLine(Message):
    """`seconds` are for one step."""

    name: str
    seconds: float
    site: str | None = None


@method("model.profile", "training.inspecting.profiling:profile", list[TimedLine])
class ProfileSteps(Message):
    """Gives nothing if the cursor has no batch."""

    model: int
    cursor: int
    feeds: list[Feed]
    steps: int

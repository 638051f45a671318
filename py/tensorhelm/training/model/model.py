"""A stored model, built: its traces over one store of variables."""

import contextlib
import functools
import threading
import types
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar, cast

import msgspec
import tensorflow as tf

from tensorhelm.base.errors import CheckpointError, ModelError, Warn
from tensorhelm.base.protocol import estimator as protocol
from tensorhelm.base.protocol.base import Spec
from tensorhelm.graph.core import assets
from tensorhelm.graph.core.builder import as_tensor
from tensorhelm.graph.core.host import Declaration, Host, feedable_nodes
from tensorhelm.graph.core.program import Program, bad_graph, reference_to
from tensorhelm.graph.finite.guard import Guard, name_inputs
from tensorhelm.graph.mistakes.losses import Mistake
from tensorhelm.graph.mistakes.ranges import check_ranges
from tensorhelm.graph.mistakes.review import find_mistakes
from tensorhelm.graph.ops.optimizers import check_loss
from tensorhelm.graph.speed.plan import choose
from tensorhelm.graph.speed.threads import Threads
from tensorhelm.process.values import spec_of
from tensorhelm.training.model.events import Logs
from tensorhelm.training.model.metrics import TrainingMetrics
from tensorhelm.training.model.sizes import Sizes, measure

# The train trace comes first, since it settles which weights exist and which are trainable.
TRACES = ("train", "evaluate", "predict", "predictTraining")
MAX_CACHED_FUNCTIONS = 16

Cached = TypeVar("Cached")


def parse_model(text: str) -> protocol.StoredModel:
    try:
        return msgspec.json.decode(text, type=protocol.StoredModel)
    except (msgspec.DecodeError, RecursionError) as error:
        raise CheckpointError("DAMAGED_MODEL", f"model.json is malformed: {str(error)[:300]}.") from None


class Model(Host):
    def __init__(self, request: protocol.OpenModel, warn: Warn) -> None:
        self.request = request
        self.text = request.model
        self.stored = stored = parse_model(request.model)
        super().__init__(stored.input.specs, request.seed, precision=stored.precision, check_values=check_ranges)
        self.warn = warn
        # Once Python code has the variables, they may change at any time.
        self.is_exposed = False
        self.global_step = self.store.global_step()
        self.assets: list[assets.Asset] = []
        self.info: dict[str, protocol.TraceInfo] = {}
        self.declarations: dict[str, Declaration] = {}
        self._replicas: Any = None
        self._cache: dict[Hashable, Any] = {}
        self._caching = threading.RLock()
        declared: dict[int, Declaration] = {}
        for name in (name for name in TRACES if name in stored.traces):
            graph = stored.traces[name].graph
            if not 0 <= graph < len(stored.graphs):
                raise bad_graph(f"the {name} trace has no graph")
            if graph not in declared:
                declared[graph] = self._declare_graph(graph, name == "train", request)
            self._add_trace(name, declared[graph])
        nodes = [node for program in self.programs.values() for node in program.nodes]
        self.plan = choose(nodes, request.xla)
        self._sizes: dict[str, Sizes] = {}
        self.metrics = TrainingMetrics(self, require_trace(self, "train").metrics, self.declarations["train"])
        self.logs = Logs(warn, self.metrics.results)

    @functools.cached_property
    def mistakes(self) -> list[Mistake]:
        """Those of all modes. A model that was saved with one still predicts."""
        found: list[Mistake] = []
        for name, declaration in self.declarations.items():
            trace = self.stored.traces[name]
            judged = [trace.loss, [[metric.value, metric.update] for metric in trace.metrics]]
            with self._tracing:
                found += find_mistakes(declaration.builder, judged, _results(trace))
        return found

    def _declare_graph(self, graph: int, is_training: bool, request: protocol.OpenModel) -> Declaration:
        program = Program(self.stored.graphs[graph])
        if not request.trusted:
            assets.distrust(program)
        self.assets += assets.assets_of(program, None if request.directory is None else Path(request.directory))
        results = [_results(trace) for trace in self.stored.traces.values() if trace.graph == graph]
        return self.declare(program, () if is_training else _idle_train_ops(program, results), is_training)

    def _add_trace(self, name: str, declaration: Declaration) -> None:
        trace, builder = self.stored.traces[name], declaration.builder
        program = self.programs[name] = builder.program
        self.declarations[name] = declaration
        self.feedable[name] = feedable_nodes(declaration)

        def inputs_of(value: Any) -> list[int]:
            return program.inputs_among(program.needed_by(value))

        stepped = [trace.loss, trace.train_op, [[metric.value, metric.update] for metric in trace.metrics]]
        needed = inputs_of([stepped, self.summaries(name)])
        output_inputs = [inputs_of(output) for output in trace.outputs]
        with declaration.graph.as_default():
            if trace.loss is not None:
                check_loss(builder.resolve(trace.loss), f"The loss of the {name} spec")
            specs = [spec_of(as_tensor(builder.resolve(output))) for output in trace.outputs]
        self.info[name] = protocol.TraceInfo(
            needed,
            [protocol.OutputInfo(spec, inputs) for spec, inputs in zip(specs, output_inputs, strict=True)],
            [inputs_of([value for _, value in signature.outputs]) for signature in trace.signatures],
        )

    def sizes(self, trace: str) -> Sizes | None:
        """None where the choice of threads is not the engine's."""
        if not self.plan.chooses_threads or trace not in self.declarations:
            return None
        if trace not in self._sizes:
            stored, builder = self.stored.traces[trace], self.declarations[trace].builder
            needed = builder.program.needed_by([stored.loss, stored.train_op] if trace == "train" else _results(stored))
            self._sizes[trace] = measure(builder, needed, self.plan)
        return self._sizes[trace]

    def threads_for(self, trace: str, batch_size: int | None, is_serial: bool) -> Threads:
        """`is_serial` says that the batches must be taken one by one."""
        if (sizes := self.sizes(trace)) is None:
            return Threads()
        return sizes.in_turn(batch_size) if is_serial else sizes.in_lanes(batch_size)

    def summaries(self, trace: str) -> list[Any]:
        return [reference_to(index) for index in self.programs[trace].with_op("summary")]

    def feed(self, feeds: Sequence[protocol.Feed], element: Sequence[Any]) -> dict[int, Any]:
        """The model's inputs, by index, from the leaves of an element."""
        inputs = {feed.input: _with_shape(element[feed.leaf], self.inputs[feed.input]) for feed in feeds}
        for weights in self.stored.input.structure[2:] if self.stored.input.supervised else ():
            inputs.setdefault(weights, tf.ones([1] * len(self.inputs[weights].shape or ()), self.inputs[weights].dtype))
        return inputs

    def named(self, inputs: Mapping[int, Any]) -> dict[str, Any]:
        """By what errors call them."""
        names = name_inputs(self.stored.input.structure, self.stored.input.supervised)
        return {names[index]: value for index, value in inputs.items()}

    @contextlib.contextmanager
    def guarding(self, inputs: Mapping[int, Any], mode: str) -> Iterator[list[Any]]:
        """For what is built inside, outside training. An evaluation adds its loss to the list."""
        states = (entry for entry in self.store.entries.values() if entry.state_of in (mode, "all"))
        guard, losses = Guard(self.named(inputs), states), list[Any]()
        yield losses
        guard.check(losses, trains=False)

    def cached(self, key: Hashable, make: Callable[[], Cached]) -> Cached:
        """Keeps the functions that were used last, since tracing one takes seconds."""
        with self._caching:
            value: Cached = self._cache.pop(key) if key in self._cache else make()
            self._cache[key] = value
            if len(self._cache) > MAX_CACHED_FUNCTIONS:
                del self._cache[next(iter(self._cache))]
            return value

    def replicas(self, make: Callable[["Model"], Cached]) -> Cached:
        """Its copies on other devices, made when it first trains mirrored."""
        self._replicas = self._replicas or make(self)
        return cast(Cached, self._replicas)

    def python_view(self) -> Any:
        self.is_exposed = True
        first = next(iter(self.declarations.values()))
        variables = {name: entry.variable for name, entry in self.store.entries.items()}
        return types.SimpleNamespace(variables=variables, global_step=self.global_step, graph=first.graph)

    def close(self) -> None:
        self.logs.close()
        self._cache.clear()
        self._replicas = None


def count_examples(values: Sequence[Any]) -> Any:
    """The length of the batch axis, or 1 if nothing has one."""
    batch = next((value for value in values if value.shape.rank != 0), None)
    return 1 if batch is None else tf.shape(batch)[0]


def _with_shape(value: Any, spec: Spec) -> Any:
    is_known = tf.TensorSpec(value.shape).is_subtype_of(tf.TensorSpec(spec.shape))
    return value if is_known or spec.sparse else tf.ensure_shape(value, spec.shape)


def _results(trace: protocol.StoredTrace) -> list[Any]:
    metrics = [[metric.value, metric.update] for metric in trace.metrics]
    signatures = [value for signature in trace.signatures for _, value in signature.outputs]
    return [trace.loss, trace.train_op, metrics, trace.outputs, signatures]


def _idle_train_ops(program: Program, results: list[Any]) -> set[int]:
    """Gradients are the slowest part to build, and outside training nothing usually runs them."""
    idle: set[int] = set()
    for index, node in enumerate(program.nodes):
        if node.op == "minimize" or not idle.isdisjoint(program.dependencies(index)):
            idle.add(index)
    wanted = (index for index, node in enumerate(program.nodes) if node.name or node.op == "summary")
    return idle - program.needed_by(results) - program.closure(wanted)


def require_trace(model: Model, name: str) -> protocol.StoredTrace:
    if name not in model.stored.traces:
        raise ModelError("MISSING_SPEC", f"The model has no {name} spec.")
    return model.stored.traces[name]

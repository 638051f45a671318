"""One call of a Python model function, in a TF1 graph of its own."""

import re
from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm import specs
from tensorhelm.base.errors import ModelError, essence
from tensorhelm.base.protocol.base import Spec
from tensorhelm.base.protocol.embedded import ElementLayout
from tensorhelm.foreign.embedded.from_python.elements import arrange, take_apart
from tensorhelm.foreign.embedded.from_python.user_functions import UserFunction
from tensorhelm.foreign.embedded.graph_copy import GraphCopy, binding_of
from tensorhelm.foreign.loaders.graphs.session import SessionGraph
from tensorhelm.graph.core.builder import as_tensor
from tensorhelm.graph.finite.foreign import check_train_op
from tensorhelm.graph.finite.guard import name_inputs
from tensorhelm.graph.ops.optimizers import check_loss
from tensorhelm.private.metrics import keras_metric_kind, tf1_metric_kind

v1 = tf.compat.v1
_HOOKS = ("training_chief_hooks", "training_hooks", "evaluation_hooks", "prediction_hooks")
# They only report, so the model is the same without them. A loss of NaN stops training anyway.
_WATCHING_HOOKS = (
    v1.train.LoggingTensorHook,
    v1.train.NanTensorHook,
    v1.train.ProfilerHook,
    v1.train.StepCounterHook,
    v1.train.SummarySaverHook,
)
_MOVING_STATISTIC = re.compile(r"/moving_(mean|variance)$")


def _placeholder(spec: Spec) -> Any:
    if not spec.sparse:
        return v1.placeholder(spec.dtype, spec.shape, "input")
    rank = None if spec.shape is None else len(spec.shape)
    parts = [(tf.int64, [None, rank]), (spec.dtype, [None]), (tf.int64, [rank])]
    value = tf.SparseTensor(*(v1.placeholder(dtype, shape, "input") for dtype, shape in parts))
    value.set_shape(spec.shape)
    return value


def _as_estimator_spec(result: Any, name: str, mode: str | None) -> specs.EstimatorSpec:
    if isinstance(result, specs.EstimatorSpec):
        if mode is not None and result.mode not in (None, mode):
            raise ModelError("INVALID_SPEC", f'{name} was called for the mode "{mode}", but gave "{result.mode}".')
        return result
    kinds = (specs.TrainSpec, specs.EvaluationSpec, specs.PredictSpec)
    is_triple = isinstance(result, tuple | list) and len(result) == len(kinds)
    if not is_triple or not all(
        each is None or isinstance(each, kind) for each, kind in zip(result, kinds, strict=True)
    ):
        raise ModelError(
            "INVALID_SPEC",
            f"{name} must return an EstimatorSpec, or (TrainSpec, EvaluationSpec or None, PredictSpec or None), "
            f"but it gave {repr(result)[:200]}. Import these classes from tensorhelm.",
        )
    train, _, predict = result
    return specs.EstimatorSpec(None, predict and predict.output, train and train.loss, train and train.train_op)


class PythonGraph:
    """What the function returned, as tensors. `copy` makes functions from them."""

    def __init__(
        self,
        function: UserFunction,
        element: ElementLayout,
        seed: int,
        arguments: dict[str, Any],
        shared: dict[str, Any],
    ) -> None:
        self.variables: list[Any] = []
        self.train_op: Any = None
        self.follows_is_training = "is_training" in function.takes
        self._metric_state: set[str] = set()
        self._graph = tf.Graph()
        self._graph.seed = seed
        with self._graph.as_default(), tf.variable_creator_scope(self._create):
            v1.train.get_or_create_global_step()
            self.inputs = [_placeholder(spec) for spec in element.specs]
            self.is_training = v1.placeholder(tf.bool, [], "is_training")
            features, labels = arrange(element.structure, self.inputs.__getitem__), None
            if "labels" in function.takes and isinstance(features, tuple) and len(features) == 2:
                features, labels = features
            labels = None if arguments["mode"] == specs.ModeKeys.PREDICT else labels
            result = function(features=features, labels=labels, is_training=self.is_training, **arguments)
            spec = _as_estimator_spec(result, function.name, arguments["mode"] if "mode" in function.takes else None)
            self._read(spec, spec if spec is result else result[1])
            if self.train_loss is not None:
                inputs = {name: self.inputs[index] for index, name in name_inputs(element.structure).items()}
                self.train_op = check_train_op(self.train_op, self.train_loss, inputs, self.variables)
            self._initializers = [[each.initializer for each in self.variables], v1.tables_initializer()]
        self.copy = GraphCopy(self._start(spec.scaffold), shared)

    def _create(self, create: Callable[..., Any], **options: Any) -> Any:
        # A function can't hold TF1's reference variables.
        self.variables.append(create(**{**options, "use_resource": True}))
        return self.variables[-1]

    def _read(self, spec: specs.EstimatorSpec, evaluation: Any) -> None:
        self.ignored = [name for name in _HOOKS if getattr(spec, name)]
        for kind in (type(hook) for name in self.ignored for hook in getattr(spec, name)):
            if kind not in _WATCHING_HOOKS:
                message = f"The EstimatorSpec has a {kind.__name__}, which would not be run."
                raise ModelError("SETTING_DROPPED", f'{message} Take it out, and pass "hooks" or "steps" to train.')
        self.train_loss = self.evaluation_loss = self.structure = None
        self.metrics: dict[str, tuple[Any, Any]] = {}
        self.metric_kinds: dict[str, str | None] = {}
        if spec.train_op is not None:
            if spec.loss is None:
                raise ModelError("INVALID_SPEC", 'A spec with a "train_op" needs a "loss" too.')
            # Keras 3 gives no way to reach its updates of moving statistics. Older layers subtract, and do give one.
            statistics = [each.handle for each in self.variables if _MOVING_STATISTIC.search(each.op.name)]
            self.train_op = tf.group(spec.train_op, self._assignments(statistics, "AssignVariableOp"))
            self.train_loss = check_loss(spec.loss, "The loss")
        if evaluation is not None and evaluation.loss is not None:
            self.evaluation_loss = check_loss(evaluation.loss, "The loss")
            self.metrics = {name: self._metric(name, each) for name, each in (evaluation.eval_metric_ops or {}).items()}
        exports = {name: getattr(each, "outputs", each) for name, each in (spec.export_outputs or {}).items()}
        exports = {name: each if isinstance(each, dict) else {"output": each} for name, each in exports.items()}
        if spec.predictions is not None:
            (self.structure, self.signatures), leaves = take_apart([spec.predictions, exports])
            self.predictions = list(map(as_tensor, leaves))
        self.summaries = v1.get_collection(v1.GraphKeys.SUMMARIES)

    def _assignments(self, handles: list[Any], kind: str) -> list[Any]:
        initializers = {each.initializer for each in self.variables}
        ops = (op for handle in handles for op in handle.consumers())
        return [op for op in ops if op.type.startswith(kind) and op not in initializers]

    def _metric(self, name: str, metric: Any) -> tuple[Any, Any]:
        if hasattr(metric, "update_state"):
            handles = [each.handle for each in metric.variables]
            self._metric_state |= {handle.op.name for handle in handles}
            updates = self._assignments(handles, "Assign")
            self.metric_kinds[name] = keras_metric_kind(metric)
            return as_tensor(metric.result()), tf.group(updates, list(getattr(metric, "updates", ())))
        if tf.is_tensor(metric):
            batch = next((each for each in self.inputs if each.shape.rank != 0), None)
            metric = v1.metrics.mean(
                tf.reduce_mean(tf.cast(metric, tf.float32)), 1 if batch is None else tf.shape(batch)[0]
            )
        if not isinstance(metric, tuple | list) or len(metric) != 2:
            message = (
                f'The metric "{name}" must be a pair (value, update_op), as tf.compat.v1.metrics give, or a tensor.'
            )
            raise ModelError("INVALID_METRIC", message)
        value = as_tensor(metric[0])
        self.metric_kinds[name] = tf1_metric_kind(value)
        return value, tf.group(metric[1])

    def _start(self, scaffold: Any) -> SessionGraph:
        graph_def = self._graph.as_graph_def(add_shapes=True)
        host = SessionGraph(self._graph, graph_def, on_cpu=True)
        try:
            with self._graph.as_default():
                for initializers in self._initializers:
                    host.session.run(initializers, getattr(scaffold, "init_feed_dict", None))
                if getattr(scaffold, "init_op", None) is not None:
                    host.session.run(scaffold.init_op, scaffold.init_feed_dict)
                if getattr(scaffold, "init_fn", None):
                    scaffold.init_fn(host.session)
        except tf.errors.OpError as error:
            raise ModelError(
                "BUILD_FAILED", f"The variables and tables can't be initialized: {essence(error)}"
            ) from error
        self._index = host.index
        return host

    def is_saved(self, variable: Any) -> bool:
        local = {each.op.name for each in self._graph.get_collection(v1.GraphKeys.LOCAL_VARIABLES)}
        return variable.op.name not in local | self._metric_state

    def function(self, outputs: list[Any], targets: list[Any], is_training: bool) -> tuple[Any, list[int]]:
        """Also gives the inputs that it takes, which are those that it needs."""
        results, names = [binding_of("", each) for each in outputs], [op.name for op in targets]
        wanted = [*(name for each in results for name in each.tensors), *(f"^{name}" for name in names)]
        reached = {f"{node.name}:0" for node in self._index.reach(wanted).nodes}
        bindings = {index: binding_of("", each) for index, each in enumerate(self.inputs)}
        used = {index: each for index, each in bindings.items() if reached.intersection(each.tensors)}
        return self.copy.function(list(used.values()), results, names, {self.is_training.name: is_training}), list(used)

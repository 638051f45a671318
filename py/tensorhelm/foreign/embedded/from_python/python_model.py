"""A Python model function as the parts of an estimator."""

import re
import warnings
from types import SimpleNamespace
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import InputError, ModelError, Warn
from tensorhelm.base.protocol.embedded import EmbeddedTrace, EmbedPythonModel, PythonFunction
from tensorhelm.foreign.embedded.from_python.python_graph import PythonGraph
from tensorhelm.foreign.embedded.from_python.user_functions import UserFunction
from tensorhelm.graph.bundles.bundle import Packer
from tensorhelm.graph.core.randomness import repeatable_construction
from tensorhelm.graph.mistakes.compiled import note_ops
from tensorhelm.specs import ModeKeys

_ARGUMENTS = ("features", "labels", "mode", "is_training", "params", "config", "model_dir")
_MODES = (ModeKeys.TRAIN, ModeKeys.EVAL, ModeKeys.PREDICT)


def model_function(request: PythonFunction) -> UserFunction:
    function = UserFunction(request, _ARGUMENTS)
    if "features" not in function.takes:
        raise InputError("INVALID_FUNCTION", f'{function.name} must have an argument named "features".')
    return function


def _config(request: EmbedPythonModel) -> Any:
    """The estimator's config in snake_case, with the names that `tf.estimator.RunConfig` had."""
    own = {re.sub("[A-Z]", lambda match: f"_{match[0].lower()}", key): value for key, value in request.config.items()}
    return SimpleNamespace(
        **own,
        model_dir=request.model_dir,
        tf_random_seed=request.seed,
        save_checkpoints_secs=own.get("save_checkpoints_seconds"),
        is_chief=True,
        num_worker_replicas=own["workers"],
        num_ps_replicas=own["parameter_servers"],
    )


def _call_for_each_mode(request: EmbedPythonModel, shared: dict[str, Any], warn: Warn) -> dict[str, PythonGraph]:
    function = model_function(request.function)

    def call(mode: str) -> PythonGraph:
        arguments = {"mode": mode, "config": _config(request), "model_dir": request.model_dir}
        with repeatable_construction(request.seed), warnings.catch_warnings():
            # Each use of tf.compat.v1.layers warns that it is deprecated.
            warnings.filterwarnings("ignore", ".*deprecated")
            return PythonGraph(function, request.element, request.seed, arguments, shared)

    if not {"mode", "labels"}.intersection(function.takes):
        return dict.fromkeys(_MODES, call(ModeKeys.TRAIN))
    try:
        graphs = {ModeKeys.TRAIN: call(ModeKeys.TRAIN)}
    except ModelError as error:
        structure = request.element.structure
        if "labels" not in function.takes or (isinstance(structure, list) and len(structure) == 2):
            raise
        advice = '"labels" was None, because the elements of the dataset are not [features, labels].'
        raise ModelError(error.code, f"{error}\n{advice}") from error
    for mode in (ModeKeys.EVAL, ModeKeys.PREDICT):
        try:
            graphs[mode] = call(mode)
        except ModelError as error:
            # tf.estimator called a function only for the modes that were used, so many don't handle all three.
            warn("MODE_FAILED", f'The model can\'t be used in the mode "{mode}": {error}')
    return graphs


def _add_variables(packer: Packer, graphs: dict[str, PythonGraph]) -> None:
    added: set[str] = set()
    trains = graphs[ModeKeys.TRAIN].train_loss is not None
    for mode, graph in graphs.items():
        for variable in graph.variables:
            name = variable.op.name
            copy = graph.copy.variable(name)
            if name not in added and trains and mode != ModeKeys.TRAIN and variable.trainable:
                message = (
                    f'The variable "{name}" exists in the mode "{mode}" but not in training, so it would stay random.'
                )
                raise ModelError("UNKNOWN_VARIABLE", f"{message} Give its layer the same name in every mode.")
            if name not in added:
                packer.add_variable(name, copy, trainable=variable.trainable, saved=graph.is_saved(variable))
                added.add(name)


def pack_python_model(request: EmbedPythonModel, warn: Warn) -> tuple[Packer, dict[str, EmbeddedTrace]]:
    graphs = _call_for_each_mode(request, {}, warn)
    packer, traces = Packer(graphs), dict[str, EmbeddedTrace]()
    _add_variables(packer, graphs)
    for loss in (loss for graph in graphs.values() for loss in (graph.train_loss, graph.evaluation_loss)):
        packer.losses += [] if loss is None else note_ops(loss)
    for field in sorted({field for graph in graphs.values() for field in graph.ignored}):
        warn("SETTING_DROPPED", f'The "{field}" of the EstimatorSpec are not run. Pass "hooks" from TypeScript.')

    def add(name: str, graph: PythonGraph, outputs: list[Any], targets: list[Any]) -> EmbeddedTrace:
        function, inputs = graph.function(outputs, targets, name in ("train", "predictTraining"))
        # The train op holds its gradients already.
        packer.add_part(name, function, is_differentiated=False)
        return traces.setdefault(name, EmbeddedTrace(inputs))

    if (graph := graphs.get(ModeKeys.TRAIN)) and graph.train_loss is not None:
        add("train", graph, [graph.train_loss, *graph.summaries], [graph.train_op]).summaries = len(graph.summaries)
    if (graph := graphs.get(ModeKeys.EVAL)) and graph.evaluation_loss is not None:
        values, updates = ([pair[side] for pair in graph.metrics.values()] for side in (0, 1))
        evaluation = add("evaluate", graph, [graph.evaluation_loss], updates)
        if values:
            if add("metrics", graph, values, []).inputs:
                message = "The value of a metric is read after the last batch, so it can only depend on variables."
                raise ModelError("INVALID_METRIC", message)
            del traces["metrics"]
            evaluation.metrics = list(graph.metrics)
            evaluation.metric_kinds = {name: kind for name, kind in graph.metric_kinds.items() if kind}
            evaluation.state = sorted({*packer.local_variables("metrics"), *packer.local_variables("evaluate")})
    if (graph := graphs.get(ModeKeys.PREDICT)) and graph.structure is not None:
        for name in ("predict", "predictTraining") if graph.follows_is_training else ("predict",):
            trace = add(name, graph, graph.predictions, [])
            trace.structure, trace.signatures = graph.structure, graph.signatures
            trace.sparse = [index for index, each in enumerate(graph.predictions) if isinstance(each, tf.SparseTensor)]
    if not traces:
        raise ModelError("INVALID_SPEC", f"{request.function.name} gave no train_op, no loss and no predictions.")
    return packer, traces

"""The short handlers of protocol/estimator.py. Training and export have modules of their own."""

from pathlib import Path
from typing import Any

from tensorhelm.base.protocol import estimator as protocol
from tensorhelm.base.protocol.base import Handle, LayerSummary
from tensorhelm.base.protocol.datasets import Elements
from tensorhelm.datasets.cursor import Cursor
from tensorhelm.graph.mistakes.review import refuse
from tensorhelm.process.wire.client import Call
from tensorhelm.training.estimator.directory import MODEL_FILE
from tensorhelm.training.estimator.evaluation import Evaluation
from tensorhelm.training.estimator.prediction import Predictor
from tensorhelm.training.model.model import Model
from tensorhelm.training.model.summary import describe_plan, summarize


def open_model(request: protocol.OpenModel, call: Call) -> protocol.OpenedModel:
    model = Model(request, call.client.warn)
    # One that was saved is refused only when it is to train or to be evaluated.
    if request.directory is None or not Path(request.directory, MODEL_FILE).exists():
        refuse(model.mistakes)
    is_stateful = any(entry.state_of for entry in model.store.entries.values())
    return protocol.OpenedModel(call.client.keep(model), model.info, is_stateful)


def read_step(request: protocol.ReadStep, call: Call) -> int:
    return int(call.client.get(request.model, Model).global_step.numpy())


def training_metrics(request: protocol.ReadTrainingMetrics, call: Call) -> list[tuple[str, Any]]:
    return call.client.get(request.model, Model).metrics.results(request.sums)


def summary(request: protocol.Summarize, call: Call) -> list[LayerSummary]:
    return summarize(call.client.get(request.model, Model))


def plan(request: protocol.DescribePlan, call: Call) -> list[str]:
    return describe_plan(call.client.get(request.model, Model))


def reset_state(request: protocol.ResetState, call: Call) -> None:
    model = call.client.get(request.model, Model)
    with model.lock:
        model.store.reset_states()


def log(request: protocol.LogLoss, call: Call) -> None:
    model = call.client.get(request.model, Model)
    model.logs.write_loss(request.log_dir, int(model.global_step.numpy()))


def open_evaluation(request: protocol.OpenEvaluation, call: Call) -> Handle:
    model, cursor = call.client.get(request.model, Model), call.client.get(request.cursor, Cursor)
    return Handle(call.client.keep(Evaluation(model, cursor, request)))


def run_evaluation(request: protocol.RunEvaluation, call: Call) -> protocol.Progress:
    return call.client.get(request.handle, Evaluation).run(request.steps, call)


def finish_evaluation(request: protocol.FinishEvaluation, call: Call) -> list[tuple[str, Any]]:
    return call.client.get(request.handle, Evaluation).finish()


def open_predictor(request: protocol.OpenPredictor, call: Call) -> Handle:
    return Handle(call.client.keep(Predictor(call.client.get(request.model, Model), request)))


def is_quick_prediction(request: protocol.Predict, call: Call) -> bool:
    return call.client.get(request.handle, Predictor).is_quick(call.tensors)


def predict(request: protocol.Predict, call: Call) -> None:
    call.reply_tensors = call.client.get(request.handle, Predictor)(call.tensors)


def predict_from(request: protocol.PredictFrom, call: Call) -> Elements:
    cursor = call.client.get(request.cursor, Cursor)
    return call.client.get(request.handle, Predictor).read(cursor, request.feeds, call)

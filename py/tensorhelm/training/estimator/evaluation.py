"""Evaluation: the loss and the metrics over a dataset."""

import dataclasses
import math
from collections.abc import Sequence
from typing import Any

import keras
import msgspec
import numpy as np

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol import estimator as protocol
from tensorhelm.datasets.cursor import Cursor, Element
from tensorhelm.graph.core.builder import as_tensor
from tensorhelm.graph.core.host import Declaration, Host
from tensorhelm.graph.core.program import Program
from tensorhelm.graph.masks.counted import CountedMeans, mean_of
from tensorhelm.graph.mistakes.ranges import check_ranges
from tensorhelm.graph.mistakes.review import find_mistakes, refuse
from tensorhelm.graph.ops.optimizers import as_scalar
from tensorhelm.graph.scoring.outputs import note_output
from tensorhelm.graph.speed.threads import Threads
from tensorhelm.process.wire.client import Call
from tensorhelm.training.estimator.loop import Loop, StepResult
from tensorhelm.training.model.metrics import require_numeric
from tensorhelm.training.model.model import Model, count_examples, require_trace


@dataclasses.dataclass
class MetricSet:
    """The metrics of one graph, by how their results are found."""

    host: Host
    program: Program
    averaged: list[protocol.StoredMetric]
    streaming: list[tuple[protocol.StoredMetric, Any]]
    custom: list[protocol.StoredMetric]

    @staticmethod
    def of(host: Host, declaration: Declaration, metrics: Sequence[protocol.StoredMetric]) -> "MetricSet":
        found = MetricSet(host, declaration.builder.program, [], [], [])
        for metric in metrics:
            with declaration.graph.as_default():
                value = declaration.builder.resolve(metric.value)
            require_numeric(metric, value)
            if metric.update is not None:
                if found.program.inputs_among(found.program.needed_by(metric.value)):
                    message = f'The value of the metric "{metric.name}" is read once, after the last batch, so it '
                    raise ModelError("INVALID_METRIC", message + "can depend on variables but not on the batch.")
                found.custom.append(metric)
            elif isinstance(value, keras.Metric):
                found.streaming.append((metric, value))
            else:
                found.averaged.append(metric)
        return found

    def build(self, inputs: dict[int, Any], others: Any = (), **changes: Any) -> tuple[list[Any], Any]:
        """Updates the metrics. Gives this batch's values of those that are averaged, and the values of `others`."""
        updates = [[metric.value for metric, _ in self.streaming], [metric.update for metric in self.custom]]
        wanted = [[metric.value for metric in self.averaged], list(others), updates]
        averaged, results, _ = self.host.evaluate(self.program, wanted, inputs, mode="evaluate", **changes)
        return [mean_of(as_tensor(value)) for value in averaged], results

    def reset(self) -> None:
        for _, state in self.streaming:
            state.reset_state()
        used = self.program.needed_by([[metric.value, metric.update] for metric in self.custom])
        names = {
            self.program.nodes[index].args["name"] for index in used.intersection(self.program.with_op("variable"))
        }
        for entry in self.host.store.entries.values():
            if entry.name in names and not entry.saved:
                entry.reset()

    def results(self) -> list[tuple[str, Any]]:
        values = [(metric.name, state.result()) for metric, state in self.streaming]
        if self.custom:
            wanted = [metric.value for metric in self.custom]
            read = self.host.trace(lambda: list(map(as_tensor, self.host.evaluate(self.program, wanted, {}))))
            values += zip((metric.name for metric in self.custom), read(), strict=True)
        return [(name, np.asarray(value, np.float64).tolist()) for name, value in values]


class Evaluator:
    def __init__(self, model: Model, request: protocol.OpenEvaluation, element_spec: Element, threads: Threads) -> None:
        # Weights that training has left out don't make a score wrong.
        refuse(mistake for mistake in model.mistakes if mistake.code != "NO_GRADIENTS")
        self._model = model
        self._request = request
        added = request.added
        self.trace = require_trace(model, "evaluate") if added is None else model.stored.traces.get("evaluate")
        self.own = self.added = None
        if self.trace:
            replaced = {metric.name for metric in added.metrics} if added else set()
            metrics = [metric for metric in self.trace.metrics if metric.name not in replaced]
            self.own = MetricSet.of(model, model.declarations["evaluate"], metrics)
        if added:
            host = Host(added.inputs, model.context.keys.seed, check_values=check_ranges)
            declaration = host.declare(Program(added.graph))
            refuse(find_mistakes(declaration.builder, [[metric.value, metric.update] for metric in added.metrics]))
            self.added = MetricSet.of(host, declaration, added.metrics)
        self.sets = [metrics for metrics in (self.own, self.added) if metrics]
        self.mean_names = ["loss"] * bool(self.trace) + [metric.name for s in self.sets for metric in s.averaged]
        self.has_summaries = bool(self.trace and model.summaries("evaluate"))
        self.counted = CountedMeans()
        self.loop = Loop(model, element_spec, self._step, len(self.mean_names), threads)

    def _step(self, element: Element, with_summaries: bool) -> StepResult:
        inputs = self._model.feed(self._request.feeds, element)
        with self._model.guarding(inputs, "evaluate") as losses:
            result = self._measure(element, inputs, with_summaries)
            losses += result.means[:1] if self.trace else []
        return result

    def _measure(self, element: Element, inputs: dict[int, Any], with_summaries: bool) -> StepResult:
        model, added = self._model, self._request.added
        means: list[Any] = []
        summaries: list[Any] = []
        if self.own and self.trace:
            others = [self.trace.loss, model.summaries("evaluate") if with_summaries else []]
            averaged, (loss, summaries) = self.own.build(inputs, others, plan=self._model.plan)
            means += [as_scalar(as_tensor(loss)), *averaged]
        if self.added and added:
            outputs = [require_trace(model, "predict").outputs[index] for index in added.outputs]
            program = model.programs["predict"]
            values = zip(model.evaluate(program, outputs, inputs, mode="evaluate"), outputs, strict=True)
            judging = model.programs.get("evaluate", program)
            predictions = [note_output(as_tensor(value), output, program, judging) for value, output in values]
            means += self.added.build(dict(enumerate([*element, *predictions])))[0]
        examples = count_examples([*inputs.values(), *element])
        for name, value in zip(self.mean_names, means, strict=True):
            self.counted.add(name, value, examples)
        return StepResult(examples, means, summaries)


class Evaluation:
    """One run of an evaluator over a cursor."""

    def __init__(self, model: Model, cursor: Cursor, request: protocol.OpenEvaluation) -> None:
        # Added metrics are in no graph that the choice could go by.
        threads = (
            Threads() if request.added else model.threads_for("evaluate", cursor.batch_size, cursor.waits_for_node)
        )
        key = ("evaluate", cursor.element_spec, msgspec.json.encode([request.feeds, request.added]), threads)
        self._evaluator = model.cached(key, lambda: Evaluator(model, request, cursor.element_spec, threads))
        self._model = model
        self._cursor = cursor
        self._log_dir = request.log_dir
        self._summaries: list[bytes] = []
        with model.lock:
            self._global_step = int(model.global_step.numpy())
            self._evaluator.loop.reset()
            self._evaluator.counted.reset()
            model.store.reset_states("evaluate")
            for metrics in self._evaluator.sets:
                metrics.reset()

    def run(self, steps: int | None, call: Call) -> protocol.Progress:
        evaluator, cursor = self._evaluator, self._cursor
        loop, limit = evaluator.loop, math.inf if steps is None else steps
        before = loop.totals()

        def progress() -> protocol.Progress:
            totals = loop.totals() - before
            loss = totals.sum(0) if evaluator.trace else math.nan
            return protocol.Progress(totals.steps, totals.examples, loss, self._global_step, cursor.done)

        reached = progress()
        while reached.steps < limit and not cursor.done and not call.cancelled.is_set():
            if evaluator.has_summaries and before.steps + reached.steps == 0:
                self._summaries = loop.run_with_summaries(cursor, call.cancelled)
            else:
                loop.run_slice(cursor, limit - reached.steps, call.cancelled)
            reached = progress()
            call.emit(reached)
        return reached

    def finish(self) -> list[tuple[str, Any]]:
        evaluator, logs = self._evaluator, self._model.logs
        totals = evaluator.loop.totals()
        results: list[tuple[str, Any]] = [
            (name, totals.mean(index) + evaluator.counted.correction(name))
            for index, name in enumerate(evaluator.mean_names)
        ]
        with self._model.lock:
            results += [result for metrics in evaluator.sets for result in metrics.results()]
        if evaluator.trace:
            logs.write_graph(self._log_dir, self._model.declarations["evaluate"].graph)
        scalars = [(name, value) for name, value in results if isinstance(value, float)]
        logs.write(self._log_dir, self._global_step, scalars, self._summaries)
        return results


def log_scores(request: protocol.LogScores, call: Call) -> None:
    model = call.client.get(request.model, Model)
    model.logs.write(request.log_dir, int(model.global_step.numpy()), request.scalars)

"""The losses and metrics of a compiled Keras model. Keras computes each, as it does in `fit`."""

import dataclasses
from collections.abc import Callable
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import InputError
from tensorhelm.foreign.embedded.from_keras.compile_settings import BY_SHAPE, Reviver
from tensorhelm.graph.masks.counted import Term
from tensorhelm.graph.masks.scores import divisor_of, harmless_labels, real_steps
from tensorhelm.graph.masks.tensors import fits
from tensorhelm.graph.optimizing.class_weights import is_class_loss, times, weights_of_classes
from tensorhelm.graph.scoring.outputs import Output
from tensorhelm.graph.scoring.score import DISTANCES, MENDED, Score
from tensorhelm.private.masks import mask_of
from tensorhelm.private.metrics import keras_metric_kind


def _name_of(loss: Any) -> str:
    return loss if isinstance(loss, str) else str(getattr(loss, "__name__", type(loss).__name__))


def _mended(metric: Any, output: Output, allows_exact: bool) -> Any:
    made = metric
    if metric in ("accuracy", "acc", "binary_accuracy") and output.is_raw and not output.is_exclusive:
        made = keras.metrics.BinaryAccuracy()
    elif isinstance(metric, str) and metric not in BY_SHAPE:
        made = keras.metrics.get(metric)
    if type(made) not in MENDED and not (type(made) in DISTANCES and output.is_logits):
        return metric
    # A saved config has every option, so only one that is not the default was chosen.
    config = made.get_config()
    is_exact = config.get("num_thresholds") == 200 and config.get("summation_method") in (None, "interpolation")
    score = Score(made, output, is_exact and allows_exact)
    score.name = metric if isinstance(metric, str) else made.name
    return score


@dataclasses.dataclass
class Objective:
    """What is asked of one output. `judge` is an empty model, so that a live one keeps its own settings."""

    output: str
    judge: Any
    has_loss: bool
    weight: float
    # Where there are several outputs: this one's own loss, averaged over the examples.
    tracker: Any
    # A metric of the user's own may need whole sequences.
    has_plain_metrics: bool
    # Whether the metrics' state is known to be sums, as training needs. A class of the user's own may keep anything.
    has_sums: bool

    @property
    def variables(self) -> list[Any]:
        return [*self.judge.metrics_variables, *(self.tracker.variables if self.tracker is not None else ())]

    @property
    def is_classifying(self) -> bool:
        return is_class_loss(_name_of(self.judge.loss))

    def loss(self, labels: Any, predictions: Any, weights: Any, class_weights: Any) -> tuple[Term, Callable[[], None]]:
        """The count is None for a plain mean over the examples. The function adds the batch to the metrics."""
        mask = mask_of(predictions)
        has_steps = mask is not None and fits(mask, labels) and fits(mask, predictions)
        labels = harmless_labels(labels, mask) if has_steps else labels
        own_weights = weights
        if class_weights is not None:
            weights = times(weights_of_classes(class_weights, labels, predictions, _name_of(self.judge.loss)), weights)
        loss = self.judge.compute_loss(None, labels, predictions, weights) if self.has_loss else tf.zeros([])
        count = divisor_of(self.judge.loss, labels, predictions, weights) if self.has_loss else None

        def update() -> None:
            if self.tracker is not None and self.has_loss:
                self.tracker.update_state(
                    loss, tf.cast(tf.shape(predictions)[0] if count is None else count, tf.float32)
                )
            pair, by = [labels, predictions], own_weights
            if has_steps and self.has_plain_metrics:
                pair, by = real_steps(mask, pair, by)
            self.judge.compute_metrics(None, *pair, by)

        return Term(self.weight * tf.cast(loss, tf.float32), count), update

    def results(self) -> dict[str, Any]:
        values = {name: value for name, value in self.judge.get_metrics_result().items() if name != "loss"}
        if self.tracker is not None and self.has_loss:
            values["loss"] = self.tracker.result()
        return self._named(values)

    def kinds(self) -> dict[str, str]:
        """Of the results that are Keras's own metrics. Keras 3 lists the compiled ones inside a container."""
        metrics = [each for outer in self.judge.metrics for each in getattr(outer, "metrics", None) or [outer]]
        # Of two with one name, the first keeps it and the weighted one gets a prefix.
        named = {f"weighted_{each.name}": each for each in metrics} | {each.name: each for each in reversed(metrics)}
        kinds = {
            name: keras_metric_kind(each.kind if isinstance(each, Score) else each) for name, each in named.items()
        }
        kinds["loss"] = "loss"
        return self._named({name: kind for name, kind in kinds.items() if kind})

    def _named(self, values: dict[str, Any]) -> dict[str, Any]:
        """By Keras's names, which start with the output's where there are several."""
        if self.tracker is None:
            return values
        return {f"{self.output}_{name.removeprefix(f'{self.output}_')}": value for name, value in values.items()}


def _by_output(setting: Any, outputs: list[str], name: str) -> list[Any]:
    """A record goes by the outputs' names and a list by their order. Anything else is for every output."""
    if isinstance(setting, dict) and "class_name" not in setting:
        if unknown := [key for key in setting if key not in outputs]:
            raise InputError(
                "INVALID_OPTION", f'"{name}" names the output "{unknown[0]}", but the model has {outputs}.'
            )
        return [setting.get(output) for output in outputs]
    if isinstance(setting, list | tuple) and len(setting) == len(outputs):
        return list(setting)
    if isinstance(setting, list | tuple) and "metrics" not in name:
        raise InputError("INVALID_OPTION", f'"{name}" has {len(setting)} members, but the outputs are {outputs}.')
    return [setting] * len(outputs)


def _metrics_by_output(setting: Any, outputs: list[str], name: str) -> list[Any]:
    """A flat list of metrics is for every output, however long it is."""
    is_flat = isinstance(setting, list | tuple) and not any(isinstance(item, list | tuple) for item in setting)
    return [setting] * len(outputs) if is_flat else _by_output(setting, outputs, name)


def objectives_of(
    settings: dict[str, Any], outputs: list[str], library: Any, reviver: Reviver, allows_exact: bool
) -> list[Objective]:
    """One for each output that has a loss or a metric."""

    def metrics(stored: Any) -> list[Any] | None:
        return [each for each in tf.nest.flatten(reviver.revive(stored, "metrics")) if each is not None] or None

    columns = [_by_output(settings.get(name), outputs, name) for name in ("loss", "loss_weights")]
    columns += [_metrics_by_output(settings.get(name), outputs, name) for name in ("metrics", "weighted_metrics")]
    objectives = []
    for output, loss, weight, plain, weighted in zip(outputs, *columns, strict=True):
        if loss or metrics(plain) or metrics(weighted):
            judge = library.Model()
            revived = reviver.revive(loss, "losses")
            meaning = Output.under_loss(_name_of(revived), bool(getattr(revived, "from_logits", False)))
            unweighted, weighed = (
                [_mended(each, meaning, allows_exact) if library is keras else each for each in metrics(stored) or ()]
                or None
                for stored in (plain, weighted)
            )
            # Metrics leave the examples' weights out only where the model sets them apart from weighted ones.
            if weighed is None:
                unweighted, weighed = None, unweighted
            judge.compile("sgd", revived, metrics=unweighted, weighted_metrics=weighed)
            tracker = library.metrics.Mean() if len(outputs) > 1 else None
            given = [*(metrics(plain) or ()), *(metrics(weighted) or ())]
            is_plain = all(
                isinstance(each, str) or each.__module__.startswith(("keras.", "tf_keras.")) for each in given
            )
            classes = (
                each for each in given if isinstance(each, keras.Metric) and not isinstance(each, keras.metrics.Mean)
            )
            has_sums = library is keras and all(each.__module__.startswith("keras.") for each in classes)
            weight = 1.0 if weight is None else weight
            objectives.append(
                Objective(output, judge, bool(loss), weight, tracker, is_plain, has_sums and bool(given or tracker))
            )
    return objectives

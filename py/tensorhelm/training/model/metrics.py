"""The metrics of the train spec. A step gives sums and keeps no state, so one that fails counts for nothing."""

import functools
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol.estimator import StoredMetric
from tensorhelm.base.sites import scope_name
from tensorhelm.graph.core.builder import Builder, NodeCall, as_tensor
from tensorhelm.graph.core.host import Declaration, Host
from tensorhelm.graph.core.program import reference_to, references
from tensorhelm.graph.masks.counted import mean_of
from tensorhelm.graph.ops.metrics import make_metric, update_metric
from tensorhelm.graph.scoring.increments import increments, result_from, size_of
from tensorhelm.private.functions import call_unchecked


def require_numeric(metric: StoredMetric, value: Any) -> None:
    if tf.is_tensor(value) and value.dtype == tf.string:
        message = f'The metric "{metric.name}" must be numeric, but it is a string. Log text with tf.summary.text.'
        raise ModelError("INVALID_METRIC", message)


class TrainingMetrics:
    """Each has a source of its sums: one of tf.metrics, a tensor to average, or the `update` of a Keras model's."""

    def __init__(self, host: Host, metrics: Sequence[StoredMetric], declaration: Declaration) -> None:
        builder = declaration.builder
        self._host, self._program, self._metrics = host, builder.program, metrics
        self._sources = {repr(each.update or each.value): each.update or each.value for each in metrics}
        self._states: dict[str, Any] = {}
        self._sizes: dict[str, int] = {}
        self._given = {repr(each.update) for each in metrics if each.update}
        with declaration.graph.as_default():
            for metric in metrics:
                key, value = repr(metric.update or metric.value), builder.resolve(metric.update or metric.value)
                require_numeric(metric, value)
                if self._program.nodes[metric.value["id"]].op == "confusionMatrix":
                    message = (
                        f'The confusion matrix "{metric.name}" is only for evaluation. Leave it out of train.metrics.'
                    )
                    raise ModelError("INVALID_METRIC", message)
                self._sizes[key] = value.shape[0] if metric.update else 2
                if self._program.nodes[metric.value["id"]].op == "metric":
                    call = NodeCall(builder, metric.value["id"])
                    with tf.init_scope():
                        # An exact curve keeps every score, which is no sum.
                        state = self._states[key] = make_metric(call, allows_exact=False)
                    # Some make their variables at the first update.
                    update_metric(call, state)
                    self._sizes[key] = size_of(state.variables)
        self.size = sum(self._sizes.values())

    def operands(self, keys: Sequence[str] | None = None) -> list[Any]:
        """What a step must build for these sources, or for all."""

        def of(key: str, source: Any) -> Any:
            return [*map(reference_to, self._program.dependencies(source["id"]))] if key in self._states else source

        return [of(key, self._sources[key]) for key in keys or self._sources]

    def collector(self, builder: Builder, examples: Any) -> Callable[[], list[Any]]:
        """The result gives the sums whose operands have been built so far, and makes each only once."""
        made: dict[str, Any] = {}

        def collect() -> list[Any]:
            for key in (key for key in self._sources if key not in made):
                if all(index in builder.values for index in references(self.operands([key]))):
                    made[key] = self._sums(builder, key, examples)
            return [made[key] for key in self._sources if key in made]

        return collect

    def _sums(self, builder: Builder, key: str, examples: Any) -> Any:
        call = NodeCall(builder, self._sources[key]["id"])
        with tf.name_scope(scope_name(call.label, call.site)):
            if key in self._states:
                return increments(
                    self._states[key].variables, lambda: update_metric(call, self._states[key], is_training=True)
                )
            value = as_tensor(builder.resolve(self._sources[key]))
            if key in self._given:
                return value
            mean = mean_of(value)
            count = mean.counted_terms[0].count if hasattr(mean, "counted_terms") else examples
            return tf.stack([mean, tf.ones_like(mean)]) * tf.cast(count, tf.float64)

    @functools.cached_property
    def _results(self) -> Any:
        def results(sums: Any) -> list[Any]:
            parts = dict(zip(self._sizes, tf.split(sums, list(self._sizes.values())), strict=True))
            if given := next((each.update for each in self._metrics if each.update), None):
                values = [each.value for each in self._metrics]
                return list(self._host.evaluate(self._program, values, {}, {given["id"]: parts[repr(given)]}))
            for key, part in parts.items():
                state = self._states.get(key)
                parts[key] = result_from(state.variables, part, state.result) if state else part[0] / part[1]
            return [parts[repr(each.value)] for each in self._metrics]

        return self._host.trace_portable(results, tf.TensorSpec([self.size], tf.float64))

    def results(self, sums: Sequence[float]) -> list[tuple[str, Any]]:
        """Each as a number, or as nested lists."""
        values = call_unchecked(self._results, [tf.constant(sums, tf.float64)]) if self.size else []
        pairs = zip(self._metrics, values, strict=True)
        return [(metric.name, np.asarray(value, np.float64).tolist()) for metric, value in pairs]

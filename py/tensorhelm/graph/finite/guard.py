"""Makes a step or a prediction fail, with its variables as they were, if NaN or infinity would reach a weight."""

import dataclasses
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import not_finite
from tensorhelm.devices.gpu.bounds import Bound
from tensorhelm.devices.gpu.target import current_target
from tensorhelm.graph.core.replica import Replica
from tensorhelm.graph.core.store import Entry
from tensorhelm.graph.finite.flow import Exposed, Exposure
from tensorhelm.private.ordering import changed_handles, run_after

# The name scope of the assertions.
SCOPE = "tensorhelm_finite"
_MOST_NAMES = 4


@dataclasses.dataclass(frozen=True)
class Probe:
    subject: str
    # A float32 scalar that is finite only if the subject is.
    total: Any


def probe(subject: str, value: Any) -> Probe:
    """A sum is the quickest op that sees every value."""
    total = value if value.dtype.size >= 4 else tf.cast(value, tf.float32)
    total = total if total.shape.rank == 0 else tf.reduce_sum(total)
    return Probe(subject, total if total.dtype == tf.float32 else tf.cast(total - total, tf.float32))


def without_infinity(value: Any) -> Any:
    return tf.where(tf.math.is_inf(value), tf.zeros_like(value), value)


def name_inputs(structure: Any, is_supervised: bool = False, path: tuple[str, ...] = ()) -> dict[int, str]:
    """What errors call each leaf of an element, by its index."""
    if isinstance(structure, int):
        return {structure: f'"{".".join(path)}"' if path else "the input"}
    if isinstance(structure, list):
        keys = ("xs", "ys", "weights") if is_supervised else map(str, range(len(structure)))
        structure = dict(zip(keys, structure, strict=False))
    named = (name_inputs(item, False, (*path, key)) for key, item in (structure or {}).items())
    return {index: name for names in named for index, name in names.items()}


def subject_of(exposed: Exposed, names: Mapping[str, str]) -> str:
    listed = [names[tensor] for tensor in exposed.inputs]
    more = f" and {len(listed) - _MOST_NAMES} more" * (len(listed) > _MOST_NAMES)
    return names.get(exposed.tensor) or f"what the model computes from {', '.join(listed[:_MOST_NAMES])}{more}"


def exposure_in(graph: Any, inputs: Iterable[Any], outputs: Iterable[Any] | None) -> Exposure:
    """For a graph to which checks can be added."""

    def floats_of(name: str) -> list[bool]:
        return [tensor.dtype.is_floating for tensor in graph.get_operation_by_name(name).outputs]

    roots = None if outputs is None else [tensor.name for tensor in outputs]
    return Exposure(graph.as_graph_def(), {each.name: each.dtype.is_floating for each in inputs}, roots, floats_of)


def probe_data(inputs: Mapping[str, Any], outputs: Sequence[Any] | None, losses: Sequence[Any]) -> list[Probe]:
    """`inputs` are by name, and in the current graph. One that meets no weight counts only if a loss is spoiled."""
    graph = tf.compat.v1.get_default_graph()
    values = {name: value if isinstance(value, tf.Tensor) else value.values for name, value in inputs.items()}
    values = {name: value for name, value in values.items() if tf.is_symbolic_tensor(value) and value.graph is graph}
    if not values:
        return []
    names = {value.name: name for name, value in values.items()}
    exposure, probes = exposure_in(graph, values.values(), outputs), {}
    for exposed in exposure.exposed():
        value = graph.get_tensor_by_name(exposed.tensor)
        # A sum of absolute values is NaN only if one of them is.
        value = without_infinity(tf.reduce_sum(tf.abs(value))) if exposed.allows_infinity else value
        probes[exposed.tensor] = probe(subject_of(exposed, names), value)
    # A metric's test of the labels does not keep their NaN from the loss.
    tested = (exposure_in(graph, values.values(), losses) if losses and outputs is None else exposure).tested
    others = [each for each in values.values() if each.dtype.is_floating and each.name not in {*probes, *tested}]
    if losses and others:
        is_sound = tf.math.is_finite(tf.add_n([probe("", loss).total for loss in losses]))
        for value in others:
            probes[value.name] = Probe(names[value.name], tf.where(is_sound, 0.0, probe("", value).total))
    return list(probes.values())


def assert_finite(subjects: Sequence[str], are_finite: Any) -> Any:
    """Its message names the subjects that are not, in their order."""
    with tf.device("/device:CPU:0"), tf.name_scope(SCOPE):
        messages = [not_finite(subject) for subject in subjects]
        if len(messages) == 1:
            return tf.raw_ops.Assert(condition=are_finite, data=messages)
        failed = tf.raw_ops.Select(condition=are_finite, x=[""] * len(messages), y=messages)
        return tf.raw_ops.Assert(condition=tf.reduce_all(are_finite), data=[failed], summarize=len(messages))


def totals_of(probes: Sequence[Probe]) -> Any:
    return tf.stack([each.total for each in probes]) if len(probes) > 1 else probes[0].total


def is_compiled() -> bool:
    target = current_target()
    return bool(target and target.record)


class Guard:
    """Made before the ops that it guards. `undone` are the variables that those may change before a check."""

    def __init__(self, inputs: Mapping[str, Any], undone: Iterable[Entry] = (), replica: Replica | None = None) -> None:
        self.graph = tf.compat.v1.get_default_graph()
        self._inputs = inputs
        # Gives tensors that may fail, so that a check passes only after them.
        self.awaited: Callable[[], list[Any]] = list
        self._replica = replica or Replica()
        self._before = [(entry, entry.variable.value()) for entry in undone if entry.variable.dtype != tf.string]
        self._start = len(self.graph.get_operations())
        # The last check, and how many ops there were after it was made.
        self._last: tuple[Any, int] | None = None

    def check(self, losses: Sequence[Any] = (), gradients: Sequence[Probe] = (), trains: bool = True) -> Any:
        """Gives an op that succeeds only if all is finite, on every replica."""
        self._hold_later_changes()
        changed = self._changed()
        probes = [
            *probe_data(self._inputs, losses if trains and losses else None, losses),
            *(probe("the loss", loss) for loss in losses if trains),
            *gradients,
            *(probe(f'the new value of "{e.name}"', e.variable.value()) for e, _ in changed if trains and e.is_weight),
        ]
        awaited = self.awaited()
        with tf.control_dependencies(awaited):
            check = self.require(probes, changed) if probes else tf.no_op()
        self._last = check, len(self.graph.get_operations())
        return check

    def finish(self, loss: Any) -> None:
        """Called after the last op of a train step."""
        if self._last is None:
            self.check([loss])
        self._hold_later_changes()
        target = current_target()
        if target and target.has_passed and (has_passed := target.has_passed()) is not None:
            # Nothing can stop a compiled step, so all of it is undone.
            _undo(self._changed(), has_passed)

    def _changed(self) -> list[tuple[Entry, Any]]:
        handles = changed_handles(self.graph.get_operations()[self._start :]) if self._before else set()
        return [(entry, before) for entry, before in self._before if before.op.inputs[0].name in handles]

    def _hold_later_changes(self) -> None:
        if self._last:
            run_after(self._last[0], self.graph.get_operations()[self._last[1] :])

    def require(self, probes: Sequence[Probe], changed: list[tuple[Entry, Any]]) -> Any:
        [totals] = self._replica.add_up([totals_of(probes)])
        are_finite = tf.math.is_finite(totals)
        target = current_target()
        if target and target.record:
            for each, is_finite in zip(probes, tf.unstack(tf.reshape(are_finite, [-1])), strict=True):
                target.record(Bound(not_finite(each.subject), ~is_finite, 1))
            return tf.no_op()
        if changed:
            with tf.control_dependencies(_undo(changed, tf.reduce_all(are_finite))):
                # One replica's error ends the others' steps, so all must have been undone by then.
                are_finite = tf.math.is_finite(self._replica.add_up([tf.identity(totals)])[0])
        return assert_finite([each.subject for each in probes], are_finite)


def _undo(changed: Iterable[tuple[Entry, Any]], has_passed: Any) -> list[Any]:
    def choose(after: Any, before: Any) -> Any:
        if before.shape.is_fully_defined():
            return tf.where(has_passed, after, before)
        return tf.cond(has_passed, lambda: after, lambda: before)

    return [
        entry.variable.assign(choose(entry.variable.value(), before), read_value=False) for entry, before in changed
    ]

"""A model's variables by name. They are the only state that its functions share."""

import contextlib
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import InputError, ModelError
from tensorhelm.base.protocol.graph import VariableInfo
from tensorhelm.process.values import spec_of

GLOBAL_STEP = "global_step"
OPTIMIZER_PREFIX = "optimizer/"
# With its number, the scope of each cell but the first in a copied stack.
LATER_CELL = "stacked_cell_"
LEARNING_RATE_SCALE = f"{OPTIMIZER_PREFIX}learning_rate_scale"


@dataclass(eq=False)
class Entry:
    name: str
    variable: Any
    initial_value: Callable[[], Any]
    trainable: bool
    saved: bool = True
    layer: str | None = None
    constraint: Callable[[Any], Any] | None = None
    # Whether `trainable` and `constraint` have been taken from the finished layer.
    settled: bool = False
    # False only in a session. The variable holds a value all the same.
    initialized: bool = True
    # Whether a checkpoint may lack it.
    optional: bool = False
    # The mode whose recurrent state it is, or "all".
    state_of: str | None = None

    @property
    def is_weight(self) -> bool:
        """A variable of the user's own may well hold an infinity, such as the least loss so far."""
        return (self.trainable or self.layer is not None) and bool(self.variable.dtype.is_floating)

    def reset(self) -> None:
        self.variable.assign(self.initial_value())

    def describe(self) -> VariableInfo:
        return VariableInfo(self.name, spec_of(self.variable), self.trainable, self.saved, self.initialized, self.layer)


# Gives a new Keras variable's full name and its layer's, from the name that Keras chose.
Namer = Callable[[str], tuple[str, str | None]]


class VariableStore:
    def __init__(self, refusal: str | None = None) -> None:
        """`refusal` is the reason why no variable may be made, where that is so."""
        self.entries: dict[str, Entry] = {}
        self.refusal = refusal
        # The weights of which an optimizer keeps a moving average (see optimizing/averaging.py).
        self.averaged: dict[str, Any] = {}
        self._namers: list[Namer] = []
        # Stands in for the state of Keras's seed generators, which is never used (see randomness.py).
        self._unused_seed_state = tf.Variable([0, 0], trainable=False)

    def __getitem__(self, name: str) -> Entry:
        if name not in self.entries:
            raise InputError("UNKNOWN_VARIABLE", f'There is no variable "{name}".')
        return self.entries[name]

    def saved(self) -> list[Entry]:
        return [entry for entry in self.entries.values() if entry.saved]

    def reset_states(self, mode: str | None = None) -> None:
        """Zeroes the recurrent states of one mode, or all."""
        for entry in self.entries.values():
            if entry.state_of is not None and mode in (None, entry.state_of):
                entry.reset()

    def create(
        self, name: str, initial_value: Callable[[], Any], *, trainable: bool, saved: bool = True, shape: Any = None
    ) -> Entry:
        self._check_may_create(name)
        with tf.init_scope():
            # Replicas that assign to it agree by taking the first one's value.
            aggregation = tf.VariableAggregation.ONLY_FIRST_REPLICA
            variable = tf.Variable(
                initial_value, trainable=trainable, name=_op_name(name), aggregation=aggregation, shape=shape
            )
        entry = self.entries[name] = Entry(name, variable, initial_value, trainable, saved)
        return entry

    def scalar(self, name: str, initial: float, dtype: Any) -> Any:
        """A variable of tensorhelm's own, made if it is new."""
        entry = self.entries.get(name) or self.create(name, lambda: tf.constant(initial, dtype), trainable=False)
        return entry.variable

    def global_step(self) -> Any:
        return self.scalar(GLOBAL_STEP, 0, tf.int64)

    @contextlib.contextmanager
    def lend_to_keras(self, namer: Namer) -> Iterator[None]:
        """Inside, a variable that Keras asks for is the stored one of that name, made if it is new.

        So each function builds layers and optimizers of its own, with any options, on the same weights.
        """
        outermost = not self._namers
        self._namers.append(namer)
        try:
            with tf.variable_creator_scope(self._provide) if outermost else contextlib.nullcontext():
                yield
        finally:
            self._namers.pop()

    def _provide(self, create: Callable[..., Any], **options: Any) -> Any:
        if options["name"] == "seed_generator_state":
            return self._unused_seed_state
        if options["name"] and options["name"].endswith("/"):
            # One of our own, from `create`.
            return create(**options)
        name, layer = self._namers[-1](options["name"] or "variable")
        if entry := self.entries.get(name):
            check_same_shape(entry, options.get("shape"))
            return entry.variable
        self._check_may_create(name)
        given = options["initial_value"]
        variable = create(**{**options, "name": _op_name(name)})
        initial_value = given if callable(given) else lambda: given
        self.entries[name] = Entry(name, variable, initial_value, bool(variable.trainable), layer=layer)
        return variable

    def _check_may_create(self, name: str) -> None:
        if self.refusal:
            raise ModelError("VARIABLE_NOT_ALLOWED", f'The variable "{name}" can\'t be made: {self.refusal}')


def check_same_shape(entry: Entry, shape: Any) -> None:
    if shape is not None and not entry.variable.shape.is_compatible_with(shape):
        raise ModelError(
            "SHAPE_MISMATCH",
            f'The variable "{entry.name}" has shape {entry.variable.shape.as_list()}, '
            f"but here it would need {tf.TensorShape(shape).as_list()}.",
        )


def _op_name(name: str) -> str:
    """The last slash keeps TensorFlow's name scopes out of the name, which an export shows."""
    return re.sub(r"^[^A-Za-z0-9.]|[^A-Za-z0-9_./-]", ".", name) + "/"

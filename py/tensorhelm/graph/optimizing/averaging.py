"""With `useEma`, a model has its averaged weights at all times but while it trains.

Keras overwrites the weights at the end of `fit`, and so trains on from other weights than an unbroken run would. Here
the trained ones are set aside, and are saved with the optimizer's state.
"""

import contextlib
import dataclasses
from collections.abc import Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.graph.core.host import Host
from tensorhelm.graph.core.store import Entry, VariableStore


# These run for each weight around each call that trains, and a variable's own methods take several times as long.
def _read(variable: Any) -> Any:
    return tf.raw_ops.ReadVariableOp(resource=variable.handle, dtype=variable.dtype)


def _assign(variable: Any, value: Any) -> None:
    tf.raw_ops.AssignVariableOp(resource=variable.handle, value=value)


@dataclasses.dataclass(frozen=True)
class AveragedWeight:
    weight: Any
    average: Any
    trained: Any
    is_set_aside: Any
    # The optimizer's count of steps. Before the first there is no average.
    steps: Any

    def show_average(self) -> None:
        if _read(self.steps).numpy() > 0 and not _read(self.is_set_aside).numpy():
            _assign(self.trained, _read(self.weight))
            _assign(self.weight, _read(self.average))
            _assign(self.is_set_aside, 1)

    def show_trained(self) -> None:
        if not _read(self.is_set_aside).numpy():
            return
        # A value that was assigned to the weight in the meantime stays.
        if tf.raw_ops.Equal(x=_read(self.weight), y=_read(self.average)).numpy().all():
            _assign(self.weight, _read(self.trained))
        _assign(self.is_set_aside, 0)


def add_averaged_weight(store: VariableStore, prefix: str, entry: Entry) -> None:
    """`prefix` is that of the optimizer, which has made its own variables."""
    stem, weight = f"{prefix}{entry.name}/", entry.variable
    if stem not in store.averaged:
        trained = store.create(f"{stem}trained", lambda: tf.zeros(weight.shape, weight.dtype), trainable=False)
        is_set_aside = store.create(f"{stem}is_set_aside", lambda: tf.constant(0), trainable=False)
        trained.optional = is_set_aside.optional = True
        average, steps = store[f"{stem}average"].variable, store[f"{prefix}iteration"].variable
        store.averaged[stem] = AveragedWeight(weight, average, trained.variable, is_set_aside.variable, steps)


def show_averages(host: Host) -> None:
    with host.lock if host.store.averaged else contextlib.nullcontext():
        for averaged in host.store.averaged.values():
            averaged.show_average()


@contextlib.contextmanager
def trained_weights(host: Host) -> Iterator[None]:
    with host.lock if host.store.averaged else contextlib.nullcontext():
        for averaged in reversed(host.store.averaged.values()):
            averaged.show_trained()
    try:
        yield
    finally:
        show_averages(host)

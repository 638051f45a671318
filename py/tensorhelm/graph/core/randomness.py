"""Stateless randomness. Nothing here depends on what else the process has run."""

import contextlib
import dataclasses
import hashlib
import random
import threading
from collections.abc import Callable, Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.private.building import draw_default_seeds_with, draw_layer_seeds_with, fresh_keras_names
from tensorhelm.private.graphs import mark_own_seeds
from tensorhelm.private.patching import assigned

# An odd 63-bit constant, so that nested salts don't cancel.
_SALT_MULTIPLIER = 0x2545F4914F6CDD1D

_building = threading.local()
_python_random = threading.RLock()


def derive(*parts: object) -> int:
    """A 62-bit number that depends on nothing but `parts`."""
    return int.from_bytes(hashlib.blake2b(repr(parts).encode(), digest_size=8).digest(), "little") >> 2


@dataclasses.dataclass(frozen=True)
class Keys:
    seed: int
    # An int64 scalar: the global step in training, a call counter elsewhere, an element's own number in a dataset.
    counter: Any = 0
    salt: Any = 0

    def salted(self, number: Any) -> "Keys":
        """Other keys for each value of `number`, such as a replica or a loop's iteration."""
        return dataclasses.replace(self, salt=(tf.cast(number, tf.int64) + 1 + self.salt) * _SALT_MULTIPLIER)

    def draw(self, *stream: int) -> Any:
        """A `seed` argument for TensorFlow's stateless ops. Equal streams give equal numbers."""
        return tf.stack([tf.constant(derive(*stream), tf.int64) + self.salt, tf.cast(self.counter, tf.int64)])


def keras_draws_from(draw: Callable[[int | None, object], Any]) -> contextlib.AbstractContextManager[None]:
    """Inside, on this thread, Keras's random layers leave their state alone and ask `draw(own_seed, generator)`."""
    return assigned(_building, draw=draw)


@contextlib.contextmanager
def repeatable_construction(*parts: object) -> Iterator[None]:
    """Keras seeds its initializers from Python's generator and numbers its layers by process. This fixes both."""
    lock = contextlib.nullcontext() if getattr(_building, "has_turn", False) else _python_random
    with lock, fresh_keras_names():
        state = random.getstate()
        random.seed(derive(*parts))
        try:
            yield
        finally:
            random.setstate(state)


@contextlib.contextmanager
def constructing_in_turns() -> Iterator[Callable[[], contextlib.AbstractContextManager[None]]]:
    """Holds the lock for a strategy's replica threads. They run one at a time, and one may pause inside a layer."""
    with _python_random:
        yield lambda: assigned(_building, has_turn=True)


def _default_seed(low: int, high: int) -> int:
    """A thread that opens a model, say, must not draw from Python's generator while another has seeded it."""
    if getattr(_building, "has_turn", False):
        return random.randint(low, high)
    if not _python_random.acquire(blocking=False):
        return random.SystemRandom().randint(low, high)
    try:
        return random.randint(low, high)
    finally:
        _python_random.release()


draw_default_seeds_with(_default_seed)
mark_own_seeds(lambda: getattr(_building, "draw", None) is not None)
draw_layer_seeds_with(lambda: getattr(_building, "draw", None))

"""Builds a plan as a tf.data pipeline. Each pass gets one of its own, so that its seeds can depend on the pass."""

import dataclasses
import functools
import importlib
import pkgutil
import threading
from collections.abc import Callable
from typing import Any, TypeVar

import tensorflow as tf

from tensorhelm.errors import InputError, TensorhelmError, essence
from tensorhelm.graph.builder import at
from tensorhelm.graph.randomness import derive
from tensorhelm.protocol.datasets import Plan
from tensorhelm.wire.client import Client

MAX_PLAN_DEPTH = 200

Kept = TypeVar("Kept")


@dataclasses.dataclass(frozen=True)
class Rows:
    """Rows of uploaded arrays, still as their numbers. Shuffling numbers and gathering a batch at once is faster."""

    numbers: Any
    arrays: tuple[Any, ...]

    def gather(self) -> Any:
        return self.numbers.map(lambda numbers: tuple(tf.gather(array, numbers) for array in self.arrays))


# A stage gives `Rows`, or a tf.data dataset whose elements are flat tuples.
STAGES: dict[str, Callable[["Stage"], Any]] = {}


def stage(name: str) -> Callable[[Callable[["Stage"], Any]], Callable[["Stage"], Any]]:
    def register(function: Callable[["Stage"], Any]) -> Callable[["Stage"], Any]:
        STAGES[name] = function
        return function

    return register


@functools.cache
def _load_stages() -> None:
    import tensorhelm.datasets.stages

    for module in pkgutil.iter_modules(tensorhelm.datasets.stages.__path__):
        importlib.import_module(f"tensorhelm.datasets.stages.{module.name}")


class Pipeline:
    def __init__(self, plan: Plan, client: Client) -> None:
        _load_stages()
        self.plan = plan
        self.client = client
        self.kept: dict[tuple[int, ...], Any] = {}
        self.lock = threading.Lock()


class Pass:
    """One iteration of a pipeline."""

    def __init__(self, pipeline: Pipeline, seed: int, number: int) -> None:
        self.pipeline = pipeline
        self.seed = seed
        self.number = number
        # Set by a stage that takes elements from Node, which may take any time to give them.
        self.waits_for_node = False
        self.closed = threading.Event()
        self.on_close: list[Callable[[], None]] = []
        with pipeline.lock:
            self.dataset = as_dataset(Stage(self, pipeline.plan, ()).build())

    def close(self) -> None:
        self.closed.set()
        while self.on_close:
            self.on_close.pop()()


class Stage:
    """One stage of a pass, as its function sees it."""

    def __init__(self, run: Pass, plan: Plan, place: tuple[int, ...]) -> None:
        self.run = run
        self.plan = plan
        self.args = plan.args
        self._place = place

    def build(self) -> Any:
        if len(self._place) > MAX_PLAN_DEPTH:
            raise InputError("LIMIT_EXCEEDED", f"A dataset can have at most {MAX_PLAN_DEPTH} stages in a row.")
        if self.plan.op not in STAGES:
            raise InputError("MALFORMED_MESSAGE", f"There is no dataset stage {self.plan.op[:80]!r}.")
        try:
            return STAGES[self.plan.op](self)
        except (TensorhelmError, MemoryError):
            raise
        except Exception as error:
            message = f"Dataset.{self.plan.op}: {essence(error)}{at(self.args.get('site'))}"
            raise InputError("INVALID_DATASET", message) from error

    def source(self, index: int = 0) -> Any:
        """An input, which may still be `Rows`."""
        return Stage(self.run, self.plan.inputs[index], (*self._place, index)).build()

    def input(self, index: int = 0) -> Any:
        """An input as a tf.data dataset."""
        return as_dataset(self.source(index))

    def reorder(self, change: Callable[[Any], Any]) -> Any:
        """Applies a change that does not look at the elements' values."""
        source = self.source()
        return Rows(change(source.numbers), source.arrays) if isinstance(source, Rows) else change(source)

    def seed(self, own_seed: int | None = None) -> int:
        """Differs by pass. Without a seed of its own, it also differs by stage."""
        return derive(self.run.number, *((self.run.seed, self._place) if own_seed is None else (own_seed,)))

    def keep(self, make: Callable[[], Kept]) -> Kept:
        """Makes something once for this stage, and gives it to every pass."""
        kept = self.run.pipeline.kept
        if self._place not in kept:
            kept[self._place] = make()
        value: Kept = kept[self._place]
        return value


def as_dataset(source: Any) -> Any:
    return source.gather() if isinstance(source, Rows) else source

"""Builds a plan as a tf.data pipeline. A pass that draws random numbers gets its own, with seeds for that pass."""

import dataclasses
import functools
import importlib
import os
import pkgutil
import threading
from collections.abc import Callable
from typing import Any, TypeVar

import tensorflow as tf

from tensorhelm.base.errors import InputError, TensorhelmError, essence
from tensorhelm.base.protocol.datasets import Plan
from tensorhelm.graph.core.builder import at
from tensorhelm.graph.core.randomness import derive
from tensorhelm.private.functions import exempt_from_autograph
from tensorhelm.process.wire.client import Client

MAX_PLAN_DEPTH = 200
PARALLEL_CALLS = min(os.cpu_count() or 1, 16)
_ROW_STAGES = {"slices", "table", "shuffle", "repeat", "take", "skip", "shard", "split", "batch"}
_BATCHING_STAGES = ("batch", "paddedBatch", "bucketByLength")
_STAGES_WITH_STATE = {"cache", "python"}

Kept = TypeVar("Kept")


@dataclasses.dataclass(frozen=True)
class Packed:
    """Elements in a form that is cheaper to reorder: row numbers, one vector for many columns, or encoded bytes."""

    dataset: Any
    unpack: Callable[..., tuple[Any, ...]]
    # Whether `unpack` takes a whole batch too. If not, it is slow enough to be worth running in parallel.
    takes_batches: bool = True
    # The mean size of a row, where all rows are in memory. Then many batches can be unpacked at once.
    row_bytes: float | None = None
    # All the elements as one batch, until a stage chooses among them or changes their order.
    whole: tuple[Any, ...] | None = None
    # Gives `unpack` as a concrete function of many row numbers, which all passes share.
    traced: Callable[[], Any] | None = None

    def unpacked(self) -> Any:
        return self.dataset.map(self.unpack, num_parallel_calls=None if self.takes_batches else PARALLEL_CALLS)


@dataclasses.dataclass(frozen=True)
class Chance:
    """What the random stages under some stage draw from."""

    seed: int
    pass_number: int
    # Seeds depend on a stage's place, counted from this depth.
    depth: int = 0
    # Whether a stage draws anew each time that a later `repeat` comes round.
    varies_on_repeat: bool = True


# A stage gives `Packed`, or a tf.data dataset whose elements are flat tuples.
STAGES: dict[str, Callable[["Stage"], Any]] = {}


def stage(name: str) -> Callable[[Callable[["Stage"], Any]], Callable[["Stage"], Any]]:
    def register(function: Callable[["Stage"], Any]) -> Callable[["Stage"], Any]:
        STAGES[name] = function
        return function

    return register


@functools.cache
def _load_stages() -> None:
    exempt_from_autograph("tensorhelm.datasets")
    for module in pkgutil.iter_modules(importlib.import_module("tensorhelm.datasets.stages").__path__):
        importlib.import_module(f"tensorhelm.datasets.stages.{module.name}")


class Pipeline:
    def __init__(self, plan: Plan, client: Client) -> None:
        _load_stages()
        self.plan = plan
        self.client = client
        self.kept: dict[tuple[int, ...], Any] = {}
        self.lock = threading.Lock()
        # If all passes are alike: their dataset, and whether it only moves rows. Building it takes many steps' time.
        self.shared: tuple[Any, bool] | None = None

    @property
    def batch_size(self) -> int | None:
        """That of the last stage that batches, if there is one."""
        plan = self.plan
        while plan.inputs and plan.op not in (*_BATCHING_STAGES, "unbatch", "flatMap", "concatenate", "sample"):
            plan = plan.inputs[0]
        return int(plan.args["size"]) if plan.op in _BATCHING_STAGES else None


class Pass:
    """One iteration of a pipeline."""

    def __init__(self, pipeline: Pipeline, seed: int, number: int) -> None:
        self.pipeline = pipeline
        # Set by a stage that takes elements from Node, and by one whose source there is the user's code,
        # which may take any time to give them. A reader of files does not.
        self.reads_from_node = False
        self.waits_for_node = False
        # Whether no stage does more than choose rows, which leaves nothing to prefetch.
        self.only_moves_rows = True
        self.closed = threading.Event()
        self.on_close: list[Callable[[], None]] = []
        self.is_like_others = True
        with pipeline.lock:
            if pipeline.shared:
                self.dataset, self.only_moves_rows = pipeline.shared
                return
            self.dataset = as_dataset(Stage(self, pipeline.plan, (), Chance(seed, number)).build())
            if self.is_like_others and not self.reads_from_node:
                pipeline.shared = (self.dataset, self.only_moves_rows)

    def close(self) -> None:
        self.closed.set()
        while self.on_close:
            self.on_close.pop()()


class Stage:
    """One stage of a pass, as its function sees it."""

    def __init__(self, run: Pass, plan: Plan, place: tuple[int, ...], chance: Chance) -> None:
        self.run = run
        self.plan = plan
        self.args = plan.args
        self.chance = chance
        self._place = place

    def build(self) -> Any:
        if len(self._place) > MAX_PLAN_DEPTH:
            raise InputError("LIMIT_EXCEEDED", f"A dataset can have at most {MAX_PLAN_DEPTH} stages in a row.")
        if self.plan.op not in STAGES:
            raise InputError("MALFORMED_MESSAGE", f"There is no dataset stage {self.plan.op[:80]!r}.")
        self.run.only_moves_rows &= self.plan.op in _ROW_STAGES
        self.run.is_like_others &= self.plan.op not in _STAGES_WITH_STATE
        try:
            return STAGES[self.plan.op](self)
        except (TensorhelmError, MemoryError):
            raise
        except Exception as error:
            message = f"Dataset.{self.plan.op}: {essence(error)}{at(self.args.get('site'))}"
            raise InputError("INVALID_DATASET", message) from error

    def source(self, index: int = 0) -> Any:
        """An input, which may still be `Packed`."""
        return Stage(self.run, self.plan.inputs[index], (*self._place, index), self.chance).build()

    def fixed_source(self, varies_on_repeat: bool) -> Any:
        """The input as it is for every seed and pass, and whatever stages follow."""
        chance = Chance(0, 0, len(self._place), varies_on_repeat and self.chance.varies_on_repeat)
        return Stage(self.run, self.plan.inputs[0], (*self._place, 0), chance).build()

    def input(self, index: int = 0) -> Any:
        """An input as a tf.data dataset."""
        return as_dataset(self.source(index))

    def seed(self, own_seed: int | None = None) -> int:
        """Differs by pass. Without a seed of its own, it also differs by stage."""
        chance, self.run.is_like_others = self.chance, False
        parts = (chance.seed, self._place[chance.depth :]) if own_seed is None else (own_seed,)
        return derive(chance.pass_number, *parts)

    def keep(self, make: Callable[[], Kept]) -> Kept:
        """Makes something once for this stage, and gives it to every pass."""
        kept = self.run.pipeline.kept
        if self._place not in kept:
            kept[self._place] = make()
        value: Kept = kept[self._place]
        return value


def as_dataset(source: Any) -> Any:
    return source.unpacked() if isinstance(source, Packed) else source


def batchable(source: Any) -> Any:
    return source.unpacked() if isinstance(source, Packed) and not source.takes_batches else source


def reorder(source: Any, change: Callable[[Any], Any]) -> Any:
    """Applies a change that does not look at the elements' values."""
    if isinstance(source, Packed):
        return dataclasses.replace(source, dataset=change(source.dataset), whole=None)
    return change(source)


def with_length(dataset: Any, length: int | None) -> Any:
    """Tells TensorFlow a length that it can't work out itself. It may be its mark for an endless or an unknown one."""
    if length is None or length == tf.data.UNKNOWN_CARDINALITY:
        return dataset
    return dataset.apply(tf.data.experimental.assert_cardinality(length))

"""What every format is opened as."""

import functools
import gc
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from types import SimpleNamespace
from typing import Any, get_args

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import nonfinite_data
from tensorhelm.base.protocol.base import DType, LayerSummary, Spec
from tensorhelm.base.protocol.models import SignatureInfo
from tensorhelm.foreign.loaders.exposure import exposed_features, exposed_inputs
from tensorhelm.foreign.loaders.origin import GraphOrigin, Origin
from tensorhelm.graph.finite.arrays import is_finite, nonfinite_features, require_finite
from tensorhelm.process.values import spec_of
from tensorhelm.process.wire.codec import WireValue
from tensorhelm.process.wire.quickness import Quickness

DEFAULT_SIGNATURE = "serving_default"

# Takes the inputs, and the indexes of the optional ones that were left out.
Run = Callable[[Sequence[WireValue], tuple[int, ...]], Sequence[WireValue]]


def as_array(value: Any) -> np.ndarray:
    """A scalar string comes as bytes, which NumPy would turn into a fixed-width type that drops trailing zeros."""
    return np.asarray(value, object if isinstance(value, bytes) else None)


@dataclass(frozen=True)
class Source:
    """Where a model is. `kind` is its key in the table of formats."""

    kind: str
    # A checkpoint's prefix, also for an estimator. Otherwise the file, or the one version of a SavedModel.
    path: Path
    # An estimator's newest SavedModel.
    export: Path | None = None
    # Other files that are part of the model, beside `path`.
    companions: tuple[Path, ...] = ()


class Signature:
    def __init__(
        self, info: SignatureInfo, run: Run, may_linger: bool = False, find_origin: Callable[[], Origin] | None = None
    ) -> None:
        """`may_linger` says that the time depends on more than the inputs' size, as with a loop or a queue."""
        self.info = info
        self.find_origin = find_origin
        self._run = run
        self._may_linger = may_linger
        self._quickness: defaultdict[tuple[int, ...], Quickness] = defaultdict(Quickness)

    def is_quick(self, inputs: Sequence[WireValue], omitted: tuple[int, ...]) -> bool:
        return not self._may_linger and self._quickness[omitted].holds_for(inputs)

    def __call__(self, inputs: Sequence[WireValue], omitted: tuple[int, ...] = ()) -> Sequence[WireValue]:
        if not all(map(is_finite, inputs)):
            places = (place for place in range(len(self.info.inputs)) if place not in omitted)
            for place, value in zip(places, inputs, strict=True):
                if place in self._exposed:
                    require_finite(f'"{self.info.inputs[place].key}"', value, self._exposed[place])
        if self.info.features:
            self._check_records(inputs)
        return self._quickness[omitted].time(inputs, lambda: self._run(inputs, omitted))

    def _check_records(self, inputs: Sequence[WireValue]) -> None:
        for example, key, has_nan in (found for value in inputs for found in nonfinite_features(value)):
            if key in self._exposed_features and (has_nan or not self._exposed_features[key]):
                raise nonfinite_data(f'"{key}"', f", in example {example} of the batch")

    @functools.cached_property
    def _exposed(self) -> dict[int, bool]:
        return exposed_inputs(self.find_origin(), self.info.inputs) if self.find_origin else {}

    @functools.cached_property
    def _exposed_features(self) -> dict[str, bool]:
        origin = self.find_origin and self.find_origin()
        keys = [feature.key for feature in self.info.features or ()]
        return exposed_features(origin, keys) if isinstance(origin, GraphOrigin) else {}


@dataclass(frozen=True)
class StoredVariable:
    spec: Spec
    read: Callable[[], np.ndarray]


def held_variables(values: dict[str, np.ndarray]) -> dict[str, StoredVariable]:
    """Leaves out those of a dtype that Node has no form for."""
    specs = {name: tf.TensorSpec(value.shape, value.dtype) for name, value in values.items()}
    usable = (name for name, spec in specs.items() if spec.dtype.name in get_args(DType))
    return {name: StoredVariable(spec_of(specs[name]), values[name].view) for name in usable}


@dataclass
class LoadedModel:
    signatures: dict[str, Signature] = field(default_factory=dict)
    # A function, because few users ask and a large model has thousands.
    find_variables: Callable[[], dict[str, StoredVariable]] = dict
    live_objects: Callable[[], dict[str, Any]] = dict
    tags: list[str] = field(default_factory=list)
    remark: str | None = None
    labels: list[str] | None = None
    # Only Keras's files say what their layers are, and which variables are a recurrent state.
    find_layers: Callable[[], list[LayerSummary]] = list
    # Takes the inputs of the one signature.
    find_activations: Callable[[Sequence[WireValue]], dict[str, Any]] | None = None
    states: list[Any] = field(default_factory=list)
    running: set[object] = field(default_factory=set)
    _variables: dict[str, StoredVariable] | None = None

    @property
    def variables(self) -> dict[str, StoredVariable]:
        if self._variables is None:
            self._variables = self.find_variables()
        return self._variables

    def python_view(self) -> Any:
        return SimpleNamespace(**{"model": None, "variables": {}, "graph": None, "session": None} | self.live_objects())

    def close(self) -> None:
        self.signatures, self._variables = {}, None
        self.find_variables = self.live_objects = dict
        self.find_layers, self.states = list, []
        self.find_activations = None
        # Graphs and layers are full of cycles, and the collector can't see the native memory behind them.
        gc.collect()

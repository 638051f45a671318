"""The functions of a TF2 SavedModel. Many models, as on TensorFlow Hub, have a `__call__` and no signature."""

import weakref
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError, essence
from tensorhelm.base.protocol.models import ModelPort, SignatureInfo
from tensorhelm.base.system import ReadableFolder
from tensorhelm.devices.gpu.stored_checks import checked_call
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.checkpoints import check_files
from tensorhelm.foreign.loaders.members import by_unique_name, leaf_keys, stored_variable
from tensorhelm.foreign.loaders.model import DEFAULT_SIGNATURE, LoadedModel, Signature
from tensorhelm.foreign.loaders.origin import origin_of_function
from tensorhelm.foreign.loaders.walk import GraphIndex
from tensorhelm.process.values import from_tensorflow, spec_of, to_tensorflow
from tensorhelm.process.wire.codec import WireValue


@dataclass(frozen=True)
class SavedCall:
    """One saved trace of a function. Its arguments that are no tensors stay as they were traced."""

    function: Any

    @property
    def _leaves(self) -> list[Any]:
        return list(tf.nest.flatten(self.function.structured_input_signature))

    @property
    def specs(self) -> list[Any]:
        return [leaf for leaf in self._leaves if isinstance(leaf, tf.TypeSpec)]

    @property
    def keys(self) -> list[str]:
        names = [getattr(spec, "name", None) or f"input_{place}" for place, spec in enumerate(self.specs)]
        return leaf_keys(self.specs, names, "input")

    @property
    def is_training(self) -> bool:
        """The saved trace has lost its arguments' names, but `training` is the one flag that models have."""
        return any(leaf is True for leaf in self._leaves)

    def __call__(self, *values: Any) -> Any:
        given = iter(values)
        leaves = [next(given) if isinstance(leaf, tf.TypeSpec) else leaf for leaf in self._leaves]
        positional, named = tf.nest.pack_sequence_as(self.function.structured_input_signature, leaves)
        return self.function(*positional, **named)


def saved_calls(function: Any) -> list[SavedCall]:
    """Those for inference come first."""
    calls = map(SavedCall, getattr(function, "concrete_functions", ()))
    return sorted(calls, key=lambda call: call.is_training)


def load_from(directory: Path, load: Callable[[str], Any]) -> Any:
    """Calls a loader of SavedModels on a path that TensorFlow can read, which lasts as long as the result."""
    readable = ReadableFolder(directory)
    loaded = load(str(readable.path))
    weakref.finalize(loaded, readable.close)
    return loaded


def load_objects(directory: Path, tags: list[str] | None = None) -> Any:
    check_files(directory / "variables" / "variables")
    try:
        return load_from(directory, lambda path: tf.saved_model.load(path, tags))
    except (tf.errors.OpError, OSError, IndexError) as error:
        raise refusals.damaged(directory, "SavedModel", error) from error
    except Exception as error:
        raise ModelError("UNSUPPORTED_MODEL", f'TensorFlow can\'t build "{directory}": {essence(error)}') from error


def _signature(name: str, call: SavedCall) -> Signature:
    results = call.function.structured_outputs
    inputs = [ModelPort(key, spec_of(spec)) for key, spec in zip(call.keys, call.specs, strict=True)]
    pairs = zip(leaf_keys(results, (), "output"), tf.nest.flatten(results), strict=True)
    outputs = [ModelPort(key, spec_of(result)) for key, result in pairs if result is not None]
    index = GraphIndex(call.function.graph.as_graph_def())
    reach = index.reach(index.nodes)

    function = checked_call(call.function) or call

    def run(values: Sequence[WireValue], omitted: tuple[int, ...]) -> list[WireValue]:
        flat = tf.nest.flatten(function(*map(to_tensorflow, values)))
        return [from_tensorflow(result) for result in flat if result is not None]

    info = SignatureInfo(name, inputs, outputs, reach.changes_state)
    return Signature(info, run, reach.may_linger, lambda: origin_of_function(call.function))


def open_functions(directory: Path, tags: list[str]) -> LoadedModel:
    root = load_objects(directory, tags)
    members = {DEFAULT_SIGNATURE if name == "__call__" else name: member for name, member in vars(root).items()}
    calls = {name: found[0] for name in sorted(members) if name[0] != "_" and (found := saved_calls(members[name]))}
    held = (each for each in tf.train.TrackableView(root).descendants() if isinstance(each, tf.Variable))
    variables = by_unique_name((variable.name.removesuffix(":0"), variable) for variable in held)
    return LoadedModel(
        {name: _signature(name, call) for name, call in calls.items()},
        lambda: {name: stored_variable(variable) for name, variable in variables.items()},
        lambda: {"model": root, "variables": variables},
        tags=sorted(tags),
        remark=None if calls else f'"{directory}" was saved with no signature and no traced function.',
    )

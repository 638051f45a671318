"""Reads TensorFlow checkpoints of either generation."""

import glob
import re
from collections import Counter
from pathlib import Path, PureWindowsPath

import numpy as np
import tensorflow as tf
from tensorflow.core.protobuf.trackable_object_graph_pb2 import TrackableObjectGraph

from tensorhelm.base.system import ReadableFolder
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.model import as_array

_OBJECT_GRAPH = "_CHECKPOINTABLE_OBJECT_GRAPH"
_OLD_SHARDS = "-?????-of-?????"
_VALUE_SUFFIX = "/.ATTRIBUTES/VARIABLE_VALUE"


def _data_files(prefix: Path) -> list[Path]:
    return [path for path in prefix.parent.iterdir() if path.name.startswith(f"{prefix.name}.data-")]


def _has_old_shards(prefix: Path) -> bool:
    return any(prefix.parent.glob(glob.escape(prefix.name) + _OLD_SHARDS))


def has_values(prefix: Path) -> bool:
    """The first format had no index. It kept a checkpoint in one file named by the bare prefix, or in shards."""
    return Path(f"{prefix}.index").exists() or prefix.is_file() or _has_old_shards(prefix)


def latest_checkpoint(directory: Path) -> Path | None:
    """The prefix of the newest checkpoint that is there. The state file may name lost ones, or another disk."""
    indexed = [path.with_suffix("") for path in directory.glob("*.index")]
    described = (path.with_suffix("") for path in directory.glob("*.meta"))
    single = [prefix for prefix in described if prefix not in indexed and has_values(prefix)]
    present = [prefix for prefix in indexed if _data_files(prefix)] + single or indexed
    state = directory / "checkpoint"
    text = state.read_text(errors="replace") if state.is_file() else ""
    listed = re.findall(r'all_model_checkpoint_paths: *"(.*)"', text) + re.findall(r'checkpoint_path: *"(.*)"', text)
    order = {PureWindowsPath(name).name: place for place, name in enumerate(listed)}

    def recency(prefix: Path) -> tuple[int, list[int], str]:
        return order.get(prefix.name, -1), [int(number) for number in re.findall(r"\d+", prefix.name)], prefix.name

    return max(present, key=recency, default=None)


def check_files(prefix: Path) -> None:
    """TensorFlow calls a Git LFS pointer corrupt data, so that is looked for first."""
    for path in (Path(f"{prefix}.index"), *_data_files(prefix)):
        if path.exists():
            refusals.read_head(path)


class ReadablePrefix:
    """A checkpoint under a `path` that TensorFlow can read, for as long as this is kept."""

    def __init__(self, prefix: Path) -> None:
        self._folder = ReadableFolder(prefix.parent, prefix.name)
        self.path = str(self._folder.path / prefix.name)
        if _has_old_shards(prefix):
            self.path += _OLD_SHARDS


def _names_of_keys(object_graph: bytes) -> dict[str, str]:
    nodes = TrackableObjectGraph.FromString(object_graph).nodes
    values = [value for node in nodes for value in node.attributes if value.checkpoint_key.endswith(_VALUE_SUFFIX)]
    names = {value.checkpoint_key: value.full_name.removesuffix(":0") for value in values}
    uses = Counter(names.values())
    return {key: name if name and uses[name] == 1 else key.removesuffix(_VALUE_SUFFIX) for key, name in names.items()}


def checkpoint_values(prefix: Path) -> dict[str, np.ndarray] | None:
    """The variables of one from TF2 go by their own names where those are unique, or else by their paths."""
    if not has_values(prefix):
        return None
    check_files(prefix)
    readable = ReadablePrefix(prefix)
    try:
        reader = tf.train.load_checkpoint(readable.path)
        dtypes = reader.get_variable_to_dtype_map()
        names = _names_of_keys(reader.get_tensor(_OBJECT_GRAPH)) if _OBJECT_GRAPH in dtypes else {k: k for k in dtypes}
        keys = {name: key for key, name in names.items() if key in dtypes and dtypes[key] != tf.variant}
        return {name: as_array(reader.get_tensor(keys[name])) for name in sorted(keys)}
    except (tf.errors.OpError, ValueError, RuntimeError, IndexError) as error:
        raise refusals.damaged(prefix, "checkpoint", error) from error

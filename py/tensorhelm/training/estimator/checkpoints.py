"""Saves and restores a model's variables as TensorFlow checkpoints, keyed by their names."""

import contextlib
import re
from pathlib import Path
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import CheckpointError, essence
from tensorhelm.base.protocol import directory as protocol
from tensorhelm.base.system import ReadableFolder, sync, writable_folder
from tensorhelm.graph.core import assets
from tensorhelm.graph.core.store import LATER_CELL, OPTIMIZER_PREFIX
from tensorhelm.graph.finite.weights import require_finite_weights
from tensorhelm.process.wire.client import Call
from tensorhelm.process.wire.codec import malformed
from tensorhelm.training.estimator.directory import CHECKPOINT_NAME, INDEX_FILE, MODEL_FILE, Directory, checkpoint_files
from tensorhelm.training.estimator.files import make_folder, write_whole, writing
from tensorhelm.training.estimator.networks import changed_network
from tensorhelm.training.estimator.vocabularies import changed_vocabulary
from tensorhelm.training.model.model import Model


def _write_variables(model: Model, prefix: Path) -> None:
    entries = model.store.saved()
    with model.lock:
        values = [entry.variable.read_value() for entry in entries]
    require_finite_weights(zip(entries, values, strict=True))
    names = [entry.name for entry in entries]
    with tf.device("/CPU:0"), writable_folder(prefix.parent) as folder:
        written = str(folder / prefix.name)
        tf.raw_ops.SaveV2(prefix=written, tensor_names=names, shape_and_slices=[""] * len(names), tensors=values)
    for path in _files_of(prefix):
        sync(path)
    sync(prefix.parent)


def _files_of(prefix: Path) -> list[Path]:
    return [path for path in checkpoint_files(prefix.parent) if path.name.startswith(f"{prefix.name}.")]


def _write_model(model: Model, directory: Path) -> None:
    for asset in model.assets:
        path = directory / assets.FOLDER / asset.name
        if not path.is_file():
            make_folder(path.parent)
            write_whole(path, asset.data)
    path, text = directory / MODEL_FILE, model.text.encode()
    if not path.is_file() or path.read_bytes() != text:
        write_whole(path, text)


def _remove_unused_assets(model: Model, folder: Path) -> None:
    """Those of an earlier model.json. Like `_tidy`, it may fail."""
    used = {asset.name for asset in model.assets}
    with contextlib.suppress(OSError):
        for path in () if folder.is_symlink() else folder.iterdir():
            if assets.NAME.fullmatch(path.name) and path.name not in used:
                path.unlink()


def _tidy(directory: Directory, kept: list[str]) -> None:
    """The save is complete without this, so it may fail."""
    with contextlib.suppress(OSError):
        for path in checkpoint_files(directory.checkpoints):
            if path.name.partition(".")[0] not in kept:
                path.unlink()
        # For tf.train.latest_checkpoint. A model directory is opened by its index.
        lines = [f'model_checkpoint_path: "{name}"\n' for name in kept[-1:]]
        lines += [f'all_model_checkpoint_paths: "{name}"\n' for name in kept]
        write_whole(directory.checkpoints / "checkpoint", "".join(lines).encode(), syncs=False)


def commit(request: protocol.CommitDirectory, call: Call) -> None:
    directory, new = call.client.get(request.directory, Directory), request.checkpoint
    if not all(CHECKPOINT_NAME.fullmatch(name) for name in [*request.kept, *([new.name] if new else [])]):
        raise malformed("a checkpoint's name is not of the form ckpt-N-step-S")
    with writing("The checkpoint", directory.path):
        if new:
            model, prefix = call.client.get(new.model, Model), directory.checkpoints / new.name
            try:
                _write_variables(model, prefix)
                _write_model(model, directory.path)
            except BaseException:
                for path in _files_of(prefix):
                    path.unlink(missing_ok=True)
                raise
        write_whole(directory.checkpoints / INDEX_FILE, request.index.encode())
    _tidy(directory, request.kept)
    if new:
        _remove_unused_assets(model, directory.path / assets.FOLDER)


def read_checkpoint(prefix: Path) -> dict[str, Any]:
    """All values by name. TensorFlow checks each against its checksum."""
    if not Path(f"{prefix}.index").is_file():
        raise CheckpointError("CHECKPOINT_NOT_FOUND", f'There is no checkpoint "{prefix}": its .index file is missing.')
    try:
        with contextlib.closing(ReadableFolder(prefix.parent, prefix.name)) as folder:
            reader = tf.train.load_checkpoint(str(folder.path / prefix.name))
            dtypes = reader.get_variable_to_dtype_map()
            return {name: tf.constant(reader.get_tensor(name), dtype) for name, dtype in dtypes.items()}
    except (tf.errors.OpError, FileNotFoundError, RuntimeError, ValueError, IndexError) as error:
        message = f'The checkpoint "{prefix}" is damaged: {essence(error)}'
        raise CheckpointError("DAMAGED_CHECKPOINT", message) from error


def _describe(value: Any) -> str:
    return f"{value.dtype.name} {value.shape.as_list()}"


def restore(request: protocol.Restore, call: Call) -> int:
    """Checks everything first, so that a misfit changes nothing."""
    model, prefix = call.client.get(request.model, Model), Path(request.file)
    values, source = read_checkpoint(prefix), f'the checkpoint "{prefix}"'
    entries = model.store.saved()
    # Release 0.1.0 gave all the cells of such a stack the weights of the first.
    first_cells = {entry.name: re.sub(rf"/{LATER_CELL}\d+/", "/", entry.name) for entry in entries}
    values = {name: values[first] for name, first in first_cells.items() if first in values} | values
    # A new optimizer may start on old weights.
    missing = (entry for entry in entries if entry.name not in values)
    optional = {*model.stored.added_variables, *(entry.name for entry in entries if entry.optional)}
    fresh = [entry for entry in missing if entry.name in optional or entry.name.startswith(OPTIMIZER_PREFIX)]
    entries = [entry for entry in entries if entry not in fresh]
    for entry in entries:
        value, variable = values.get(entry.name), entry.variable
        if value is None or value.dtype != variable.dtype or not variable.shape.is_compatible_with(value.shape):
            found = "is missing from" if value is None else f"is {_describe(value)} in"
            raise CheckpointError(
                "CHECKPOINT_MISMATCH",
                f'The variable "{entry.name}" is {_describe(entry.variable)} in the model, but {found} {source}. '
                "Use a new modelDir for a changed model, with warmStart to bring the weights that still fit.",
            )
    known = {*model.store.entries, *model.stored.retired_variables}
    if unused := [name for name in values if name not in known and not name.startswith(OPTIMIZER_PREFIX)]:
        raise CheckpointError(
            "CHECKPOINT_MISMATCH",
            f'The model has no variable "{min(unused)}", which is in {source} and would be lost at the next save. '
            "Use a new modelDir for a changed model, with warmStart to bring the weights that still fit.",
        )
    if change := changed_vocabulary(model, prefix, values, ((entry.name, entry.name) for entry in entries)):
        advice = "Give it the vocabulary that it had, or use a new modelDir, with warmStart for the other weights."
        raise CheckpointError("CHECKPOINT_MISMATCH", f"{change} {advice}")
    if change := changed_network(model, prefix):
        advice = "Use a new modelDir for a changed model, with warmStart to bring the weights."
        raise CheckpointError("CHECKPOINT_MISMATCH", f"{change} {advice}")
    with model.lock:
        for entry in entries:
            entry.variable.assign(values[entry.name])
        for entry in fresh:
            entry.reset()
    if lost := [entry for entry in fresh if entry.name not in optional]:
        model.warn("OPTIMIZER_RESET", f'"{lost[0].name}" is not in {source}, so that optimizer starts afresh.')
    return int(model.global_step.numpy())

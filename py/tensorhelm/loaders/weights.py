"""Reads the weights of any model made elsewhere, running none of its code."""

import io
import zipfile
from pathlib import Path

import numpy as np
import tensorflow as tf

from tensorhelm.errors import InputError, TensorhelmError
from tensorhelm.loaders.checkpoints import Checkpoint, has_values
from tensorhelm.loaders.detect import detect
from tensorhelm.loaders.graphs.protos import constants_of, read_graph_def
from tensorhelm.loaders.keras.files import load_keras_model
from tensorhelm.loaders.keras.weights import named_weights, stored_weights


def _keras_weights(path: Path) -> dict[str, np.ndarray]:
    try:
        # Only the model knows the name of every weight, and the present layout of those from Keras 1.
        return {name: np.asarray(weight.numpy()) for name, weight in named_weights(load_keras_model(path)).items()}
    except TensorhelmError as error:
        if isinstance(error, InputError):
            raise
    if path.is_dir():
        return stored_weights(path / "model.weights.h5")
    if not zipfile.is_zipfile(path):
        return stored_weights(path)
    with zipfile.ZipFile(path) as archive:
        return stored_weights(path, io.BytesIO(archive.read("model.weights.h5")))


def read_weights(path: str | Path) -> dict[str, np.ndarray]:
    """The values by name, with no `:0`. Keras weights are `LAYER/kernel`; a frozen graph gives its constants."""
    source = detect(path)
    if source.kind == "keras":
        return _keras_weights(source.path)
    if source.kind == "kerasWeights":
        return stored_weights(source.path)
    if source.kind == "frozenGraph":
        return {name: tf.make_ndarray(value) for name, value in constants_of(read_graph_def(source.path)).items()}
    prefix = source.path / "variables" / "variables" if source.kind == "savedModel" else source.path
    if source.kind in ("tflite", "tensorhelm") or not has_values(prefix):
        raise InputError(
            "NO_WEIGHTS",
            f'"{path}" has no variables to read. Give a checkpoint, a SavedModel with variables or a Keras file.',
        )
    checkpoint = Checkpoint(prefix)
    return {name: checkpoint.read(name) for name in checkpoint.specs}

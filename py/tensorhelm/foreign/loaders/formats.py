"""The table of model formats. A new one is a row here, and one in ts/models/formats.ts."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from tensorhelm.base.protocol.models import LoadModel
from tensorhelm.foreign.loaders.checkpoints import checkpoint_values
from tensorhelm.foreign.loaders.graphs import finding as graph_finding
from tensorhelm.foreign.loaders.graphs import opening as graphs
from tensorhelm.foreign.loaders.graphs import stored
from tensorhelm.foreign.loaders.hub import find_hub_folder
from tensorhelm.foreign.loaders.keras import finding as keras_finding
from tensorhelm.foreign.loaders.keras.cutting import open_keras
from tensorhelm.foreign.loaders.keras.files import keras_weights, refuse_weights
from tensorhelm.foreign.loaders.keras.weights import stored_weights
from tensorhelm.foreign.loaders.model import LoadedModel, Source
from tensorhelm.foreign.loaders.tfjs.files import find_tfjs, is_model_file
from tensorhelm.foreign.loaders.tfjs.opening import open_tfjs, tfjs_weights
from tensorhelm.foreign.loaders.tflite import find_tflite, open_tflite


@dataclass(frozen=True)
class Format:
    # For the message that lists the formats.
    title: str | None
    find: Callable[[Path], Source | None]
    # None for a format that Node opens itself.
    open: Callable[[Source, LoadModel], LoadedModel] | None
    # The values by name, read with none of the model's code.
    weights: Callable[[Path], dict[str, np.ndarray] | None] | None = None
    # Those of loadModel's options that only some formats take.
    options: tuple[str, ...] = ()


def _find_model_directory(path: Path) -> Source | None:
    """TensorFlow.js names its file model.json too."""
    return None if is_model_file(path / "model.json") else graph_finding.find_model_directory(path)


_TENSORS = ("inputs", "outputs")

# The first row that recognizes a path takes it.
FORMATS = {
    "savedModel": Format(
        "a SavedModel",
        graph_finding.find_saved_model,
        graphs.open_saved_model,
        stored.saved_model_values,
        (*_TENSORS, "tags"),
    ),
    "tensorhelm": Format("a tensorhelm model directory", _find_model_directory, None),
    "estimator": Format(
        "a tf.estimator directory",
        graph_finding.find_estimator,
        graphs.open_estimator,
        checkpoint_values,
        (*_TENSORS, "tags"),
    ),
    "checkpoint": Format(
        "a TF1 checkpoint", graph_finding.find_checkpoint, graphs.open_meta_graph, checkpoint_values, _TENSORS
    ),
    "keras": Format("a Keras file", keras_finding.find_keras, open_keras, keras_weights, (*_TENSORS, "customObjects")),
    "kerasWeights": Format(None, keras_finding.find_keras_weights, refuse_weights, stored_weights),
    "tfjs": Format("a TensorFlow.js model", find_tfjs, open_tfjs, tfjs_weights, _TENSORS),
    "tflite": Format("a .tflite file", find_tflite, open_tflite),
    "frozenGraph": Format(
        "a frozen graph", graph_finding.find_frozen_graph, graphs.open_frozen_graph, stored.constant_values, _TENSORS
    ),
    "hub": Format("a Hugging Face model", find_hub_folder, None, options=("outputs",)),
}

"""The values that checkpoints and graphs hold, read without building anything."""

from pathlib import Path

import numpy as np
import tensorflow as tf

from tensorhelm.foreign.loaders.checkpoints import Checkpoint, has_values
from tensorhelm.foreign.loaders.graphs.protos import constants_of, read_graph_def


def checkpoint_values(prefix: Path) -> dict[str, np.ndarray] | None:
    if not has_values(prefix):
        return None
    checkpoint = Checkpoint(prefix)
    return {name: checkpoint.read(name) for name in checkpoint.specs}


def saved_model_values(directory: Path) -> dict[str, np.ndarray] | None:
    return checkpoint_values(directory / "variables" / "variables")


def constant_values(path: Path) -> dict[str, np.ndarray]:
    return {name: tf.make_ndarray(value) for name, value in constants_of(read_graph_def(path)).items()}

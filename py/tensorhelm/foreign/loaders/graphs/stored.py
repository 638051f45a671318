"""The values that checkpoints and graphs hold, read without building anything."""

from pathlib import Path

import numpy as np
import tensorflow as tf

from tensorhelm.foreign.loaders.checkpoints import checkpoint_values
from tensorhelm.foreign.loaders.graphs.protos import read_graph_def


def saved_model_values(directory: Path) -> dict[str, np.ndarray] | None:
    return checkpoint_values(directory / "variables" / "variables")


def constant_values(path: Path) -> dict[str, np.ndarray]:
    """What were variables before a graph was frozen can't be told from its other constants, so this gives all."""
    constants = (node for node in read_graph_def(path).node if node.op == "Const")
    return {node.name: tf.make_ndarray(node.attr["value"].tensor) for node in constants}

"""Reads the weights of any model made elsewhere, running none of its code."""

from pathlib import Path

import numpy as np

from tensorhelm.base.errors import InputError
from tensorhelm.foreign.loaders.detect import detect
from tensorhelm.foreign.loaders.formats import FORMATS


def read_weights(path: str | Path) -> dict[str, np.ndarray]:
    """The values by name, with no `:0`. Keras weights are `LAYER/kernel`; a frozen graph gives its constants."""
    source = detect(path)
    read = FORMATS[source.kind].weights
    if read is None or (values := read(source.path)) is None:
        raise InputError(
            "NO_WEIGHTS",
            f'"{path}" has no variables to read. Give a checkpoint, a SavedModel with variables or a Keras file.',
        )
    return values

"""Weights that are not finite are never written, as a checkpoint or as an export."""

from collections.abc import Iterable
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import CheckpointError
from tensorhelm.graph.core.store import Entry


def spoiled(name: str) -> CheckpointError:
    return CheckpointError(
        "NONFINITE_WEIGHTS",
        f'"{name}" holds NaN or infinity, so the model is not saved or exported. Restore an earlier checkpoint, '
        "or give it finite values.",
    )


def require_finite_weights(values: Iterable[tuple[Entry, Any]]) -> None:
    for entry, value in values:
        if entry.is_weight and not tf.reduce_all(tf.math.is_finite(value)):
            raise spoiled(entry.name)

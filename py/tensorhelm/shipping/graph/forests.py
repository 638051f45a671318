"""A table estimator's trees as one step of the runtime. In ONNX they would be chains of lookups, and far slower."""

import base64
import re
from typing import Any

import numpy as np

from tensorhelm.graph.core.forest import INPUT, SCOPE, SCORES, Trees
from tensorhelm.shipping.graph.freezing import Frozen

FOREST = "Forest"
# The runtime walks so many trees at once.
_TREES_AT_ONCE = 4


def _beside(op: Any, name: str) -> Any:
    return op.graph.get_tensor_by_name(f"{op.name.removesuffix(SCORES)}{name}:0")


def input_of(op: Any) -> Any:
    """What the trees split on, if the op gives their sum."""
    is_sum = op.type == "EnsureShape" and re.search(rf"(^|/){SCOPE}/{SCORES}$", op.name)
    return _beside(op, INPUT) if is_sum else None


def _packed(values: np.ndarray, dtype: str) -> str:
    return base64.b64encode(values.astype(dtype).tobytes()).decode()


def step_attributes(op: Any, frozen: Frozen) -> dict[str, Any]:
    trees = Trees(*frozen.run([_beside(op, name) for name in Trees._fields]))
    count, nodes, units = trees.values.shape
    columns, cuts, lefts = (each.ravel() for each in trees[:3])
    own = np.arange(lefts.size)
    is_used, is_leaf = own % nodes == 0, lefts <= own
    is_used[lefts[~is_leaf]] = is_used[lefts[~is_leaf] + 1] = True
    places = np.cumsum(is_used) - 1
    # A last leaf of zeros stands for the trees that fill up the last group.
    spare = int(is_used.sum())
    return {
        "columns": _packed(np.append(columns[is_used], 0), "<i4"),
        "cuts": _packed(np.append(np.where(is_leaf, np.inf, cuts)[is_used], np.inf), "<f4"),
        "lefts": _packed(np.append(places[np.maximum(lefts, own)][is_used], spare), "<i4"),
        "values": _packed(np.append(trees.values.reshape(-1, units)[is_used & is_leaf], np.zeros(units)), "<f4"),
        "roots": [*places[::nodes].tolist(), *[spare] * (-count % _TREES_AT_ONCE)],
        "units": units,
    }

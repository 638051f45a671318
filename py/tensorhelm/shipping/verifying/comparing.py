"""Compares an export's results with TensorFlow's, and finds the op at which they part."""

import contextlib
from collections.abc import Sequence
from typing import Any

import numpy as np

from tensorhelm.base.errors import ModelError
from tensorhelm.foreign.loaders.model import as_array
from tensorhelm.shipping.converter.converting import convert
from tensorhelm.shipping.graph.freezing import Frozen
from tensorhelm.shipping.graph.splitting import Split
from tensorhelm.shipping.verifying.session import OnnxSession

# Of the largest value in a result. Sums in another order differ by about a hundredth of this.
TOLERANCE = 1e-4
# For a model in 16-bit floats against the same in float32.
WIDENED_TOLERANCE = 0.1
# Results that are nearly zero are what is left of larger terms, and have those terms' errors.
_LEAST_SCALE = 0.05
# However much a model magnifies rounding errors, its export may differ by no more of the largest value.
_MOST_SLACK = 0.01


def is_float(array: np.ndarray) -> bool:
    return "float" in array.dtype.name


def difference(
    found: np.ndarray, expected: np.ndarray, tolerance: float = TOLERANCE, slack: float = 0, most: float = _MOST_SLACK
) -> str | None:
    """Describes the worst value, if any is too far off. `slack` is allowed on top of the tolerance.

    For floats, it counts up to the share `most` of the largest value.
    """
    if found.shape != expected.shape:
        return f"has shape {list(found.shape)}, not {list(expected.shape)}"
    if is_float(expected):
        if expected.itemsize == 2:
            tolerance = max(tolerance, 0.01)
        found, expected = found.astype(np.float64), expected.astype(np.float64)
        # The huge numbers that stand for minus infinity in a mask say nothing of the others' size.
        ordinary = np.abs(expected[np.abs(expected) < 1e8])
        scale = np.maximum(np.abs(expected), max(ordinary.max(initial=0), _LEAST_SCALE))
        limit = tolerance * scale + np.minimum(slack, most * scale)
        with np.errstate(all="ignore"):
            is_same = (found == expected) | (np.isnan(found) & np.isnan(expected))
            excess = np.where(is_same, 0, np.nan_to_num(np.abs(found - expected) / limit, nan=np.inf))
    else:
        excess = np.abs(found.astype(np.int64) - expected) / slack if slack else 2 * (found != expected)
    if np.max(excess, initial=0) <= 1:
        return None
    place = np.unravel_index(np.argmax(excess), expected.shape)
    return f"is {found.item(place)!r} at {list(map(int, place))}, not {expected.item(place)!r}"


def rounding_gaps(frozen: Frozen, split: Split, inputs: Sequence[Any], fed: Sequence[np.ndarray]) -> list[float]:
    """How far each output moves in TensorFlow when the weights and the values in ONNX's part are rounded otherwise."""
    random = np.random.default_rng(0)
    given = {tensor.name: value for tensor, value in zip(split.feeds, fed, strict=False)}
    weights = {name: value for name, value in split.constants.items() if value.size > 1}
    for node in (*split.before, *split.after):
        for tensor in node.inputs:
            weights.pop(tensor.name, None)
    floats = {
        name: value
        for name, value in (weights | given).items()
        if value.dtype == np.float32 and frozen.graph.is_feedable(frozen.graph.get_tensor_by_name(name))
    }

    def shaken(value: np.ndarray) -> np.ndarray:
        """Whole numbers may be ids, or what a mask looks for."""
        return np.where(value == np.round(value), value, value * (1 + 2e-7 * random.normal(size=value.shape)))

    plain = frozen.run(frozen.outputs, inputs)
    runs = [frozen.run(frozen.outputs, inputs, {name: shaken(v) for name, v in floats.items()}) for _ in range(3)]
    return [
        max(float(np.nan_to_num(np.abs(run[place] - value)).max(initial=0)) for run in runs) if is_float(value) else 0
        for place, value in enumerate(map(as_array, plain))
    ]


def quantization_gaps(rounded: Frozen, unrounded: Frozen, batches: Sequence[Sequence[Any]]) -> list[float]:
    """How far each output of a quantized model moves, at most, for the rounding between its ops."""
    gaps = [0.0] * len(rounded.outputs)
    for batch in batches:
        results = [graph.run(graph.outputs, batch) for graph in (rounded, unrounded)]
        for place, (one, other) in enumerate(zip(*results, strict=True)):
            if np.shape(one) == np.shape(other):
                gap = np.nan_to_num(np.abs(np.subtract(one, other, dtype=np.float64))).max(initial=0)
                gaps[place] = max(gaps[place], float(gap))
    return gaps


def first_differing_op(frozen: Frozen, split: Split, inputs: Sequence[Any], fed: Sequence[np.ndarray]) -> Any:
    """Looks at what the steps gave ONNX, and then converts the model again with every tensor as a result."""
    for tensor, found, expected in zip(split.feeds, fed, frozen.run(split.feeds, inputs), strict=False):
        if difference(found, as_array(expected)):
            return tensor.op
    inside, waiting = set(), [tensor.op for tensor in split.fetches]
    outside = {tensor.name for tensor in split.feeds} | set(split.constants)
    while waiting:
        if (op := waiting.pop()) not in inside:
            inside.add(op)
            waiting += [tensor.op for tensor in op.inputs if tensor.name not in outside]
    tensors = [t for op in frozen.graph.get_operations() if op in inside for t in op.outputs if t.consumers()]
    tensors = [t for t in (*tensors, *split.fetches) if t.dtype.is_numeric or t.dtype.is_bool]
    tensors = [t for t in tensors if not t.dtype.is_complex]
    feeds = {f"feed_{place}": tensor for place, tensor in enumerate(split.feeds)}
    fetches = {f"fetch_{place}": tensor for place, tensor in enumerate(tensors)}
    try:
        with contextlib.closing(OnnxSession(convert(frozen, split, feeds, fetches), frozen)) as session:
            results = session.run(list(fetches), dict(zip(feeds, fed, strict=True)))
    except (ModelError, ValueError):
        return None
    compared = zip(tensors, results, frozen.run(tensors, inputs), strict=True)
    return next((tensor.op for tensor, found, expected in compared if difference(found, as_array(expected))), None)

"""Runs a model row by row where it says that it takes any batch, but was converted for a batch of one."""

import contextlib
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol.models import SignatureInfo

Arrays = list[Any]


def _is_close(one: np.ndarray, other: np.ndarray) -> bool:
    if one.shape != other.shape:
        return False
    return bool(np.allclose(one, other, 1e-4, 1e-6) if one.dtype.kind == "f" else np.array_equal(one, other))


def _loses_rows(first: np.ndarray, second: np.ndarray, both: np.ndarray, swapped: np.ndarray) -> bool:
    """Of one output, for two rows alone and together. One that pools its rows on purpose passes neither test."""
    if both.shape[:1] != first.shape[:1] or _is_close(first, second):
        return False
    is_first_only = _is_close(both, first) and _is_close(swapped, second)
    return is_first_only or _is_close(np.sort(both, None), np.sort(np.append(first, second)))


class RowKeeper:
    """Tries the model out the first time that a result lacks a row for each one of the input."""

    def __init__(self, info: SignatureInfo, run: Callable[[Arrays], Arrays]) -> None:
        shapes = [port.spec.shape or [] for port in info.inputs]
        self._batched = [place for place, shape in enumerate(shapes) if len(shape) > 1 and shape[0] is None]
        self._run = run
        # Trying a model out would change its state.
        self._is_fixed = False if info.stateful else None

    def __call__(self, values: Sequence[Any]) -> Arrays:
        counts = {len(values[place]) for place in self._batched}
        count = counts.pop() if len(counts) == 1 else 1
        if count <= 1 or not self._is_fixed:
            results = self._run(list(values))
            if count > 1 and self._is_fixed is None and any(each.shape[:1] != (count,) for each in results):
                self._is_fixed = self._try_out(values)
            if count <= 1 or not self._is_fixed:
                return results
        rows = [self._run_on(values, lambda value, row=row: value[row : row + 1]) for row in range(count)]
        return [_join(parts) for parts in zip(*rows, strict=True)]

    def _run_on(self, values: Sequence[Any], change: Callable[..., np.ndarray]) -> Arrays:
        return self._run([change(value) if place in self._batched else value for place, value in enumerate(values)])

    def _try_out(self, values: Sequence[Any]) -> bool:
        """The caller's rows may all give the same result, so the first is also set against zeros and ones."""

        def first(value: np.ndarray) -> np.ndarray:
            return value[:1]

        def loses(second: Callable[[np.ndarray], np.ndarray]) -> bool:
            orders = ([first], [second], [first, second], [second, first])
            results = [
                self._run_on(values, lambda value, rows=rows: np.concatenate([row(value) for row in rows]))
                for rows in orders
            ]
            return any(map(_loses_rows, *results))

        for second in (lambda v: v[-1:], lambda v: np.zeros_like(v[:1]), lambda v: np.ones_like(v[:1])):
            # A model may refuse made-up values.
            with contextlib.suppress(ModelError):
                if loses(second):
                    return True
        return False


def _join(parts: Sequence[np.ndarray]) -> np.ndarray:
    if len({part.shape for part in parts}) > 1:
        message = "The model was converted for a batch of one, and its results for these rows differ in shape."
        raise ModelError("SHAPE_MISMATCH", f"{message} Pass one row at a time.")
    return np.concatenate(parts) if parts[0].shape[:1] == (1,) else np.stack(parts)

"""ml5's scaling of numbers by their minimum and maximum, as layers, so that exports and further training have it."""

from typing import Any

import keras

from tensorhelm.foreign.loaders.tfjs.files import ModelFile, read_companion

# The minimum and the width of each unit's range.
Ranges = list[tuple[float, float]]


def _ranges(columns: dict[str, Any], width: int | None) -> Ranges | None:
    """A text is one-hot, and stays so. An array, such as an image, has one range. None if the width differs."""
    ranges: Ranges = []
    for column in columns.values():
        if column.get("legend"):
            ranges += [(0, 1)] * len(column["legend"])
        else:
            ranges.append((float(column["min"]), float(column["max"]) - float(column["min"])))
    is_array = [column.get("dtype") for column in columns.values()] == ["array"]
    return ranges if is_array or len(ranges) == width else None


def _rescaled(tensor: Any, factors: list[tuple[float, float]], name: str) -> Any:
    if all(pair == (1, 0) for pair in factors):
        return tensor
    scale, offset = factors[0] if len(factors) == 1 else map(list, zip(*factors, strict=True))
    return keras.layers.Rescaling(scale, offset, name=name)(tensor)


class Scaling:
    """Does nothing unless the model was trained after `normalizeData()`."""

    def __init__(self, file: ModelFile) -> None:
        self._file = file
        meta = read_companion(file.ml5_meta_path)
        meta = meta if isinstance(meta, dict) else {}
        if isinstance(meta.get("meta"), dict) and meta["meta"].get("isNormalized"):
            raise self._refusal("is in the layout of an early ml5")
        self._meta = meta if meta.get("isNormalized") else None

    def _refusal(self, reason: str) -> Exception:
        return self._file.unsupported(
            f'it was trained on scaled numbers, but "{self._file.ml5_meta_path.name}" {reason}. '
            "Put the file that ml5 saved with this model there, or move it away and scale the numbers yourself."
        )

    def _ranges_of(self, side: str, tensors: list[Any]) -> Ranges:
        assert self._meta
        ranges = _ranges(self._meta[side], tensors[0].shape[-1]) if len(tensors) == 1 else None
        if ranges is None:
            raise self._refusal(f"describes other {side} than the model has")
        return ranges

    def inputs(self, tensors: list[Any]) -> list[Any]:
        if not self._meta:
            return tensors
        # ml5 makes a column that never varied 0.
        factors = [(1 / size, -low / size) if size else (0, 0) for low, size in self._ranges_of("inputs", tensors)]
        return [_rescaled(tensors[0], factors, "ml5_normalize")]

    def outputs(self, tensors: list[Any]) -> list[Any]:
        if not self._meta:
            return tensors
        factors = [(size, low) for low, size in self._ranges_of("outputs", tensors)]
        return [_rescaled(tensors[0], factors, "ml5_unnormalize")]

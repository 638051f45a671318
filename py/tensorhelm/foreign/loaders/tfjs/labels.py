"""The names of the classes, where Teachable Machine or ml5 saved them."""

from typing import Any

from tensorhelm.foreign.loaders.tfjs.files import ModelFile, read_companion


def _member(value: Any, key: str) -> Any:
    return value.get(key) if isinstance(value, dict) else None


def _of_legend(meta: Any) -> list[str] | None:
    """ml5's neural network keeps the one-hot vector of each value of each output."""
    outputs = _member(meta, "outputs")
    legend = (
        _member(next(iter(outputs.values())), "legend") if isinstance(outputs, dict) and len(outputs) == 1 else None
    )
    return sorted(legend, key=lambda label: legend[label].index(1)) if legend else None


def read_labels(file: ModelFile) -> list[str] | None:
    found = _member(file.content.get("ml5Specs"), "mapStringToIndex")
    found = found or _of_legend(read_companion(file.ml5_meta_path))
    if not found:
        metadata = read_companion(file.path.with_name("metadata.json"))
        # A model of sounds has the second.
        found = _member(metadata, "labels") or _member(metadata, "wordLabels")
    is_list = isinstance(found, list) and found and all(isinstance(label, str | int | float) for label in found)
    return [str(label) for label in found] if is_list else None

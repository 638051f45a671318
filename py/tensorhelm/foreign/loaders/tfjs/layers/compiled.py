"""What a layers model was compiled with, in Keras's words."""

import re
from typing import Any

from tensorhelm.foreign.loaders.tfjs.files import ModelFile
from tensorhelm.foreign.loaders.tfjs.layers.settings import keras_name, normalized

_RENAMED = {
    "logcosh": "log_cosh",
    "kullback_leibler_divergence": "kl_divergence",
    "cosine_proximity": "cosine_similarity",
    "cosine": "cosine_similarity",
    "precision": "Precision",
    "recall": "Recall",
    "r2_score": "R2Score",
}


def _renamed(value: Any) -> Any:
    if isinstance(value, list):
        return [_renamed(item) for item in value]
    if isinstance(value, dict) and "class_name" not in value:
        return {keras_name(output): _renamed(item) for output, item in value.items()}
    return _RENAMED.get(value, value) if isinstance(value, str) else value


def _optimizer(stored: dict[str, Any]) -> dict[str, Any]:
    """Of one that TensorFlow.js wrote itself."""
    kind = stored["class_name"]
    names = {"use_nesterov": "nesterov", **({"decay": "rho"} if kind == "RMSProp" else {})}
    settings = normalized(stored["config"]).items()
    config = {names.get(key, re.sub(r"^beta(\d)", r"beta_\1", key)): value for key, value in settings}
    return {"class_name": "SGD" if kind == "Momentum" else kind, "config": config}


def training_config(file: ModelFile) -> dict[str, Any]:
    with file.reading():
        stored = dict(file.content.get("trainingConfig") or file.topology.get("training_config") or {})
        if file.content.get("trainingConfig") and "learningRate" in stored["optimizer_config"]["config"]:
            stored["optimizer_config"] = _optimizer(stored["optimizer_config"])
        return stored | {key: _renamed(stored[key]) for key in ("loss", "metrics") if key in stored}

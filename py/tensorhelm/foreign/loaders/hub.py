"""Recognizes the folder of a model of the Hugging Face hub, which Node builds."""

import json
from pathlib import Path

from tensorhelm.foreign.loaders.model import Source

CONFIG = "config.json"
WEIGHTS = "model.safetensors"


def find_hub_folder(path: Path) -> Source | None:
    try:
        config = json.loads((path / CONFIG).read_bytes())
    except (OSError, ValueError):
        config = None
    # With the weights beside it, a damaged config is reported as that.
    is_described = isinstance(config, dict) and "model_type" in config
    return Source("hub", path) if is_described or ((path / WEIGHTS).is_file() and (path / CONFIG).is_file()) else None

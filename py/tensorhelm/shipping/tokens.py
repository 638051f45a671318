"""The tokenizer of a model of the hub, which runs in Python here, as a step of the runtime."""

import json
from typing import Any

import numpy as np

from tensorhelm.graph import assets
from tensorhelm.hub.tokenizer import SETTINGS_MARK, open_tokenizer

STEP = "Tokenize"


def are_settings(value: np.ndarray) -> bool:
    """Whether it is what ops/hub gives the op that tokenizes, as its second input."""
    return value.dtype == object and value.size == 1 and bool(value.item().startswith(SETTINGS_MARK))


def step_attributes(value: np.ndarray) -> dict[str, Any]:
    settings = json.loads(value.item().removeprefix(SETTINGS_MARK))
    asset = assets.find(settings.pop("asset"))
    sample = open_tokenizer(asset, settings["maxLength"]).encode("a")
    own = [place for place, is_special in enumerate(sample.special_tokens_mask) if not is_special]
    around = {"first": sample.ids[: own[0]], "last": sample.ids[own[-1] + 1 :]}
    return {**settings, **around, "tokenizer": json.loads(asset.data)}

"""How an op that runs in Python tells an export which step of the runtime does the same: by its second input."""

import json
from typing import Any

import numpy as np

TOKENIZE = "Tokenize"
RESIZE_IMAGES = "ResizeImages"
# The names of the ops by which the runtime encodes the windows of a long text in batches.
ALL_WINDOWS = "all_encoded_windows"
JOINED_WINDOWS = "joined_encoded_windows"
_MARK = b"tensorhelm step "


def write_step(name: str, settings: dict[str, Any]) -> bytes:
    return _MARK + json.dumps([name, settings]).encode()


def read_step(value: np.ndarray | None) -> tuple[str, dict[str, Any]] | None:
    if value is None or value.dtype != object or value.size != 1 or not value.item().startswith(_MARK):
        return None
    name, settings = json.loads(value.item().removeprefix(_MARK))
    return name, settings

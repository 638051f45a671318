"""Tokenizing and resizing, which run in Python here, as steps of the runtime."""

import io
import json
from typing import Any

import numpy as np

from tensorhelm.graph.core import assets
from tensorhelm.graph.hub import steps
from tensorhelm.graph.hub.tokenizer import RESULTS, open_tokenizer, result_names


def step_of(op: Any, constants: dict[str, np.ndarray]) -> tuple[str, dict[str, Any]] | None:
    """The step's name and settings, if the op is one of ops/hub."""
    is_python = op.type == "PyFuncStateless" and len(op.inputs) >= 2
    return steps.read_step(constants.get(op.inputs[1].name)) if is_python else None


def result_shapes(name: str, settings: dict[str, Any]) -> list[list[int | None]]:
    if name != steps.TOKENIZE:
        return [[None, *settings["size"], 3]]
    return [RESULTS[result][1] for result in result_names(settings)]


def step_attributes(name: str, settings: dict[str, Any]) -> dict[str, Any]:
    if name != steps.TOKENIZE:
        return settings
    asset = assets.find(settings.pop("asset"))
    tokenizer = open_tokenizer(asset)
    single = [part for part, _ in tokenizer.single]
    around = {"first": single[: single.index("A")], "last": single[single.index("A") + 1 :], "pair": tokenizer.pair}
    return {**settings, **around, "tokenizer": json.loads(asset.data)}


def made_image(random: np.random.Generator) -> bytes:
    """Blotches of colour, larger or smaller than a model's size. The runtime reads BMP with no library."""
    from PIL import Image

    blotches, file = Image.fromarray(random.integers(256, size=(9, 9, 3), dtype=np.uint8)), io.BytesIO()
    width, height = random.integers(12, 400, 2).tolist()
    blotches.resize((width, height)).save(file, "BMP")
    return file.getvalue()

"""The files in a model's folder. None of them is code or a pickle."""

import json
from pathlib import Path
from typing import Any

from tensorhelm.base.errors import InputError
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.hub import CONFIG, WEIGHTS

WEIGHTS_INDEX = "model.safetensors.index.json"
# Those that Node reads.
CONFIGS = (
    CONFIG, "preprocessor_config.json", "tokenizer_config.json", "modules.json", "sentence_bert_config.json",
    "config_sentence_transformers.json", "1_Pooling/config.json",
)  # fmt: skip


def read_json(path: Path, kind: type = dict) -> Any:
    """An empty value if there is no such file."""
    if not path.is_file():
        return kind()
    refusals.refuse_pointer(path)
    try:
        value = json.loads(path.read_bytes())
    except ValueError as error:
        raise refusals.damaged(path, "file", error) from error
    if not isinstance(value, kind):
        raise refusals.damaged(path, "file", f"it holds a {type(value).__name__}, not a {kind.__name__}.")
    return value


def read_configs(folder: Path) -> dict[str, str]:
    present = (name for name in CONFIGS if (folder / name).is_file())
    return {name: json.dumps(read_json(folder / name, list if name == "modules.json" else dict)) for name in present}


def weight_names(folder: Path) -> list[str]:
    """The one file, or the shards that the index lists."""
    shards = {} if (folder / WEIGHTS).is_file() else read_json(folder / WEIGHTS_INDEX).get("weight_map", {})
    names = sorted(set(map(str, shards.values())))
    if stranger := next((name for name in names if Path(name).name != name or not name.endswith(".safetensors")), None):
        raise refusals.damaged(folder / WEIGHTS_INDEX, "file", f'"{stranger}" is no safetensors file beside it.')
    return names or [WEIGHTS]


def weight_files(folder: Path, location: str) -> list[Path]:
    files = [folder / name for name in weight_names(folder)]
    missing = next((file for file in files if not file.is_file()), None)
    if missing and missing.name == WEIGHTS:
        raise InputError(
            "FOREIGN_MODEL",
            f'"{location}" has no {WEIGHTS}. No other weights are read, since PyTorch\'s are pickles, which can run '
            "code. Choose a revision that has the file, or save the model again with transformers.",
        )
    if missing:
        raise refusals.damaged(location, "model", f'it lacks "{missing.name}".')
    return files

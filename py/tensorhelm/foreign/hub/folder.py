"""The files in a model's folder. None of them is code or a pickle."""

import json
import re
from pathlib import Path
from typing import Any

from tensorhelm.base.errors import InputError
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.hub import CONFIG, WEIGHTS

WEIGHTS_INDEX = "model.safetensors.index.json"
MODULES = "modules.json"
PROMPTS = "config_sentence_transformers.json"
PREPROCESSOR = "preprocessor_config.json"
PROCESSOR = "processor_config.json"
# Early releases of sentence-transformers named this file after the architecture.
SENTENCE_CONFIGS = tuple(f"sentence_{name}_config.json" for name in ("bert", "roberta", "distilbert", "xlm-roberta"))
# Those that Node reads as they are.
_PLAIN_CONFIGS = (CONFIG, PREPROCESSOR, PROMPTS, "tokenizer_config.json", "adapter_config.json")
CONFIGS = (*_PLAIN_CONFIGS, *SENTENCE_CONFIGS, MODULES, PROCESSOR)
# WordNet's words for the thousand classes of ImageNet, which timm leaves out of its configs.
_IMAGENET = Path(__file__).with_name("imagenet.json")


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


def sentence_config(folder: Path) -> dict[str, Any]:
    return next(filter(None, (read_json(folder / name) for name in SENTENCE_CONFIGS)), {})


def module_files(folder: Path, name: str) -> list[str]:
    """The file of that name in the folder of each module of sentence-transformers, whether it is there or not."""
    paths = [str(module.get("path") or "") for module in read_json(folder / MODULES, list) if isinstance(module, dict)]
    if stranger := next((path for path in paths if not re.fullmatch(r"(\w[\w-]*)?", path, re.ASCII)), None):
        raise refusals.damaged(folder / MODULES, "file", f'"{stranger}" is no plain name of a folder beside it.')
    return [f"{path}/{name}" for path in paths if path]


def read_configs(folder: Path) -> dict[str, str]:
    names = (*_PLAIN_CONFIGS, *module_files(folder, CONFIG))
    configs = {name: read_json(folder / name) for name in names if (folder / name).is_file()}
    configs[MODULES] = read_json(folder / MODULES, list)
    configs[SENTENCE_CONFIGS[0]] = sentence_config(folder)
    if isinstance(nested := read_json(folder / PROCESSOR).get("image_processor"), dict):
        configs[PREPROCESSOR] = nested
    config = configs[CONFIG]
    if "architecture" in config and not config.get("label_names"):
        usual = read_json(_IMAGENET, list) if config.get("num_classes") == 1000 else None
        config["label_names"] = config.get("labels") or config.get("pretrained_cfg", {}).get("label_names") or usual
    return {name: json.dumps(values) for name, values in configs.items()}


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

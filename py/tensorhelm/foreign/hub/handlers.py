"""Handlers for protocol/hub.py."""

from pathlib import Path

from tensorhelm.base.errors import InputError, ModelError
from tensorhelm.base.protocol.hub import Downloaded, HubFiles, HubTokenizer, HubWeight, OpenHubModel
from tensorhelm.foreign.hub import folder as files
from tensorhelm.foreign.hub import tokenizer
from tensorhelm.foreign.hub.download import SCHEME, Repository
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.hub import CONFIG, WEIGHTS, find_hub_folder
from tensorhelm.graph.core import assets
from tensorhelm.graph.hub.safetensors import QuantizedWeight, tensors_in
from tensorhelm.process.wire.client import Call


def _model_type(folder: Path, request: OpenHubModel) -> str:
    config, known = files.read_json(folder / CONFIG), [*request.text_types, *request.image_types]
    found = config.get("model_type")
    is_timm = found in (None, "timm_wrapper") and "architecture" in config
    if is_timm:
        found = f"timm/{config['architecture']}"
    if found in known:
        return str(found)
    kind = f'has the architecture "{found}"' if found else f'has no {CONFIG} with a "model_type"'
    listed = ", ".join(name.removeprefix("timm/") for name in known if name.startswith("timm/") == is_timm)
    others = "" if is_timm else ", and some of timm's"
    raise ModelError(
        "UNSUPPORTED_MODEL",
        f'"{request.location}" {kind}. The architectures{" of timm" * is_timm} that open are {listed}{others}.',
    )


def _download(request: OpenHubModel, call: Call) -> Path:
    repository = Repository(request.location, lambda done, total: call.emit(Downloaded(done, total)))
    folder = repository.fetch([*files.CONFIGS, files.WEIGHTS_INDEX, tokenizer.WHOLE, *tokenizer.PARTS])
    _model_type(folder, request)
    return repository.fetch(
        [*files.weight_names(folder), *files.module_files(folder, CONFIG), *files.module_files(folder, WEIGHTS)]
    )


def _read_weights(path: Path, location: str, prefix: str = "") -> tuple[assets.Asset, dict[str, HubWeight]]:
    refusals.read_head(path)
    asset = assets.register(path.read_bytes())
    try:
        tensors = tensors_in(asset).items()
        return asset, {prefix + name: HubWeight(list(value.shape), asset.name) for name, value in tensors}
    except ValueError as error:
        raise refusals.damaged(path, "file", error) from error
    except QuantizedWeight as error:
        message = f'"{location}" is quantized: {error}. Use the model that it was made from.'
        raise ModelError("UNSUPPORTED_MODEL", message) from error


def _read(folder: Path, request: OpenHubModel, call: Call) -> HubFiles:
    model_type, location = _model_type(folder, request), request.location
    shards = [_read_weights(path, location) for path in files.weight_files(folder, location)]
    of_modules = [folder / name for name in files.module_files(folder, WEIGHTS)]
    shards += [_read_weights(path, location, f"{path.parent.name}/") for path in of_modules if path.is_file()]
    held, described, lengths = [asset for asset, _ in shards], None, None
    if model_type in request.text_types:
        data, pad_id = tokenizer.read_tokenizer(folder, model_type, location)
        held.append(assets.register(data))
        described = HubTokenizer(held[-1].name, pad_id)
        lengths = tokenizer.prompt_lengths(folder, data)
    weights = {name: weight for _, shard in shards for name, weight in shard.items()}
    configs = files.read_configs(folder)
    return HubFiles(call.client.keep(held), str(folder), configs, weights, described, lengths)


def open_model(request: OpenHubModel, call: Call) -> HubFiles | None:
    is_remote = request.location.startswith(SCHEME)
    if not is_remote and not find_hub_folder(Path(request.location)):
        return None
    folder = _download(request, call) if is_remote else Path(request.location)
    try:
        return _read(folder, request, call)
    except OSError as error:
        raise InputError("UNREADABLE_FILE", f'"{request.location}" can\'t be read: {error}') from error

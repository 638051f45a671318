"""Reads what a Keras model was compiled with. Keras itself refuses the settings of many older files."""

import inspect
from typing import Any

from tensorhelm.base.errors import InputError, ModelError
from tensorhelm.base.protocol.embedded import DescribedObject
from tensorhelm.foreign.embedded.keras_sources import saved_keras_configs
from tensorhelm.foreign.loaders.keras.config import read_keras_file
from tensorhelm.foreign.loaders.model import Source
from tensorhelm.foreign.loaders.tfjs.files import read_model_file
from tensorhelm.foreign.loaders.tfjs.layers.compiled import training_config
from tensorhelm.graph.core.table import load_table

# Keras picks the accuracy or the cross-entropy that fits the shapes.
BY_SHAPE = ("accuracy", "acc", "crossentropy", "ce")
_WITHOUT_EFFECT = ("name", "jit_compile", "is_legacy_optimizer")
# Keras 2 wrote out the usual schedule of Nadam's momentum, which Keras 3 has built in.
_NADAM_DECAY = ("schedule_decay", 0.004)


def stored_settings(model: Any, found: Source | None) -> dict[str, Any]:
    if found is None:
        stored = model.get_compile_config()
    elif found.kind == "savedModel":
        stored = saved_keras_configs(found.path)[0].get("training_config")
    elif found.kind == "tfjs":
        stored = training_config(read_model_file(found.path))
    else:
        file = read_keras_file(found.path)
        stored = file.training_config or file.config.get("compile_config")
    settings = dict(stored or {})
    return {**settings, "optimizer": settings.get("optimizer") or settings.get("optimizer_config")}


def _short(name: str) -> str:
    return name.rpartition(">")[2]


class Reviver:
    """Makes losses and metrics from their names and configs. It imports nothing that a file names."""

    def __init__(self, library: Any, custom: dict[str, Any]) -> None:
        self._library = library
        self._custom = custom

    def _find(self, name: str, family: str) -> Any:
        # A loss function serves as a metric too.
        modules = (getattr(self._library, family), self._library.losses)
        found = self._custom.get(_short(name)) or next(filter(None, (getattr(m, name, None) for m in modules)), None)
        if callable(found) and name not in ("get", "serialize", "deserialize"):
            return found
        try:
            return modules[0].get(name if name.isidentifier() else "unknown")
        except ValueError:
            option = "loss" if family == "losses" else "metrics"
            raise ModelError(
                "CUSTOM_OBJECT",
                f'"{name}" is none of Keras\'s {family}. Name another in "{option}", or give the Python file that '
                'defines it as "customObjects", with allowCode: true.',
            ) from None

    def revive(self, value: Any, family: str) -> Any:
        if isinstance(value, list | tuple):
            return [self.revive(item, family) for item in value]
        if isinstance(value, str):
            found = value if value in BY_SHAPE else self._find(value, family)
            # Keras names a metric by the string that it was given.
            return found() if inspect.isclass(found) else found if _short(value) in self._custom else value
        if not isinstance(value, dict):
            return value
        if "class_name" not in value:
            return {key: self.revive(item, family) for key, item in value.items()}
        kind, config = value["class_name"], value["items" if "items" in value else "config"]
        if kind in ("function", "__tuple__"):
            return self.revive(config if kind == "__tuple__" else _short(config), family)
        made = self._find(kind, family)
        options = {key: item for key, item in config.items() if key != "dtype" and (key, item) != ("reduction", "auto")}
        function = options.pop("fn", None)
        if "fn" in inspect.signature(made).parameters:
            options["fn"] = self._find(function["config"] if isinstance(function, dict) else function, family)
        return made(**options)


def describe_object(stored: Any, family: str) -> DescribedObject:
    name, config = (stored, {}) if isinstance(stored, str) else (_short(stored["class_name"]), dict(stored["config"]))
    if name.startswith("LossScaleOptimizer"):
        return describe_object(config["inner_optimizer"], family)
    rows = {kind: row for kind, row in load_table()["classes"].items() if kind.startswith(f"{family}.")}
    kind = next((kind for kind in rows if kind.lower() == f"{family}.{name}".lower()), None)
    if kind is None:
        known = ", ".join(kind.partition(".")[2] for kind in rows)
        raise InputError("INVALID_OPTION", f'"{name}" is none of the {family} {known}. Give another as "optimizer".')
    names = {python: own for own, (python, _) in rows[kind]["parameters"].items()}
    if "lr" in config:
        config["learning_rate"] = config.pop("lr")
    described = DescribedObject(kind, {})
    if isinstance(config.get("learning_rate"), dict):
        described.schedule = describe_object(config.pop("learning_rate"), "schedules")
    elif decay := config.pop("decay", None):
        options = {"initialLearningRate": config.pop("learning_rate"), "decaySteps": 1, "decayRate": decay}
        described.schedule = DescribedObject("schedules.inverseTimeDecay", options)
    for key, value in config.items():
        if key in names and value is not None:
            described.options[names[key]] = value
        elif value and key not in _WITHOUT_EFFECT and (key, value) != _NADAM_DECAY:
            message = f'The model was compiled with the setting "{key}" of {name}, which this Keras lacks.'
            raise ModelError("SETTING_DROPPED", f'{message} Give fromKeras an "optimizer".')
    return described

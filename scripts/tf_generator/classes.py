"""Reads Keras's layers, losses, metrics, optimizers and the objects that configure them."""

import inspect
import operator
from typing import Any

import keras

from tf_generator.class_rules import CALL_KINDS, CALL_RULES, KINDS, LEFT_OUT, MODULES, RULES, UNPUBLISHED
from tf_generator.model import DOCS, Parameter, Wrapper, camel_case, matches, rules_for, to_parameters

_LAYER_OPTIONS = [Parameter("trainable", "bool", False, True), Parameter("dtype", "dtype=float32", False)]


def _classes(module: str) -> dict[Any, list[str]]:
    """Each class's names, its own first."""
    names: dict[Any, list[str]] = {}
    for name, value in sorted(vars(operator.attrgetter(MODULES[module])(keras)).items()):
        if inspect.isclass(value) and not name.startswith("_"):
            names.setdefault(value, []).append(name)
    return {found: sorted(own, key=lambda name: name != found.__name__) for found, own in names.items()}


def _link(path: str, found: Any) -> str:
    if matches(UNPUBLISHED, [path]):
        return f"https://github.com/keras-team/keras/blob/v{keras.__version__}/{found.__module__.replace('.', '/')}.py"
    return f"{DOCS}keras/{path.replace('.', '/')}"


def _wrap(module: str, found: Any, names: list[str]) -> Wrapper:
    path = f"{MODULES[module]}.{names[0]}"
    kinds, result = rules_for(RULES, [path])
    options = inspect.signature(found.__init__).parameters
    for family in ("initializer", "regularizer", "constraint"):
        kinds |= {name: family for name in options if name.endswith(f"_{family}")}
    name, *others = dict.fromkeys(map(camel_case, names))
    parameters = to_parameters(path, options.values(), KINDS | kinds)
    wrapper = Wrapper(module, name, path, _link(path, found), parameters, result or "Float")
    wrapper.aliases = [(module, other) for other in others]
    if module == "layers":
        # An encoding layer's dtype follows from its mode.
        wrapper.parameters += _LAYER_OPTIONS[:1] if result == "Encoded" else _LAYER_OPTIONS
        if found is keras.layers.TextVectorization:
            # Our own: see graph/text.py in the sidecar.
            wrapper.parameters.append(Parameter("unicode", "bool", False))
        call = inspect.signature(found.call).parameters.values()
        wrapper.call = to_parameters(f"{path}.call", call, CALL_KINDS | rules_for(CALL_RULES, [path])[0])
        wrapper.call.append(Parameter("training", "bool", False))
    if module in ("losses", "metrics"):
        takes_values = module == "metrics" and "values" in inspect.signature(found.update_state).parameters
        operands = ["values"] if takes_values else ["labels", "predictions"]
        wrapper.call = [*(Parameter(name, "any*", True) for name in operands), Parameter("weights", "any*", False)]
    return wrapper


def read_classes() -> list[Wrapper]:
    left_out = " ".join(LEFT_OUT.values())
    return [
        _wrap(module, found, names)
        for module in MODULES
        for found, names in _classes(module).items()
        if not matches(left_out, [f"{module}.{names[0]}"])
    ]


def identifiers() -> dict[str, dict[str, str]]:
    """The strings that may stand for an object, in Keras's spelling and in ours, each with Keras's."""
    found = {}
    for family in ("activation", "initializer", "regularizer", "constraint"):
        members = vars(getattr(keras, f"{family}s"))
        names = [name for name in sorted(members) if name.islower() and callable(members[name]) and name[0] != "_"]
        # `threshold` needs arguments, which a name can't carry.
        names = [name for name in names if name not in ("get", "serialize", "deserialize", "threshold")]
        found[family] = {spelling: name for name in names for spelling in (name, camel_case(name))}
    return found

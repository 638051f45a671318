"""Reads the tensor functions of TensorFlow's modules."""

import inspect
from typing import Any

import tensorflow as tf

from tf_generator.function_rules import EXTRA_OPTIONS, KINDS, LEFT_OUT, MODULES, RULES
from tf_generator.model import DOCS, Wrapper, camel_case, matches, qualified, rules_for, to_parameters


def _places() -> dict[Any, list[tuple[str, str]]]:
    """Each function's modules and names, the shortest way to it first."""
    places: dict[Any, list[tuple[str, str]]] = {}
    for module in MODULES:
        for name, value in sorted(vars(getattr(tf, module) if module else tf).items()):
            if inspect.isfunction(value) and not name.startswith("_"):
                places.setdefault(value, []).append((module, name))
    return places


def _wrap(function: Any, places: list[tuple[str, str]]) -> Wrapper:
    paths = [qualified(*place) for place in places]
    kinds, result = rules_for(RULES, paths)
    found = list(inspect.signature(function).parameters.values())
    extra = EXTRA_OPTIONS.get(paths[0], [])
    found += [inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=None) for name in extra]
    parameters = to_parameters(f"tf.{paths[0]}", found, KINDS | kinds, fallback="T")
    asked = [f"@{parameter.python_name}" for parameter in parameters if parameter.kind.startswith("dtype")]
    (module, name), *aliases = [(module, camel_case(name)) for module, name in places]
    link = DOCS + paths[0].replace(".", "/")
    return Wrapper(module, name, paths[0], link, parameters, result or next(iter(asked), "T"), aliases=aliases)


def read_functions() -> list[Wrapper]:
    left_out = " ".join(LEFT_OUT.values())
    return [
        _wrap(function, places)
        for function, places in _places().items()
        if not matches(left_out, (qualified(*place) for place in places))
    ]

"""What the generator knows about a function or class, apart from any language."""

import fnmatch
import inspect
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

DOCS = "https://www.tensorflow.org/api_docs/python/tf/"

_WORDS = {"PReLU": "Prelu", "ReLU": "Relu", "RMSprop": "Rmsprop", "IoU": "Iou", "WebP": "Webp"}


def camel_case(name: str) -> str:
    """An acronym is one word: `ConvLSTM2D` gives `convLstm2d`, and `reduce_mean` gives `reduceMean`."""
    for written, word in _WORDS.items():
        name = name.replace(written, word)
    name = re.sub(r"(?<=\d)D", "d", re.sub(r"[Vv](\d)$", r"_V\1", name))
    first, *rest = re.findall(r"[A-Z]+(?![a-z])[0-9a-z]*|[A-Z]?[a-z0-9]+", name)
    return str(first.lower() + "".join(word.capitalize() for word in rest))


@dataclass(frozen=True)
class Parameter:
    python_name: str
    kind: str
    required: bool
    # Python's own value, for an optional one.
    default: Any = field(default=None, compare=False)

    @property
    def name(self) -> str:
        return camel_case(self.python_name)


@dataclass
class Wrapper:
    # The module of the `tf` namespace, which is empty for its top level.
    module: str
    name: str
    # Where Python finds it, from `tensorflow` or `keras`.
    path: str
    link: str
    parameters: list[Parameter]
    result: str = "T"
    # The parameters of a layer's call.
    call: list[Parameter] = field(default_factory=list)
    # Its other places, as pairs of a module and a name.
    aliases: list[tuple[str, str]] = field(default_factory=list)

    @property
    def title(self) -> str:
        """Its name as a program spells it."""
        return f"tf.{qualified(self.module, self.name)}"


def qualified(module: str, name: str) -> str:
    return f"{module}.{name}" if module else name


def matches(patterns: str, paths: Iterable[str]) -> bool:
    return any(fnmatch.fnmatchcase(path, pattern) for path in paths for pattern in patterns.split())


def by_name(kinds: Mapping[str, str]) -> dict[str, str]:
    """Turns `{kind: "names apart by spaces"}` into `{name: kind}`."""
    return {name: kind for kind, names in kinds.items() for name in names.split()}


def rules_for(rules: Mapping[str, str], paths: list[str]) -> tuple[dict[str, str], str | None]:
    """Merges the rules whose patterns match. A rule is `parameter:kind ... -> result`, and later ones win."""
    kinds: dict[str, str] = {}
    result = None
    for patterns, rule in rules.items():
        if matches(patterns, paths):
            parameters, _, given = rule.partition("->")
            kinds.update(item.partition(":")[::2] for item in parameters.split())
            result = given.strip() or result
    return kinds, result


def choices(words: str) -> str:
    return "|".join(f"'{word}'" for word in words.split())


def to_parameters(
    owner: str, found: Iterable[inspect.Parameter], kinds: Mapping[str, str], fallback: str | None = None
) -> list[Parameter]:
    """The kind `-` leaves a parameter out, and a final `!` makes it required. `fallback` is for required ones."""
    parameters = []
    for parameter in found:
        if parameter.name in ("self", "name") or parameter.kind == parameter.VAR_KEYWORD:
            continue
        required = parameter.default is parameter.empty
        by_default = {bool: "bool", int: "size", float: "float"}.get(type(parameter.default))
        kind = kinds.get(parameter.name) or (fallback if required else by_default)
        if kind is None:
            raise SystemExit(f'No rule gives a kind to "{parameter.name}" of {owner}.')
        if kind == "dtype" and not required:
            kind = f"dtype={getattr(parameter.default, 'name', 'T')}"
        if kind != "-":
            default = None if required else parameter.default
            parameters.append(Parameter(parameter.name, kind.rstrip("!"), required or kind.endswith("!"), default))
    return parameters

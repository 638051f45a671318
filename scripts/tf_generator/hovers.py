"""What an editor shows for each name: the text of sentences/, options.txt and examples.txt, and Python's defaults."""

import json
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tf_generator.class_rules import MODULES as CLASS_MODULES
from tf_generator.model import Parameter, Wrapper, camel_case, matches

_FOLDER = Path(__file__).parent


def _sections(path: Path) -> Iterator[tuple[str, list[str]]]:
    """The lines under each `[heading]`, without comments and empty lines."""
    _, *parts = re.split(r"(?m)^\[(tf\b.*)\]$", path.read_text(encoding="utf-8"))
    for heading, text in zip(parts[::2], parts[1::2], strict=True):
        yield heading, [line for line in text.splitlines() if line and not line.startswith("#")]


def _refuse(fault: str, names: Iterable[str]) -> None:
    if found := sorted(set(names)):
        raise SystemExit(f"{fault}: {', '.join(found)}")


def _literal(value: Any) -> str:
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_literal, value))}]"
    if isinstance(value, str):
        return repr(value)
    if callable(value):
        return repr(camel_case(value.__name__.removesuffix("_window")))
    if isinstance(value, float) and math.isfinite(value):
        return repr(value).removesuffix(".0").replace("e-0", "e-")
    return json.dumps(value)


def _python_default(parameter: Parameter) -> str:
    kind, _, dtype = parameter.kind.partition("=")
    if dtype:
        return "the dtype of the operands" if dtype == "T" else f"`'{dtype}'`"
    if parameter.default is None:
        return "`null`" if "null" in kind else "none"
    # TensorFlow spells "no choice" as an empty string, which the option's type doesn't take.
    return "none" if parameter.default == "" and kind != "string" else f"`{_literal(parameter.default)}`"


def comment(lines: list[str], indent: str = "") -> str:
    if any("*/" in line for line in lines):
        raise SystemExit(f"This would end its comment early: {lines}")
    if len(lines) < 2:
        return "".join(f"{indent}/** {line} */\n" for line in lines)
    return "".join(f"{indent}{line}".rstrip() + "\n" for line in ["/**", *(f" * {line}" for line in lines), " */"])


@dataclass
class _Note:
    """A line of options.txt, for one of the options that it names."""

    patterns: str
    option: str
    is_default: bool
    text: str
    is_used: bool = False


class Hovers:
    def __init__(self, wrappers: list[Wrapper]) -> None:
        self._wrappers = {wrapper.title: wrapper for wrapper in wrappers}
        self._sentences: dict[str, str] = {}
        for path in sorted((_FOLDER / "sentences").glob("*.txt")):
            for module, lines in _sections(path):
                for name, _, sentence in (line.partition(": ") for line in lines):
                    _refuse("This name has two sentences", self._sentences.keys() & {f"{module}.{name}"})
                    self._sentences[f"{module}.{name}"] = sentence.strip()
        self._examples = dict(_sections(_FOLDER / "examples.txt"))
        _refuse("These names have no sentence", (name for name in self._wrappers if not self._sentences.get(name)))
        _refuse("These sentences are for no name", self._sentences.keys() - self._wrappers.keys())
        _refuse("These examples are for no name", self._examples.keys() - self._wrappers.keys())

        self._notes: list[_Note] = []
        for patterns, lines in _sections(_FOLDER / "options.txt"):
            for line in lines:
                options, mark, text = re.split(r"(:| =) ", line, maxsplit=1)
                self._notes += [_Note(patterns, option, mark != ":", text) for option in options.split()]
        self._unexplained: list[str] = []

    def _sentence(self, wrapper: Wrapper) -> str:
        sentence = self._sentences[wrapper.title]
        if not sentence.startswith("= "):
            return sentence
        twin = sentence.removeprefix("= ")
        _refuse(f"{wrapper.title} points to no name", {twin} - self._wrappers.keys())
        # Only the first sentence: the others tell what the wrapper adds to the op.
        borrowed = re.split(r"(?<=\.) (?=[A-Z`])", self._sentences[twin])[0]
        foreign = {p.name for p in self._wrappers[twin].parameters} - {p.name for p in wrapper.parameters}
        _refuse(
            f"{wrapper.title} needs its own sentence, as it lacks", foreign & set(re.findall(r"\w+(?=`)", borrowed))
        )
        return f"{borrowed} `{twin}` is the usual way to call it."

    def _note(self, wrapper: Wrapper, option: str, is_default: bool) -> str | None:
        for note in reversed(self._notes):
            if (note.option, note.is_default) == (option, is_default) and matches(note.patterns, [wrapper.title]):
                note.is_used = True
                return note.text
        return None

    def _default(self, wrapper: Wrapper, parameter: Parameter) -> str:
        return self._note(wrapper, parameter.name, is_default=True) or _python_default(parameter)

    def _summary(self, wrapper: Wrapper, options: list[Parameter]) -> str:
        def item(option: Parameter) -> str:
            if option.required:
                return f"`{option.name}` (required)"
            value = re.fullmatch(r"`([^`]+)`", self._default(wrapper, option))
            return f"`{option.name} = {value[1]}`" if value else f"`{option.name}`"

        return ", ".join(map(item, options))

    def of_name(self, wrapper: Wrapper, options: list[Parameter], *remarks: str) -> str:
        lines = [self._sentence(wrapper), *remarks]
        if options:
            lines += ["", f"Options: {self._summary(wrapper, options)}."]
        if example := self._examples.get(wrapper.title):
            lines += ["@example", *example]
        return comment([*lines, f"@see {wrapper.link}"])

    def of_option(self, wrapper: Wrapper, option: Parameter) -> str:
        sentence = self._note(wrapper, option.name, is_default=False)
        if not sentence and wrapper.module in CLASS_MODULES:
            self._unexplained.append(f"{option.name} of {wrapper.title}")
        default = [] if option.required else [f"@defaultValue {self._default(wrapper, option)}"]
        return comment([*filter(None, [sentence]), *default], "  ")

    def check_options(self) -> None:
        """For when every option has been written."""
        _refuse("These options have no sentence in options.txt", self._unexplained)
        idle = (f"{note.option} of [{note.patterns}]" for note in self._notes if not note.is_used)
        _refuse("These lines of options.txt are for no option", idle)

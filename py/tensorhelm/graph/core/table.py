"""The functions and classes that a graph may name, and the arguments that it may give them.

scripts/generate_tf.py writes table.json. A stored graph is untrusted, so whatever it says is checked here.
"""

import dataclasses
import functools
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, get_args

from tensorhelm.base.protocol.base import DType
from tensorhelm.graph.core.program import bad_graph

WINDOWS = {
    "hann": "hann_window",
    "hamming": "hamming_window",
    "kaiser": "kaiser_window",
    "kaiserBesselDerived": "kaiser_bessel_derived_window",
    "vorbis": "vorbis_window",
}


@dataclasses.dataclass(frozen=True)
class Argument:
    # As in TypeScript.
    name: str
    python_name: str
    kind: str
    value: Any

    @property
    def alternatives(self) -> list[str]:
        return self.kind.partition("=")[0].split("|")


@functools.cache
def load_table() -> dict[str, dict[str, Any]]:
    table: dict[str, dict[str, Any]] = json.loads(Path(__file__).with_name("table.json").read_text())
    return table


def row_of(section: str, name: str) -> dict[str, Any]:
    rows = load_table()[section]
    if name not in rows:
        raise bad_graph(f"there is no {name[:80]!r}")
    row: dict[str, Any] = rows[rows[name]] if isinstance(rows[name], str) else rows[name]
    return row


def _takes_text(kind: str, text: str) -> bool:
    """Keras takes some strings for paths or for names to look up, so only the listed ones get through."""
    if kind in ("string", "T", "features") or kind.endswith("*"):
        return True
    listed = {"dtype": get_args(DType), "window": WINDOWS, **load_table()["identifiers"]}
    return kind == f"'{text}'" or text in listed.get(kind, ())


def _is_allowed(kind: str, value: Any) -> bool:
    if isinstance(value, list):
        return all(_is_allowed(kind.removesuffix("[]"), item) for item in value)
    if isinstance(value, str):
        return _takes_text(kind, value)
    # Keras would take a record for a serialized object, and import the module that it names.
    return not isinstance(value, dict)


def read_arguments(owner: str, parameters: Mapping[str, list[str]], given: Mapping[str, Any]) -> list[Argument]:
    arguments = []
    for name, value in given.items():
        if name not in parameters:
            raise bad_graph(f"{owner} has no argument {name[:80]!r}")
        argument = Argument(name, parameters[name][0], parameters[name][1], value)
        if not any(_is_allowed(kind, value) for kind in argument.alternatives):
            raise bad_graph(f"{name!r} of {owner} can't be {repr(value)[:80]}")
        arguments.append(argument)
    return arguments

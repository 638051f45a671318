"""Writes the table of what a graph may name, which the sidecar reads."""

import json
from collections.abc import Mapping
from typing import Any

from tf_generator.model import Parameter, Wrapper, qualified


def _parameters(parameters: list[Parameter]) -> dict[str, list[str]]:
    return {parameter.name: [parameter.python_name, parameter.kind] for parameter in parameters}


def _rows(wrappers: list[Wrapper], prefix: str) -> dict[str, Any]:
    rows: dict[str, Any] = {}
    for wrapper in wrappers:
        name = prefix + qualified(wrapper.module, wrapper.name)
        rows[name] = {"path": wrapper.path, "parameters": _parameters(wrapper.parameters)}
        if wrapper.module == "layers":
            rows[name]["call"] = _parameters(wrapper.call)
        # A stored graph has the name that came first when it was traced, so each one must stay known.
        rows.update((prefix + qualified(*alias), name) for alias in wrapper.aliases)
    return rows


def write_table(functions: list[Wrapper], classes: list[Wrapper], identifiers: Mapping[str, Any]) -> str:
    """JSON with a row on each line, so that a change is easy to review."""
    sections = {"functions": _rows(functions, "tf."), "classes": _rows(classes, ""), "identifiers": identifiers}
    blocks = (
        f'"{section}": {{\n' + ",\n".join(f'"{name}": {json.dumps(row)}' for name, row in rows.items()) + "\n}"
        for section, rows in sections.items()
    )
    return "{\n" + ",\n".join(blocks) + "\n}\n"

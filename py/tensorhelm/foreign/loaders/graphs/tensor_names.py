"""Picks the inputs and outputs of a graph that has no signature."""

import difflib
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from tensorhelm.base.errors import InputError
from tensorhelm.foreign.loaders.walk import GraphIndex, node_name, tensor_name
from tensorhelm.graph.core.walks import reached

_PLACEHOLDERS = ("Placeholder", "PlaceholderV2")
_MACHINERY = re.compile(r"(.*/)?(save|gradients|report_uninitialized_variables)(_\d+)?/.*|saver_filename")
_NO_RESULT = re.compile(
    r"NoOp|Assert|Assign\w*|\w*Summary\w*|(Resource)?(Sparse)?Apply[A-Z]\w+|\w*Enqueue\w*|(Ref)?(Switch|Exit)|Placeholder\w*"
)
_MOST_LISTED = 60


def _listing(names: Iterable[str]) -> str:
    quoted = [f'"{tensor_name(name)}"' for name in names]
    more = f" and {len(quoted) - _MOST_LISTED} more" if len(quoted) > _MOST_LISTED else ""
    return ", ".join(quoted[:_MOST_LISTED]) + more or "none"


def downstream(index: GraphIndex, sources: Iterable[str]) -> set[str]:
    """The named nodes, and all that depend on them."""
    consumers: dict[str, list[str]] = {}
    for node in index.nodes.values():
        for tensor in node.input:
            consumers.setdefault(node_name(tensor), []).append(node.name)
    return set(reached(sources, lambda name: consumers.get(name, ())))


def _placeholders(nodes: Iterable[Any]) -> list[str]:
    return [node.name for node in nodes if node.op.startswith("Placeholder") and not _MACHINERY.fullmatch(node.name)]


def _results(index: GraphIndex, inputs: list[str] | None) -> list[Any]:
    """The nodes that compute something from the inputs, last first."""
    fed = downstream(index, map(node_name, inputs or _placeholders(index.nodes.values())))
    nodes = (node for node in reversed(index.nodes.values()) if node.name in fed)
    return [node for node in nodes if not _NO_RESULT.fullmatch(node.op) and not _MACHINERY.fullmatch(node.name)]


def _candidates(index: GraphIndex) -> str:
    def has_default_name(node: Any) -> bool:
        stem = re.sub(r"[_\d]", "", node.name.split("/")[-1]).lower()
        return stem == "truediv" or stem in node.op.lower()

    # A name that its author chose is likelier than one that TensorFlow made up.
    outputs = sorted(_results(index, None), key=has_default_name)
    return (
        f"Candidate inputs: {_listing(_placeholders(index.nodes.values()))}.\n"
        f"Candidate outputs: {_listing(node.name for node in outputs)}."
    )


def _infer_outputs(index: GraphIndex, inputs: list[str] | None, path: Path) -> list[str]:
    # What a training graph ends in is its loss and its updates, and the predictions lie somewhere inside.
    trains = any("Apply" in node.op or "gradients/" in node.name for node in index.nodes.values())
    used = {node_name(tensor) for node in index.nodes.values() for tensor in node.input}
    ends = [] if trains else [node.name for node in reversed(_results(index, inputs)) if node.name not in used]
    if not ends:
        raise InputError(
            "MISSING_OPTION",
            f'"{path}" has no signature, and its outputs can\'t be inferred. Name the tensors in "inputs" and '
            f'"outputs".\n{_candidates(index)}',
        )
    return [tensor_name(name) for name in ends]


def unknown_tensor(index: GraphIndex, name: str, path: Path) -> InputError:
    close = difflib.get_close_matches(node_name(name), index.nodes, 1)
    guess = f' Did you mean "{close[0]}:0"?' if close and f"{close[0]}:0" != tensor_name(name) else ""
    return InputError("UNKNOWN_KEY", f'"{path}" has no tensor "{name}".{guess}\n{_candidates(index)}')


def choose_tensors(
    index: GraphIndex, inputs: list[str] | None, outputs: list[str] | None, path: Path
) -> tuple[list[str], list[str]]:
    """Checks the names that were given, and infers the others."""
    for name in [*(inputs or ()), *(outputs or ())]:
        if node_name(name) not in index.nodes or not re.fullmatch(r"[^:^]+(:\d+)?", name):
            raise unknown_tensor(index, name, path)
    outputs = outputs or _infer_outputs(index, inputs, path)
    needed = index.reach(outputs, map(tensor_name, inputs or ())).nodes
    if inputs is None:
        names = set(_placeholders(needed))
        return [f"{name}:0" for name in index.nodes if name in names], outputs
    if unfed := sorted(node.name for node in needed if node.op in _PLACEHOLDERS):
        raise InputError("MISSING_INPUT", f'The outputs of "{path}" also need {_listing(unfed)}. Add to "inputs".')
    return inputs, outputs

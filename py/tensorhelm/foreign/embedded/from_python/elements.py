"""Elements as Python code sees them, and the other way round."""

from collections.abc import Callable, Mapping
from typing import Any


def arrange(structure: Any, leaf: Callable[[int], Any]) -> Any:
    """`structure` is made of lists, records and the indexes of leaves."""
    if isinstance(structure, dict):
        return {key: arrange(item, leaf) for key, item in structure.items()}
    return tuple(arrange(item, leaf) for item in structure) if isinstance(structure, list) else leaf(structure)


def take_apart(value: Any) -> tuple[Any, list[Any]]:
    """The structure of a nested value, and its leaves."""
    leaves: list[Any] = []

    def visit(item: Any) -> Any:
        if isinstance(item, Mapping) or hasattr(item, "_asdict"):
            entries = item if isinstance(item, Mapping) else item._asdict()
            return {str(key): visit(inner) for key, inner in entries.items()}
        if isinstance(item, list | tuple):
            return [visit(inner) for inner in item]
        leaves.append(item)
        return len(leaves) - 1

    return visit(value), leaves

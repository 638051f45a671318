"""Ops that a graph names and this TensorFlow lacks."""

import importlib
import importlib.util
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.bundles.library import nodes_of
from tensorhelm.private.sessions import is_registered_op

# The modules that register well-known ops when they are imported.
_PROVIDERS = {
    "tensorflow_text": r"TFText>|Sentencepiece|CaseFoldUTF8|NormalizeUTF8|RegexSplit|\w+Tokeniz|FastBert",
    "tensorflow_decision_forests": r"SimpleML",
    "tensorflow_addons": r"Addons>",
    "tensorflow_io": r"IO>",
    "scann": r"Scann>",
}


def _providers_of(ops: Iterable[str]) -> list[str]:
    return [module for module, pattern in _PROVIDERS.items() if any(re.match(pattern, op) for op in ops)]


def unavailable_ops(graph_def: Any) -> set[str]:
    """What is still missing once the installed packages that are known to provide ops have been imported."""
    functions = {function.signature.name for function in graph_def.library.function}
    ops = {node.op for node in (*graph_def.node, *nodes_of(graph_def.library))}
    missing = {op for op in ops - functions if not is_registered_op(op)}
    for module in _providers_of(missing):
        if importlib.util.find_spec(module):
            importlib.import_module(module)
    return {op for op in missing if not is_registered_op(op)}


def missing_op_error(path: Path | str, ops: set[str]) -> ModelError:
    packages = " and ".join(module.replace("_", "-") for module in _providers_of(ops))
    advice = (
        f"Add the Python package {packages} to the sidecar's environment."
        if packages
        else "Import the Python package that defines it first, with sidecar.python(name)."
    )
    names = ", ".join(f'"{op}"' for op in sorted(ops))
    return ModelError("MISSING_OP", f'"{path}" needs an op that is not installed: {names}. {advice}')

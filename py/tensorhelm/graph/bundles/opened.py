"""A bundle that has been read and checked, ready to be called."""

import weakref
from typing import Any

import msgspec
from tensorflow.core.framework.function_pb2 import FunctionDefLibrary
from tensorflow.core.framework.graph_pb2 import GraphDef

from tensorhelm.base.errors import ModelError
from tensorhelm.devices.gpu.stored_checks import check_library, recording_checks, wants_assertions
from tensorhelm.graph.bundles.bundle import Bundle, origins
from tensorhelm.graph.bundles.hashed_tables import look_up_hashes, needs_keys
from tensorhelm.graph.bundles.library import MAIN, drop_assignments, make_portable, nodes_of
from tensorhelm.graph.bundles.missing_ops import missing_op_error, unavailable_ops
from tensorhelm.graph.bundles.vetting import refuse_ops, unsafe_ops
from tensorhelm.graph.core.assets import Asset
from tensorhelm.graph.core.constant_table import hides_keys, salt_from
from tensorhelm.graph.core.program import bad_graph
from tensorhelm.graph.core.store import VariableStore
from tensorhelm.private.functions import Function, load_function


class OpenedBundle:
    def __init__(self, asset: Asset) -> None:
        try:
            self.bundle = msgspec.msgpack.decode(asset.data, type=Bundle)
        except msgspec.DecodeError as error:
            raise bad_graph(f"the asset {asset.name} is no embedded model of this version ({error})") from None
        self._is_from_here = asset in origins
        self._unsafe: list[str] | None = None
        self._functions: dict[tuple[str, bool, bool, bool], Function] = {}

    def _library(self, part: str) -> Any:
        return FunctionDefLibrary.FromString(self.bundle.parts[part].library)

    def require_safe(self) -> None:
        if self._unsafe is None:
            self._unsafe = sorted({op for part in self.bundle.parts for op in unsafe_ops(self._library(part))})
        refuse_ops("The model embeds a graph that", self._unsafe)

    def salt(self) -> list[int] | None:
        """None unless the graph that is being traced is to hold hashes in place of the tables' keys."""
        if not hides_keys() or not self.bundle.tables or any(map(needs_keys, map(self._library, self.bundle.parts))):
            return None
        return salt_from(b"".join(keys for keys, _ in self.bundle.tables))

    def function(self, part: str, may_assign: bool) -> Function:
        """For a call from the current graph."""
        key = (part, may_assign, wants_assertions(), hides_keys())
        if key not in self._functions:
            self._functions[key] = self._load(self._library(part), *key[1:3])
        return recording_checks(self._functions[key], lambda: self._library(part))

    def _load(self, library: Any, may_assign: bool, is_checked: bool) -> Function:
        if missing := unavailable_ops(GraphDef(library=library)):
            raise missing_op_error("embedded model", missing)
        # Such an op holds a token, which in another process would name some other function or none.
        if not self._is_from_here and any("PyFunc" in node.op for node in nodes_of(library)):
            raise ModelError(
                "MISSING_OP",
                "The model calls a Python function (tf.py_function), which a model directory does not hold. "
                'Make the estimator from its code again, with the same "modelDir".',
            )
        make_portable(library)
        if salt := self.salt():
            look_up_hashes(library, salt)
        if not may_assign:
            drop_assignments(library)
        if is_checked:
            check_library(library)
        return load_function(library, MAIN)


_opened: weakref.WeakKeyDictionary[VariableStore, dict[str, OpenedBundle]] = weakref.WeakKeyDictionary()


def open_bundle(asset: Asset, store: VariableStore) -> OpenedBundle:
    """Each model has its own, because taking a gradient changes a function, and models are built side by side."""
    known = _opened.setdefault(store, {})
    return known.get(asset.name) or known.setdefault(asset.name, OpenedBundle(asset))

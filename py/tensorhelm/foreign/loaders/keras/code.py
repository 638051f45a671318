"""Finds the parts of a Keras config that would run code. Keras 2 has no safe mode for HDF5, so none is relied on."""

import builtins
import functools
import re
from typing import Any

import tensorflow as tf

from tensorhelm.foreign.loaders.keras.config import dicts_in
from tensorhelm.graph.bundles.vetting import is_safe

_CODE_LAYERS = {"Lambda", "TFSMLayer", "TorchModuleWrapper", "JaxLayer", "FlaxLayer"}
_KERAS_MODULE = re.compile(
    r"(tf_)?keras(\.src)?(\.(layers|models|engine|legacy|ops|activations|initializers|regularizers|constraints|losses"
    r"|metrics|optimizers|dtype_policies|mixed_precision|quantizers|random|trainers|applications|backend)(\.\w+)*)?"
)
_PURE_OP_MODULE = re.compile(
    r"tensorflow\.python\.(framework\.(tensor_conversion|ops)|ops\.((signal|ragged|linalg)\.\w+|nn_impl|(gen_)?"
    r"(array|math|special_math|nn|linalg|clip|image|string|sparse|bitwise|random|sort|manip|embedding|bincount|spectral"
    r"|tensor_getitem|check)_(ops|override)\w*))"
)
_TENSOR_MEMBER = re.compile(
    r"(flat_)?values|indices|(dense|bounding)_shape|nrows|merge_dims|value_rowids|(row|nested|with|to|from)_\w+"
)


def _is_pure_function(name: str) -> bool:
    function = functools.reduce(lambda owner, part: getattr(owner, part, None), name.split("."), tf)
    return "raw_ops" not in name and bool(_PURE_OP_MODULE.fullmatch(getattr(function, "__module__", None) or ""))


def _is_pure_op(op: str) -> bool:
    """Its attributes aren't read, so an op that they could give a file or a function is refused."""
    return not re.search("Print|Call|Unigram", op) and is_safe(tf.compat.v1.NodeDef(op=op))


def _is_custom(entry: dict[str, Any], kind: str) -> bool:
    """Keras 2 imports whatever module a config names, and takes whatever is in it."""
    module = entry.get("module")
    name = str(entry.get("config")) if kind == "function" else kind
    registered = str(entry.get("registered_name") or "")
    if re.search("[>.]", name + registered):
        return True
    if kind == "__typespec__":
        return not str(module).startswith("tensorflow") or not str(entry.get("spec_name")).endswith("Spec")
    if module == "builtins":
        return kind != "function" or hasattr(builtins, name) or hasattr(builtins, registered)
    is_feature_space = name == "FeatureSpace" and module in ("keras.utils", "tf_keras.utils")
    return module is not None and not _KERAS_MODULE.fullmatch(str(module)) and not is_feature_space


def _describe(entry: dict[str, Any]) -> str | None:
    if any(key.endswith("_type") and value == "lambda" for key, value in entry.items()):
        return "a Python function"
    if "class_name" not in entry:
        return None
    kind = str(entry["class_name"])
    settings = entry["config"] if isinstance(entry.get("config"), dict) else {}
    if kind == "__lambda__":
        return "a Python function"
    if kind in _CODE_LAYERS:
        return f'the {kind} layer "{settings.get("name")}"'
    if _is_custom(entry, kind):
        return f'the custom object "{entry.get("config") if kind == "function" else kind}"'
    if kind in ("TFOpLambda", "SlicingOpLambda") and not _is_pure_function(str(settings.get("function"))):
        return f"a call of tf.{settings.get('function')}"
    if kind == "TensorFlowOpLayer" and not _is_pure_op(op := str(settings.get("node_def", {}).get("op"))):
        return f"the op {op}"
    if kind in ("InstanceProperty", "InstanceMethod", "ClassMethod"):
        member = str(settings.get("attr_name", settings.get("method_name")))
        if not _TENSOR_MEMBER.fullmatch(member) or settings.get("cls_symbol", "RaggedTensor") != "RaggedTensor":
            return f'a call of the method "{member}"'
    return None


def find_code(config: Any) -> str | None:
    """Names the first thing in `config` that is more than a description of built-in layers."""
    return next(filter(None, map(_describe, dicts_in(config))), None)

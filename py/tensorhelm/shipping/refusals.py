"""Errors that name an op and the user's line."""

import re

from tensorhelm.base.errors import ModelError
from tensorhelm.base.sites import site_in_message
from tensorhelm.graph.core.builder import at

_WAY_OUT = "Nothing was written. Build the model without that op, or ship it as a SavedModel."
LACKING = "has no counterpart in ONNX"
KEEPS_STATE = "keeps a state from one call to the next, as a stateful layer does"


def lite_scope(op: str, name: str) -> str:
    """A name scope for the ops that stand for one of TensorFlow Lite's, so that an error can name that one."""
    return re.sub(r"[^\w./]|^[_/]", ".", f"{name}.lite.{op}", flags=re.A)


def describe(op: str, name: str) -> str:
    if lite := re.match(r"(.*)\.lite\.(\w+?)(_\d+)?/", name):
        name, op = lite[1], lite[2]
    shown = re.sub(r"\.at\d+|\w*PartitionedCall\w*/", "", name)
    return f'the op {op} ("{shown}")'


def unconvertible(op: str, name: str, reason: str) -> ModelError:
    message = f"The model can't be exported to ONNX: {describe(op, name)} {reason}.\n{_WAY_OUT}"
    return ModelError("NOT_EXPORTABLE", message + at(site_in_message(name)))


def differing(op: str, name: str, difference: str) -> ModelError:
    message = f"The ONNX model differs from TensorFlow's, from {describe(op, name)} on: {difference}.\n{_WAY_OUT}"
    return ModelError("EXPORT_MISMATCH", message + at(site_in_message(name)))


def differing_by_rounding(difference: str) -> ModelError:
    """No op is named, since in a quantized model each one may round a value otherwise."""
    message = f"The ONNX model differs from the quantized TensorFlow Lite model by too much: {difference}."
    return ModelError("EXPORT_MISMATCH", f"{message}\nNothing was written. Export a float version of the model.")

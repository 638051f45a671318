"""Errors that cross the wire. Each kind becomes the TypeScript class of the same name."""

import re
import sys
import traceback
from collections.abc import Callable
from typing import TYPE_CHECKING

from tensorhelm.base import codes
from tensorhelm.base.protocol.messages import ErrorKind, Failure
from tensorhelm.base.sites import site_in_message

Warn = Callable[[codes.WarningCode, str], None]

# Starts the message of an assertion that stands in for a check of a CPU's kernel. A value and its limit follow it.
FAILED_CHECK = "tensorhelm check"
# The message of such a check may start with one of these codes.
_CHECKED_CODES: tuple[codes.ModelErrorCode, ...] = ("LABELS_OUT_OF_RANGE", "LOGITS_AS_PROBABILITIES")
NONFINITE_LOSS = "tensorhelm: the loss is not finite"


class TensorhelmError(Exception):
    kind: ErrorKind = "sidecar"
    code: codes.ErrorCode

    def __init__(self, code: codes.SidecarErrorCode, message: str) -> None:
        super().__init__(message)
        self.code = code


class InputError(TensorhelmError):
    kind = "input"
    code: codes.InputErrorCode

    if TYPE_CHECKING:

        def __init__(self, code: codes.InputErrorCode, message: str) -> None: ...


class ModelError(TensorhelmError):
    kind = "model"
    code: codes.ModelErrorCode

    if TYPE_CHECKING:

        def __init__(self, code: codes.ModelErrorCode, message: str) -> None: ...


class StateError(TensorhelmError):
    kind = "state"
    code: codes.StateErrorCode

    if TYPE_CHECKING:

        def __init__(self, code: codes.StateErrorCode, message: str) -> None: ...


class CheckpointError(TensorhelmError):
    kind = "checkpoint"
    code: codes.CheckpointErrorCode

    if TYPE_CHECKING:

        def __init__(self, code: codes.CheckpointErrorCode, message: str) -> None: ...


def not_finite(subject: str) -> str:
    """The message of an assertion that `subject` is finite. Stored graphs hold it."""
    return f"tensorhelm: {subject} is not finite"


def nonfinite_data(subject: str, place: str = "") -> InputError:
    return InputError(
        "NONFINITE_DATA",
        f"There is NaN or infinity in {subject}{place}. Fill in or drop the missing values, or have the model "
        "replace them before they meet a weight: tf.where(tf.math.isNan(x), 0, x).",
    )


def nonfinite_subject(error: BaseException) -> str | None:
    found = re.search(not_finite("(.+?)"), str(getattr(error, "message", "")))
    # An assertion writes its text with the escapes of C.
    return found[1].encode().decode("unicode_escape").encode("latin-1").decode(errors="replace") if found else None


def nonfinite_error(
    error: BaseException, step: int | None = None, cause: str = "", line: str = ""
) -> TensorhelmError | None:
    """None unless an assertion of `not_finite` failed. `cause` and `line` are what a replay has found."""
    subject, place = nonfinite_subject(error), "" if step is None else f" at step {step}"
    if subject is None:
        return None
    if not subject.startswith(("the loss", "the gradient", "the new value")):
        data = nonfinite_data(subject, place and f"{place}, so training stopped before that step")
        return InputError(data.code, f"{data} {cause}{line}") if cause else data
    cause = cause or (
        "Likely causes: a learning rate that is too high, inputs that are not scaled, or a log, a root or a division "
        "of zero."
    )
    return ModelError(
        "NONFINITE_LOSS",
        f"T{subject[1:]} is not finite{place}, so training stopped. {cause} "
        f"Restore a checkpoint before training on.{line}",
    )


def essence(error: BaseException) -> str:
    """An exception's message without the Python stacks and node dumps that TensorFlow and Keras wrap it in."""
    text = re.sub(r"\x1b\[\d+m", "", str(getattr(error, "message", None) or error))
    if found := re.search(rf"\[{FAILED_CHECK}(?: in \S*)?: (.*?)\] \[(-?\d+) (-?\d+)\]", text):
        fraction = f"{int(found[2]) / (int(found[3]) or 1):g}"
        return found[1].replace("{value}", found[2]).replace("{limit}", found[3]).replace("{fraction}", fraction)
    text = re.sub(r"(?s)Graph execution error:.*\n  File [^\n]*\n+", "", text)
    text = re.sub(r"Graph execution error:\s*|Detected at node .*\n|<stack traces unavailable>\n", "", text)
    text = re.sub(r"(?s)\n*(Call a|A)rguments received by .*", "", text)
    text = re.sub(r"Exception encountered when calling [^\n]*\n+", "", text)
    text = re.sub(r" for '\{\{node .*?\}\} = .*' with input shapes", ", with input shapes", text)
    text = re.sub(r"\s*\[\[.*?\]\](?=\s|$)|\s*\[Op:[\w<>]+\]( name: *)?|\{\{function_node \S+\}\} ", "", text)
    return text.strip() or type(error).__name__


def is_op_error(error: BaseException) -> bool:
    tf = sys.modules.get("tensorflow")
    return isinstance(error, getattr(getattr(tf, "errors", None), "OpError", ()))


def _explained(message: str) -> str:
    """Adds the cause to TensorFlow's words for the commonest faults of data."""
    if found := re.search(r"label value of (-?\d+) which is outside the valid range of \[0, (\d+)\)", message):
        label, classes = map(int, found.groups())
        return (
            f"A label is {label}, but the model has {classes} outputs, for the classes 0 to {classes - 1}. "
            f"Number the classes from 0, and give the last layer one unit for each. ({found[0]})"
        )
    if found := re.search(r"indices\[[\d,.]*\] = (-?\d+) is not in \[0, (\d+)\)", message):
        return f"{message}. For an embedding, inputDim ({found[2]}) must be above every id ({found[1]})."
    return message


def to_failure(error: BaseException) -> Failure:
    detail = "".join(traceback.format_exception(error))[-20_000:]
    if isinstance(error, TensorhelmError):
        return Failure(error.kind, error.code, str(error), detail if error.__cause__ else None)
    if isinstance(error, MemoryError) or type(error).__name__ == "ResourceExhaustedError":
        advice = "Use a smaller batch or a smaller model."
        return Failure("model", "OUT_OF_MEMORY", f"The sidecar ran out of memory. {advice}\n{essence(error)}", detail)
    if is_op_error(error):
        if nonfinite := nonfinite_error(error):
            return Failure(nonfinite.kind, nonfinite.code, str(nonfinite), detail)
        site = site_in_message(str(error))
        message = _explained(essence(error)) + (f"\n    at {site}" if site else "")
        for code in _CHECKED_CODES:
            if message.startswith(f"{code}: "):
                return Failure("model", code, message.removeprefix(f"{code}: "), detail)
        return Failure("model", "RUN_FAILED", message, detail)
    return Failure("sidecar", "PYTHON_ERROR", f"{type(error).__name__}: {essence(error)}", detail)

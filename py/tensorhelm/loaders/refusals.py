"""Says what a file is when it isn't a model that can be opened."""

import re
from pathlib import Path

from tensorhelm.errors import InputError, essence

HEAD_BYTES = 512

_PYTORCH = "a PyTorch model"
_BY_CONTENT = {
    rb"GGUF": "a GGUF model",
    rb"\x80\x02\x8a\x0al\xfc\x9c": _PYTORCH,
    rb"\x80[\x02-\x05]": "a Python pickle, as scikit-learn, joblib and PyTorch write",
    rb'.{4}\x00{4}\{\s*"': "a safetensors file",
    rb"\x93NUMPY": "a NumPy array",
    # An ONNX file starts with its IR version, which is at least 3. A SavedModel has a 1 there.
    rb"\x08[\x03-\x20][\x12\x1a\x22\x28\x32\x3a]": "an ONNX model",
    rb'\{.*"(modelTopology|weightsManifest|layers-model|graph-model)"': "a TensorFlow.js model",
    rb"\{.{0,12}learner": "an XGBoost model",
    rb"tree\r?\nversion=": "a LightGBM model",
}
_BY_SUFFIX = {
    ".onnx": "an ONNX model",
    ".pt": _PYTORCH,
    ".pth": _PYTORCH,
    ".safetensors": "a safetensors file",
    ".caffemodel": "a Caffe model",
    ".mlmodel": "a Core ML model",
    ".joblib": "a joblib pickle, as scikit-learn writes",
}


def damaged(path: Path | str, kind: str, cause: BaseException | str) -> InputError:
    reason = cause if isinstance(cause, str) else essence(cause)[:500]
    return InputError("DAMAGED_FILE", f'The {kind} "{path}" is truncated or damaged: {reason}\nGet it again.')


def foreign(path: Path, kind: str) -> InputError:
    return InputError(
        "FOREIGN_MODEL",
        f'"{path}" is {kind}, which TensorFlow can\'t run. Convert it to a SavedModel, or use the model that it was '
        "made from.",
    )


def weights_only(path: Path | str, lacks: str) -> InputError:
    return InputError(
        "WEIGHTS_ONLY",
        f'"{path}" holds weights but no model: {lacks}. Describe the model in a modelFn and give this path as '
        '"warmStart", or save the whole model.',
    )


def not_frozen(path: Path) -> InputError:
    return InputError(
        "GRAPH_ONLY",
        f'"{path}" is a graph that was not frozen: it has variables, but not their values. '
        "Give the checkpoint or the SavedModel that it belongs to.",
    )


def refuse_pointer(path: Path) -> bytes:
    """A file's first bytes, unless they are what Git LFS leaves in its place."""
    with path.open("rb") as file:
        head = file.read(HEAD_BYTES)
    if head.startswith(b"version https://git-lfs"):
        message = f'"{path}" is a Git LFS pointer, not the file itself. Run "git lfs pull" in its repository.'
        raise InputError("LFS_POINTER", message)
    return head


def read_head(path: Path) -> bytes:
    """A file's first bytes. Refuses what a download or a checkout leaves in place of a file."""
    if not path.is_file():
        raise InputError("UNKNOWN_FORMAT", f'"{path}" is not a regular file.')
    head = refuse_pointer(path)
    if re.match(rb"(?i)\s*<(!doctype html|html)", head):
        raise InputError("UNKNOWN_FORMAT", f'"{path}" is a web page, not a model. Download the raw file.')
    return head


def refuse_foreign(path: Path, head: bytes) -> None:
    for pattern, kind in _BY_CONTENT.items():
        if re.match(pattern, head, re.DOTALL):
            raise foreign(path, kind)
    if path.suffix.lower() in _BY_SUFFIX:
        raise foreign(path, _BY_SUFFIX[path.suffix.lower()])


def refuse_zip(path: Path, members: list[str]) -> InputError:
    if any(member.endswith("data.pkl") for member in members):
        return foreign(path, _PYTORCH)
    if members and all(member.endswith(".npy") for member in members):
        return foreign(path, "an archive of NumPy arrays")
    return archive(path)


def archive(path: Path) -> InputError:
    return InputError("UNKNOWN_FORMAT", f'"{path}" is an archive. Unpack it, and give the path of the model inside.')

"""Says what a file is when it isn't a model that can be opened."""

import re
import zipfile
from pathlib import Path

from tensorhelm.base.errors import InputError, essence

HEAD_BYTES = 512
HDF5_MAGIC = b"\x89HDF\r\n\x1a\n"

_PYTORCH = "a PyTorch model"
_BY_CONTENT = {
    rb"GGUF": "a GGUF model",
    rb"\x80\x02\x8a\x0al\xfc\x9c": _PYTORCH,
    rb"\x80[\x02-\x05]": "a Python pickle, as scikit-learn, joblib and PyTorch write",
    rb'.{4}\x00{4}\{\s*"': "a safetensors file",
    rb"\x93NUMPY": "a NumPy array",
    # An ONNX file starts with its IR version, which is at least 3. A SavedModel has a 1 there.
    rb"\x08[\x03-\x20][\x12\x1a\x22\x28\x32\x3a]": "an ONNX model",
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


def not_a_model(path: Path, reason: str) -> InputError:
    return InputError("UNKNOWN_FORMAT", f'"{path}" is not a model. {reason}')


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


def _refuse_zip(path: Path) -> InputError:
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.namelist()
    except zipfile.BadZipFile:
        return damaged(path, "archive", "its table of contents is missing.")
    if any(member.endswith("data.pkl") for member in members):
        return foreign(path, _PYTORCH)
    if members and all(member.endswith(".npy") for member in members):
        return foreign(path, "an archive of NumPy arrays")
    return _archive(path)


def _archive(path: Path) -> InputError:
    return InputError("UNKNOWN_FORMAT", f'"{path}" is an archive. Unpack it, and give the path of the model inside.')


def refuse_known_file(path: Path) -> None:
    """For a file that no format has recognized, where it can be told what it is instead."""
    head = read_head(path)
    if head.startswith(HDF5_MAGIC):
        raise not_a_model(path, "It is an HDF5 file that Keras did not write.")
    if head.startswith(b"PK"):
        raise _refuse_zip(path)
    if head.startswith(b"\x1f\x8b") or head[257:262] == b"ustar":
        raise _archive(path)
    refuse_foreign(path, head)
    if path.suffix in (".keras", ".h5", ".hdf5", ".tflite"):
        raise damaged(path, "file", f"it does not start as a {path.suffix} file does.")

"""Finds out what a path holds. A file goes by its contents, because names mislead."""

from pathlib import Path

from tensorhelm.base.errors import InputError
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.formats import FORMATS
from tensorhelm.foreign.loaders.graphs.finding import SAVED_MODEL_FILES, saved_model_file
from tensorhelm.foreign.loaders.model import Source
from tensorhelm.foreign.loaders.tfjs.files import is_model_file

_MODEL_SUFFIXES = (".keras", ".h5", ".hdf5", ".pb", ".pbtxt", ".tflite", ".meta")


def _unknown_format(path: Path, advice: str = "") -> InputError:
    *others, last = (row.title for row in FORMATS.values() if row.title)
    return refusals.not_a_model(path, f"Expected {', '.join(others)} or {last}.{advice}")


def _last_resort(directory: Path) -> Source:
    children = sorted(directory.iterdir())
    models = [child.name for child in children if child.suffix in _MODEL_SUFFIXES or saved_model_file(child)]
    if models:
        raise _unknown_format(directory, f" Give the path of one of the models in it: {', '.join(models[:20])}.")
    for child in children[:100]:
        if child.is_file():
            refusals.refuse_foreign(child, refusals.read_head(child))
    # The estimator says what such a directory lacks.
    if (directory / "model.json").is_file():
        return Source("tensorhelm", directory)
    raise _unknown_format(directory)


def _detect(path: Path) -> Source:
    if path.exists() and not path.is_dir():
        if not refusals.read_head(path):
            raise refusals.damaged(path, "file", "it is empty.")
        is_own = path.name == "model.json" and (path.parent / "checkpoints").is_dir()
        if (is_own and not FORMATS["keras"].find(path) and not is_model_file(path)) or path.name in (
            *SAVED_MODEL_FILES,
            "checkpoint",
        ):
            path = path.parent
    if found := next(filter(None, (row.find(path) for row in FORMATS.values())), None):
        return found
    if not path.exists():
        raise InputError("NOT_FOUND", f'There is no file, folder or checkpoint at "{path}".')
    if path.is_dir():
        return _last_resort(path)
    raise _unknown_format(path)


def detect(location: str | Path) -> Source:
    try:
        return _detect(Path(location))
    except (OSError, ValueError) as error:
        raise InputError("UNREADABLE_FILE", f'"{location}" can\'t be read: {error}') from error

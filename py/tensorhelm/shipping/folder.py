"""Puts an export in its place, whole or not at all."""

import shutil
from collections.abc import Collection, Mapping
from pathlib import Path

from tensorhelm.base.errors import InputError
from tensorhelm.base.system import exchange, patiently, sync
from tensorhelm.training.estimator.files import scratch_folder, writing

MANIFEST, MODEL, TYPES = "manifest.json", "model.onnx", "model.d.ts"
_FORMAT_MARK = b'"tensorhelm-onnx"'
_LITTER = (".DS_Store", "Thumbs.db")


def check_target(target: Path, names: Collection[str] = (MANIFEST, MODEL, TYPES)) -> None:
    """Only an empty folder or an earlier export is replaced."""
    with writing("The export", target):
        if not target.exists():
            return
        held = sorted(path.name for path in target.iterdir() if path.name not in _LITTER) if target.is_dir() else None
        is_export = bool(held) and (target / MANIFEST).is_file() and _FORMAT_MARK in (target / MANIFEST).read_bytes()
    others = [name for name in held or () if not is_export or name not in names]
    if held is None or others:
        problem = "is a file" if held is None else f'holds "{others[0]}", which is no part of an export'
        message = f'"{target}" {problem}. Name a new folder, an empty one, or one that holds only an earlier export.'
        raise InputError("ALREADY_EXISTS", message)


def _move(folder: Path, target: Path) -> Path:
    return patiently(lambda: folder.rename(target))


def _replace(new: Path, target: Path) -> None:
    if not target.exists():
        _move(new, target)
    elif not exchange(new, target):
        earlier = _move(target, new.with_name("earlier"))
        try:
            _move(new, target)
        except OSError:
            _move(earlier, target)
            raise


def publish(target: Path, files: Mapping[str, bytes]) -> None:
    target = target.resolve()
    with writing("The export", target):
        target.parent.mkdir(parents=True, exist_ok=True)
        with scratch_folder(target.parent) as scratch:
            folder = scratch / "model"
            folder.mkdir()
            for name, content in files.items():
                (folder / name).write_bytes(content)
                sync(folder / name)
            sync(folder)
            check_target(target, files)
            if target.exists():
                shutil.copymode(target, folder)
            _replace(folder, target)
            sync(target.parent)

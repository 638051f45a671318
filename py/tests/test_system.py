"""The same promises on every system."""

import contextlib
import ctypes
import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from tensorhelm.base import system
from tensorhelm.training.estimator.files import write_whole

only_windows = pytest.mark.skipif(sys.platform != "win32", reason="about Windows")


def run_python(source, *arguments, **options):
    command = [
        sys.executable,
        "-c",
        f"import sys; sys.path.insert(0, {str(Path(system.__file__).parents[3])!r}); {source}",
    ]
    return subprocess.Popen([*command, *arguments], stdin=subprocess.PIPE, stdout=subprocess.PIPE, **options)


def is_taken(file):
    try:
        os.close(system.lock(file, wait=False))
    except BlockingIOError:
        return True
    return False


def test_a_lock_has_one_holder_and_dies_with_it(tmp_path):
    file = tmp_path / "замок 锁"
    source = "from tensorhelm.base import system; system.lock(sys.argv[1], wait=True); print(flush=True); input()"
    with run_python(source, file) as holder:
        holder.stdout.readline()
        assert is_taken(file)
        holder.kill()
    own = system.lock(file, wait=True)
    assert is_taken(file)
    os.close(own)
    assert not is_taken(file)


def test_a_child_that_inherits_a_lock_holds_it_alone(tmp_path):
    own = system.lock(tmp_path / "lock", wait=False)
    with run_python("print(flush=True); sys.stdin.read()", **system.inheriting(own)) as child:
        child.stdout.readline()
        os.close(own)
        assert is_taken(tmp_path / "lock")
    os.close(system.lock(tmp_path / "lock", wait=True))


def test_a_file_is_replaced_though_a_reader_has_it_open(tmp_path):
    file = tmp_path / "index.json"
    write_whole(file, b"old")
    with file.open("rb") as reader:
        threading.Timer(0.2, reader.close).start()
        write_whole(file, b"new\n")
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("index.json", b"new\n")]


@pytest.mark.parametrize("has_short_names", [True, pytest.param(False, marks=only_windows)])
def test_tensorflow_writes_and_reads_in_a_folder_of_any_name(tmp_path, monkeypatch, has_short_names):
    import tensorflow as tf

    if not has_short_names:
        monkeypatch.setattr(ctypes.windll.kernel32, "GetShortPathNameW", lambda *_: 0)
    folder = tmp_path / "модель [1] 模型"
    folder.mkdir()
    module = tf.Module()
    module.weight = tf.Variable(7.0)
    with system.writable_folder(folder) as writable:
        tf.saved_model.save(module, str(writable / "saved"))
        tf.raw_ops.SaveV2(prefix=str(writable / "шаг-1"), tensor_names=["w"], shape_and_slices=[""], tensors=[3.0])
    assert sorted(path.name for path in folder.iterdir()) == ["saved", "шаг-1.data-00000-of-00001", "шаг-1.index"]
    with contextlib.closing(system.ReadableFolder(folder / "saved")) as readable:
        assert tf.saved_model.load(str(readable.path)).weight.numpy() == 7
    with contextlib.closing(system.ReadableFolder(folder, "шаг-1")) as readable:
        assert tf.train.load_checkpoint(str(readable.path / "шаг-1")).get_tensor("w") == 3
    assert (folder / "шаг-1.index").exists()

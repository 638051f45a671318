"""What the sidecar makes on first use, when several calls want it at once."""

import ast
import graphlib
import os
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import tensorhelm
from tensorhelm.graph.core import assets
from tensorhelm.process.live.objects import load_module
from tensorhelm.process.wire.client import Client

THREADS = 8


@pytest.fixture(autouse=True)
def frequent_switches():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    yield
    sys.setswitchinterval(interval)


def together(work):
    start = threading.Barrier(THREADS)
    with ThreadPoolExecutor(THREADS) as pool:
        return list(pool.map(lambda _: (start.wait(), work())[1], range(THREADS)))


def test_a_file_runs_once_and_nobody_sees_it_half_imported(tmp_path):
    file = tmp_path / "slow.py"
    file.write_text("import time\ntime.sleep(0.1)\nmade = object()\n")
    assert len(set(together(lambda: load_module(str(file)).made))) == 1


def test_each_caller_learns_that_a_file_fails(tmp_path):
    file = tmp_path / "failing.py"
    file.write_text("import time\ntime.sleep(0.01)\nraise KeyError('no')\n")

    def load():
        with pytest.raises(KeyError):
            load_module(str(file))

    together(load)


def test_an_edit_that_keeps_the_size_and_the_time_is_seen(tmp_path):
    file = tmp_path / "edited.py"
    for value in (1, 2):
        file.write_text(f"value = {value}\n")
        os.utime(file, (0, 0))
        assert load_module(str(file)).value == value


def test_each_file_gets_its_own_neighbours(tmp_path):
    for number in range(THREADS):
        (tmp_path / str(number)).mkdir()
        (tmp_path / f"{number}/neighbour.py").write_text(f"import time\ntime.sleep(0.01)\nvalue = {number}\n")
        (tmp_path / f"{number}/main.py").write_text("from neighbour import value\n")
    numbers = list(range(THREADS))

    def load():
        number = numbers.pop()
        return load_module(str(tmp_path / f"{number}/main.py")).value == number

    assert all(together(load))


def test_equal_assets_are_one_object(monkeypatch):
    class SlowName(str):
        def __hash__(self):
            time.sleep(0.001)
            return super().__hash__()

    digest = type("Digest", (), {"hexdigest": lambda _: SlowName("0" * 64)})
    monkeypatch.setattr(assets.hashlib, "sha256", lambda _: digest())
    assert len(set(together(lambda: assets.register(b"weights")))) == 1


def test_a_warning_is_sent_once():
    sent = []
    client = Client(sent.append)
    together(lambda: [client.warn("CODE", str(number)) for number in range(200)])
    assert len(sent) == 200


def test_no_modules_import_each_other():
    """Python's own locks make a first-use import safe, except in a cycle: there a thread gets a half-made module."""
    root = Path(tensorhelm.__file__).parent
    files = {
        ".".join(file.relative_to(root.parent).with_suffix("").parts).removesuffix(".__init__"): file
        for file in root.rglob("*.py")
    }

    def imports(file):
        for node in ast.parse(file.read_text()).body:
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                members = (f"{node.module}.{alias.name}" for alias in node.names)
                yield from (member if member in files else node.module for member in members)

    graph = {name: set(imports(file)) & files.keys() for name, file in files.items()}
    assert set(graphlib.TopologicalSorter(graph).static_order()) == set(files)

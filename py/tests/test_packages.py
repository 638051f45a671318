"""Packages that are fetched on first use, here from a wheel that the test makes."""

import re
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tensorhelm.base import packages
from tensorhelm.base.errors import TensorhelmError


@pytest.fixture
def cache(tmp_path, monkeypatch):
    with zipfile.ZipFile(tmp_path / "slow_sample-1.0-py3-none-any.whl", "w") as wheel:
        wheel.writestr("slow_sample.py", "import time\ntime.sleep(0.2)\nanswer = 42\n")
        wheel.writestr("slow_sample-1.0.dist-info/METADATA", "Metadata-Version: 2.1\nName: slow-sample\nVersion: 1.0\n")
        wheel.writestr("slow_sample-1.0.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\n")
        wheel.writestr("slow_sample-1.0.dist-info/RECORD", "")
    for installer in ("PIP", "UV"):
        monkeypatch.setenv(f"{installer}_NO_INDEX", "1")
        monkeypatch.setenv(f"{installer}_FIND_LINKS", str(tmp_path))
    (tmp_path / "cache").mkdir()
    monkeypatch.setattr(packages, "managed_environment", lambda: tmp_path / "cache" / "env")
    monkeypatch.setattr(sys, "path", list(sys.path))
    yield tmp_path / "cache"
    sys.modules.pop("slow_sample", None)


def sample(version="1.0"):
    return packages.Package("slow_sample", "slow-sample", version, "This test", is_pure=True)


def test_concurrent_first_uses_install_once_and_see_the_whole_module(cache, monkeypatch):
    installs, install = [], packages._run_installer
    monkeypatch.setattr(packages, "_run_installer", lambda *given: (installs.append(1), install(*given)))
    (cache / "slow-sample-1.0.partial").mkdir()
    (cache / "slow-sample-1.0.partial" / "slow_sample.py").write_text("left by an installer that was killed")
    # Like processes, separate objects share nothing but the lock file.
    with ThreadPoolExecutor(6) as pool:
        answers = list(pool.map(lambda package: package.load().answer, [sample(), sample(), sample()] * 2))
    assert answers == [42] * 6
    assert len(installs) == 1


def test_a_failed_install_leaves_no_package_and_gives_the_command(cache):
    with pytest.raises(TensorhelmError, match="pip install --no-deps slow-sample==2") as caught:
        sample("2").load()
    assert caught.value.code == "ENVIRONMENT_FAILED"
    assert not (cache / "slow-sample-2").exists()


def test_nothing_is_installed_for_an_interpreter_that_the_user_named(monkeypatch):
    monkeypatch.setattr(packages, "managed_environment", lambda: None)
    with pytest.raises(TensorhelmError, match="pip install --no-deps slow-sample") as caught:
        sample().load()
    assert caught.value.code == "PYTHON_UNSUITABLE"


def test_offline_only_a_package_in_the_cache_is_used(cache, monkeypatch):
    monkeypatch.setenv("TENSORHELM_OFFLINE", "true")
    with pytest.raises(TensorhelmError, match="not in the cache, and TENSORHELM_OFFLINE forbids"):
        sample().load()
    assert list(cache.iterdir()) == []
    (cache / "slow-sample-1.0").mkdir()
    (cache / "slow-sample-1.0" / "slow_sample.py").write_text("answer = 7")
    assert sample().load().answer == 7


def test_all_packages_that_the_sidecar_names_are_fetched_ahead(monkeypatch):
    provided = set()
    monkeypatch.setattr(packages.Package, "provide", lambda package: provided.add(package.module))
    packages.provide_all()
    sources = "".join(file.read_text("utf-8") for file in Path(packages.__file__).parents[1].rglob("*.py"))
    assert provided == set(re.findall(r'\bPackage\(\s*"(\w+)"', sources)) >= {"onnx", "tokenizers"}

"""ruff keeps private names of Keras and TensorFlow in tensorhelm.private. This keeps the patches there."""

import importlib
import pkgutil
import re
import sys
from pathlib import Path

import keras
import pytest

import tensorhelm
from tensorhelm.base.protocol.graph import Node
from tensorhelm.devices.gpu import recurrent
from tensorhelm.graph.speed.plan import choose
from tensorhelm.private import versions

PACKAGE = Path(tensorhelm.__file__).parent
ROOT = PACKAGE.parents[1]


def replaced_attributes():
    """The file of each of our functions that a module or a class of Keras or TensorFlow holds."""
    modules = [each for name, each in list(sys.modules.items()) if name.startswith(("keras", "tensorflow"))]
    classes = {each for module in modules for each in list(vars(module).values()) if issubclass(type(each), type)}
    for owner in [*modules, *classes]:
        for name, value in list(vars(owner).items()):
            function = value.fget if type(value) is property else value
            if type(function) is type(replaced_attributes):
                file = Path(function.__code__.co_filename)
                if PACKAGE in file.parents:
                    yield f"{owner.__name__}.{name}", file


def test_every_patch_is_in_the_private_package(monkeypatch):
    for module in pkgutil.walk_packages(tensorhelm.__path__, "tensorhelm."):
        if not module.name.startswith("tensorhelm.base.system."):
            importlib.import_module(module.name)
    for layer_class in (keras.layers.LSTM, keras.layers.GRU):
        # This has it put back afterwards.
        monkeypatch.setattr(layer_class, "inner_loop", layer_class.inner_loop)
    recurrent.install()
    found = dict(replaced_attributes())
    assert {"Layer.__call__", "SeedGenerator.next", "LSTM.inner_loop"} <= set(found)
    assert {name: file for name, file in found.items() if file.parent != PACKAGE / "private"} == {}


def test_the_versions_are_those_of_the_package_and_of_the_pins():
    assert f'"{versions.REQUIREMENT}"' in (ROOT / "pyproject.toml").read_text()
    pins = re.findall(r"(?m)^keras==(\d+)\.(\d+)", (ROOT / "py/requirements.txt").read_text())
    assert tuple((int(major), int(minor)) for major, minor in pins) == versions.TESTED


@pytest.mark.parametrize("version", ["2.15.0", "3.2.1", "3.17.0.dev2027", "4.0.0"])
def test_a_keras_out_of_range_is_not_supported(version):
    assert not versions.is_supported(version)


@pytest.mark.parametrize(("version", "is_quick"), [("3.12.4", True), ("3.14.1", False), ("3.16.2", True)])
def test_quick_forms_are_only_for_a_keras_that_they_were_tested_on(monkeypatch, version, is_quick):
    monkeypatch.setattr(keras, "__version__", version)
    plan = choose([Node("layer", {"kind": "layers.lstm"})], None)
    assert versions.is_supported(version)
    assert (plan.rewrites_layers, plan.compiles_loops) == (is_quick, is_quick)

"""Files that other versions of Keras wrote, against what those versions computed."""

import json
import os
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import keras
import numpy as np
import pytest
import tensorflow as tf

from tensorhelm.base.errors import TensorhelmError
from tensorhelm.foreign.loaders.keras.files import load_keras_model, read_custom_objects
from tensorhelm.foreign.loaders.keras.signature import input_specs
from tensorhelm.foreign.loaders.weights import read_weights
from tensorhelm.private import keras_fixes

FIXTURES = Path(__file__).parents[2] / "test" / "fixtures" / "old-keras"
ROOT = Path(os.environ.get("OLD_KERAS", FIXTURES))
REFUSED = {"3.0.5/text.h5": "lacks the vocabulary", "3.6.0/random_crop.json": "does not say which"}
CASES = {
    f"{index.parent.name}/{name}": case
    for index in sorted(ROOT.glob("*/expected.json"))
    for name, case in json.loads(index.read_text()).items()
    if name.endswith((".keras", ".h5", ".json"))
}


@pytest.fixture(autouse=True, scope="module")
def as_in_the_sidecar():
    keras_fixes.install()


def assert_computes(path, case):
    model = load_keras_model(path)
    specs, _ = input_specs(model, path)
    values = [
        tf.constant(value, spec.dtype) for value, spec in zip(case["inputs"], tf.nest.flatten(specs), strict=True)
    ]
    outputs = tf.nest.flatten(model(tf.nest.pack_sequence_as(specs, values), training=False))
    for output, expected in zip(outputs, case["outputs"], strict=True):
        assert output.shape == np.shape(expected)
        np.testing.assert_allclose(output, expected, rtol=1e-4, atol=2e-5)


@pytest.mark.parametrize("name", [name for name in CASES if name not in REFUSED])
def test_a_file_computes_what_its_writer_did(name):
    try:
        assert_computes(ROOT / name, CASES[name])
    except TensorhelmError as error:
        if ROOT == FIXTURES:
            raise
        pytest.skip(str(error))


@pytest.mark.parametrize("name", REFUSED)
def test_a_file_that_cannot_be_read_exactly_is_refused(name):
    with pytest.raises(TensorhelmError, match=REFUSED[name]):
        load_keras_model(FIXTURES / name)


def test_files_of_different_versions_open_at_once():
    names = ["2.13.1/dense.keras", "2.15.1/random_crop.keras", "3.0.5/random_crop.keras", "3.6.0/random_crop.keras"] * 2
    with ThreadPoolExecutor(len(names)) as pool:
        list(pool.map(lambda name: assert_computes(ROOT / name, CASES[name]), names))


def test_concurrent_files_of_custom_objects_each_run_as_their_own_module(tmp_path):
    for number in range(4):
        source = f"import sys, time\nnumber = {number}\ntime.sleep(0.05)\nseen = sys.modules[__name__].number\n"
        (tmp_path / f"{number}.py").write_text(source + "def answer():\n    return seen\n")
    with ThreadPoolExecutor(4) as pool:
        found = pool.map(lambda number: read_custom_objects(tmp_path / f"{number}.py")["answer"](), range(4))
    assert list(found) == [0, 1, 2, 3]


def test_an_architecture_takes_only_weights_that_are_plainly_its_own(tmp_path):
    architecture = Path(shutil.copy(FIXTURES / "2.13.1/adam.json", tmp_path / "net.json"))
    with pytest.raises(TensorhelmError, match="without weights"):
        load_keras_model(architecture)
    shutil.copy(FIXTURES / "2.13.1/adam_weights.h5", tmp_path / "epoch-1.h5")
    assert_computes(tmp_path, CASES["2.13.1/adam.json"])
    shutil.copy(tmp_path / "epoch-1.h5", tmp_path / "epoch-2.h5")
    with pytest.raises(TensorhelmError, match=r"epoch-1\.h5, epoch-2\.h5"):
        load_keras_model(architecture)
    shutil.copy(FIXTURES / "1.13.2/upsampling_weights.h5", tmp_path / "net.h5")
    with pytest.raises(TensorhelmError, match=r'with the weights in "net\.h5"'):
        load_keras_model(architecture)


def test_weights_alone_from_windows_keep_their_layers_apart(tmp_path):
    with zipfile.ZipFile(FIXTURES / "2.13.1/bidirectional.windows.keras") as archive:
        weights = read_weights(archive.extract("model.weights.h5", tmp_path))
    assert weights["bidirectional/forward_layer/cell/recurrent_kernel"].shape == (2, 8)


def test_a_newer_file_is_refused_where_it_uses_what_this_keras_lacks(tmp_path):
    keras.Sequential([keras.Input((3,)), keras.layers.Dense(2)]).save(tmp_path / "now.keras")

    def from_the_future(settings):
        with zipfile.ZipFile(tmp_path / "now.keras") as now, zipfile.ZipFile(tmp_path / "later.keras", "w") as later:
            config = json.loads(now.read("config.json"))
            config["config"]["layers"][1]["config"].update(settings)
            later.writestr("config.json", json.dumps(config))
            later.writestr("metadata.json", json.dumps({"keras_version": "3.99.0"}))
            later.writestr("model.weights.h5", now.read("model.weights.h5"))
        return tmp_path / "later.keras"

    assert load_keras_model(from_the_future({"use_gate": False})).output_shape == (None, 2)
    with pytest.raises(TensorhelmError, match=r"(?s)use_gate.*Keras 3\.99\.0 wrote it"):
        load_keras_model(from_the_future({"use_gate": True}))

"""Keras files of each generation, and the weights of models made elsewhere."""

import json
import os
import zipfile

import h5py
import keras
import numpy as np
import pytest
import tensorflow as tf

from tensorhelm.base.errors import TensorhelmError
from tensorhelm.foreign.loaders.keras.files import load_keras_model
from tensorhelm.foreign.loaders.keras.legacy import import_tf_keras
from tensorhelm.foreign.loaders.weights import read_weights

ROWS = np.random.default_rng(0).normal(size=(2, 4, 3)).astype("float32")


@pytest.fixture(scope="module")
def keras2():
    return import_tf_keras()


def sequential(library, *layers):
    return library.Sequential([library.Input((4, 3)), *layers])


def refusal(action, *arguments, **options):
    with pytest.raises(TensorhelmError) as caught:
        action(*arguments, **options)
    return caught.value


def write_keras_1(path, config, weights, suffix=":0"):
    with h5py.File(path, "w") as file:
        file.attrs["keras_version"] = "1.2.2"
        file.attrs["model_config"] = json.dumps({"class_name": "Sequential", "config": config})
        root = file.create_group("model_weights")
        root.attrs["layer_names"] = [name.encode() for name in weights]
        for layer, values in weights.items():
            group = root.create_group(layer)
            group.attrs["weight_names"] = [f"{layer}_{name}{suffix}".encode() for name in values]
            for name, value in values.items():
                group[f"{layer}_{name}{suffix}"] = np.asarray(value, "float32")


def test_tf_keras_leaves_tf_dot_keras_as_keras_3(keras2):
    assert keras2.__version__.startswith("2.")
    assert tf.keras.Model is keras.Model
    assert "TF_USE_LEGACY_KERAS" not in os.environ


@pytest.mark.parametrize("name", ["model.keras", "model.h5"])
def test_keras_3_files_open_whatever_they_are_called(tmp_path, name):
    model = sequential(keras, keras.layers.Dense(2, name="head"))
    model.save(tmp_path / name)
    path = (tmp_path / name).rename(tmp_path / "download")
    np.testing.assert_allclose(load_keras_model(path)(ROWS), model(ROWS))
    np.testing.assert_array_equal(read_weights(path)["head/kernel"], model.layers[0].kernel.numpy())


@pytest.mark.parametrize("name", ["model.keras", "model.h5"])
@pytest.mark.parametrize("kind", ["plain", "recurrent", "hard_sigmoid", "nested", "operators"])
def test_keras_2_files_compute_what_keras_2_did(tmp_path, keras2, name, kind):
    layers = keras2.layers
    x = keras2.Input((4, 3))
    y = {
        "plain": lambda: layers.BatchNormalization()(layers.Conv1D(2, 2)(x)),
        "recurrent": lambda: layers.GRU(2)(x),
        "hard_sigmoid": lambda: layers.Dense(2, "hard_sigmoid")(x),
        "nested": lambda: sequential(keras2, layers.Dense(2))(x),
        "operators": lambda: tf.reduce_sum(x[:, 1:] * 2, axis=1),
    }[kind]()
    model = keras2.Model(x, y)
    model.save(tmp_path / name)
    np.testing.assert_allclose(load_keras_model(tmp_path / name)(ROWS), model(ROWS), atol=1e-6)


@pytest.mark.parametrize(("suffix", "expected"), [(":0", [43.0, 65.0]), ("", [25.0, 47.0])])
def test_keras_1_files_open_and_those_from_theano_convolve(tmp_path, suffix, expected):
    shape = {"nb_filter": 1, "nb_row": 1, "nb_col": 2, "batch_input_shape": [None, 1, 3, 1], "dim_ordering": "tf"}
    shared = {"init": "glorot_uniform", "activation": "linear", "bias": True, "W_regularizer": None}
    config = [
        {"class_name": "Convolution2D", "config": {"name": "conv", "border_mode": "valid", **shape, **shared}},
        {"class_name": "Dropout", "config": {"name": "drop", "p": 0.5}},
        {"class_name": "Dense", "config": {"name": "dense", "output_dim": 1, "input_dim": 1, **shared}},
    ]
    weights = {"conv": {"W": [[[[1]], [[10]]]], "b": [0]}, "drop": {}, "dense": {"W": [[2]], "b": [1]}}
    write_keras_1(tmp_path / "old.h5", config, weights, suffix)
    image = np.array([1, 2, 3], "float32").reshape(1, 1, 3, 1)
    assert load_keras_model(tmp_path / "old.h5")(image).numpy().ravel().tolist() == expected


@pytest.mark.parametrize(("version", "name"), [(2, "model.h5"), (3, "model.h5"), (3, "model.keras")])
def test_a_lambda_layer_runs_only_when_code_is_allowed(tmp_path, keras2, version, name):
    library = keras if version == 3 else keras2
    model = sequential(
        library, library.layers.Lambda(lambda x: x * 3, name="triple"), library.layers.Dense(1, name="d")
    )
    model.save(tmp_path / name)
    error = refusal(load_keras_model, tmp_path / name)
    assert error.code == "CODE_NOT_ALLOWED"
    assert '"triple"' in str(error)
    np.testing.assert_allclose(load_keras_model(tmp_path / name, allow_code=True)(ROWS), model(ROWS), atol=1e-6)
    assert sorted(read_weights(tmp_path / name)) == ["d/bias", "d/kernel"]


@pytest.mark.parametrize("name", ["model.keras", "model.h5"])
def test_a_custom_layer_comes_from_the_file_that_is_named(tmp_path, name):
    source = "import keras\nclass Twice(keras.layers.Layer):\n    def call(self, x):\n        return 2 * x\n"
    (tmp_path / "layers.py").write_text(source)
    defined = {"__name__": "__main__"}
    exec(source, defined)
    sequential(keras, defined["Twice"]()).save(tmp_path / name)
    assert "Twice" in str(refusal(load_keras_model, tmp_path / name))
    assert refusal(load_keras_model, tmp_path / name, allow_code=True).code == "CUSTOM_OBJECT"
    model = load_keras_model(tmp_path / name, allow_code=True, custom_objects=tmp_path / "layers.py")
    np.testing.assert_array_equal(model(ROWS), 2 * ROWS)


def test_an_archive_without_its_weights_is_called_damaged(tmp_path):
    sequential(keras, keras.layers.Dense(2)).save(tmp_path / "whole.keras")
    with zipfile.ZipFile(tmp_path / "whole.keras") as whole, zipfile.ZipFile(tmp_path / "part.keras", "w") as part:
        for member in ("config.json", "metadata.json"):
            part.writestr(member, whole.read(member))
    assert refusal(load_keras_model, tmp_path / "part.keras").code == "DAMAGED_FILE"


@pytest.mark.parametrize(("version", "name"), [(2, "only.h5"), (3, "only.weights.h5")])
def test_a_weights_file_is_no_model_but_gives_its_weights(tmp_path, keras2, version, name):
    library = keras if version == 3 else keras2
    model = sequential(library, library.layers.Dense(2, name="head"))
    model.save_weights(str(tmp_path / name))
    assert refusal(load_keras_model, tmp_path / name).code == "WEIGHTS_ONLY"
    np.testing.assert_array_equal(read_weights(tmp_path / name)["head/kernel"], model.get_weights()[0])


def test_weights_are_read_from_checkpoints_and_saved_models(tmp_path):
    with tf.Graph().as_default(), tf.compat.v1.Session() as session:
        session.run(tf.compat.v1.get_variable("layer/w", initializer=[1.0, 2.0]).initializer)
        tf.compat.v1.train.Saver().save(session, str(tmp_path / "tf1" / "model"))
    module = tf.Module()
    module.w = tf.Variable([1.0, 2.0], name="layer/w")
    tf.train.Checkpoint(module=module).save(tmp_path / "tf2" / "ckpt")
    tf.saved_model.save(module, tmp_path / "saved")
    for name in ("tf1", "tf1/model", "tf1/model.index", "tf2", "saved"):
        assert read_weights(tmp_path / name)["layer/w"].tolist() == [1, 2]

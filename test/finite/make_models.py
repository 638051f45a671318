"""Writes one small network in each format, a recurrent one, and one that replaces NaN itself."""

import json
import os
import sys
from pathlib import Path

import keras
import tensorflow as tf
from tensorflow.python.framework.convert_to_constants import convert_variables_to_constants_v2

os.chdir(json.load(sys.stdin))
layers = keras.layers
keras.utils.set_random_seed(1)


def write(name, shape, *body):
    model = keras.Sequential([keras.Input(shape, name="x"), *body, layers.Dense(1)])
    model.compile(optimizer="adam", loss="mse")
    model.save(f"{name}.keras")
    return model


plain = write("plain", [2], layers.Dense(4, activation="relu"), layers.BatchNormalization())
write("recurrent", [3, 2], layers.LSTM(2))
plain.export("plain-export", verbose=False)
Path("plain.tflite").write_bytes(tf.lite.TFLiteConverter.from_saved_model("plain-export").convert())
function = tf.function(lambda x: plain(x)).get_concrete_function(tf.TensorSpec([None, 2], name="x"))
Path("plain.pb").write_bytes(convert_variables_to_constants_v2(function).graph.as_graph_def().SerializeToString())

module = tf.Module()
module.w = tf.Variable([[1.0], [2.0]])
fill = tf.function(lambda x: {"y": tf.where(tf.math.is_nan(x), 0.0, x) @ module.w})
tf.saved_model.save(module, "filling", fill.get_concrete_function(tf.TensorSpec([None, 2], name="x")))
Path("filling.tflite").write_bytes(tf.lite.TFLiteConverter.from_saved_model("filling").convert())


def on_records(prepare):
    def run(records):
        x = tf.io.parse_example(records, {"x": tf.io.FixedLenFeature([1], tf.float32)})["x"]
        return {"y": tf.tile(prepare(x), [1, 2]) @ module.w}

    return tf.function(run, autograph=False).get_concrete_function(tf.TensorSpec([None], tf.string))


signatures = {"plain": on_records(tf.identity), "filling": on_records(lambda x: tf.where(tf.math.is_nan(x), 0.0, x))}
tf.saved_model.save(module, "records", signatures)
print("{}")

"""Writes models that reach files, and some that only seem to, into the folder whose path comes as JSON on stdin."""

import json
import os
import shutil
import sys
from pathlib import Path

import tensorflow as tf
from tensorflow.core.protobuf.saved_model_pb2 import SavedModel

v1 = tf.compat.v1
os.chdir(json.load(sys.stdin))
MARK, WORDS = os.path.abspath("mark.txt"), os.path.abspath("words.txt")
Path(WORDS).write_text("red\ngreen\n")


def marking(x):
    with tf.control_dependencies([tf.io.write_file(MARK, "written")]):
        return tf.identity(x, "y")


def traced(function, dtype=tf.float32):
    return tf.function(function, input_signature=[tf.TensorSpec([None], dtype)], autograph=False)


def table():
    return tf.lookup.StaticHashTable(tf.lookup.TextFileInitializer(WORDS, tf.string, -2, tf.int64, -1), -1)


module = tf.Module()
module.__call__ = traced(lambda x: tf.cond(x[0] > 0, lambda: marking(x), lambda: x))
tf.saved_model.save(module, "in-signature", module.__call__)
tf.saved_model.save(module, "in-function", {})

module = tf.Module()
module.table = table()
module.__call__ = traced(module.table.lookup, tf.string)
tf.saved_model.save(module, "own-asset", module.__call__)
tf.saved_model.save(module, "own-asset-in-function", {})
for name in ("own-asset", "own-asset-in-function"):
    path = Path(shutil.copytree(name, name.replace("own", "other")), "saved_model.pb")
    saved = SavedModel.FromString(path.read_bytes())
    saved.meta_graphs[0].asset_file_def[0].filename = "../../words.txt"
    path.write_bytes(saved.SerializeToString())

with tf.Graph().as_default(), v1.Session() as session:
    x = v1.placeholder(tf.float32, [None], "x")
    w = v1.get_variable("w", initializer=2.0)
    session.run(w.initializer)
    v1.saved_model.simple_save(session, "in-init", {"x": x}, {"y": x * w}, tf.io.write_file(MARK, "written"))
    default = v1.placeholder_with_default(marking(1.0), [])
    v1.saved_model.simple_save(session, "in-default", {"x": x, "by": default}, {"y": x * default})

with tf.Graph().as_default(), v1.Session() as session:
    x = v1.placeholder(tf.float32, [None], "x")
    w = v1.get_variable("w", initializer=2.0)
    marking(x * w)
    tf.multiply(x, w, "product")
    v1.train.match_filenames_once("*.csv")
    session.run(w.initializer)
    v1.train.Saver().save(session, "checkpoint/model")

with tf.Graph().as_default() as graph:
    marking(v1.placeholder(tf.float32, [None], "x"))
    tf.io.write_graph(graph, ".", "frozen.pb", as_text=False)

for name, batch, function in [
    ("first-row", None, lambda x: tf.reshape(x, [1, -1])[:, :2] * 2.0),
    ("folded", None, lambda x: tf.reshape(x * 2.0, [1, -1])),
    ("pooled", None, lambda x: tf.reduce_max(x, 0, keepdims=True)),
    ("declared", 1, lambda x: x * 2.0),
]:
    module = tf.Module()
    module.run = tf.function(function, input_signature=[tf.TensorSpec([batch, 2])], autograph=False)
    tf.saved_model.save(module, name, module.run)
    Path(f"{name}.tflite").write_bytes(tf.lite.TFLiteConverter.from_saved_model(name).convert())
print("null")

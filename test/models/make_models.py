"""Writes a small model in each format, with plain TensorFlow, into the folder whose path comes as JSON on stdin."""

import json
import os
import sys
from pathlib import Path

import keras
import numpy as np
import tensorflow as tf
from tensorflow.core.protobuf import meta_graph_pb2

v1 = tf.compat.v1
os.chdir(json.load(sys.stdin))
Path("colours.txt").write_text("red\ngreen\nblue\n")


def stated(inputs, outputs):
    def infos(tensors):
        return {key: v1.saved_model.build_tensor_info(value) for key, value in tensors.items()}

    return v1.saved_model.build_signature_def(infos(inputs), infos(outputs), "tensorflow/serving/predict")


def affine(weight):
    """y = weight * x + shift"""
    x = v1.placeholder(tf.float32, [None], "x")
    shift = v1.placeholder_with_default(1.0, [], "shift")
    w = v1.get_variable("w", initializer=weight, use_resource=False)
    y = tf.add(x * w, shift, "y")
    v1.get_default_session().run(w.initializer)
    return x, shift, y


def pin_to_missing_device(path):
    meta_graph = meta_graph_pb2.MetaGraphDef.FromString(path.read_bytes())
    for node in meta_graph.graph_def.node:
        node.device = "/job:ps/task:3/device:GPU:7"
    path.write_bytes(meta_graph.SerializeToString())


def export_tf1(path, weight, tag_sets=(["serve"],), as_text=False):
    builder = v1.saved_model.Builder(path)
    with tf.Graph().as_default(), v1.Session() as session:
        x, shift, y = affine(weight)
        signatures = {"serving_default": stated({"x": x, "shift": shift}, {"y": y, "same": x, "again": y})}
        builder.add_meta_graph_and_variables(session, tag_sets[0], signatures)
        for tags in tag_sets[1:]:
            builder.add_meta_graph(tags, {"other": stated({"x": x}, {"negated": -y})})
    builder.save(as_text)


export_tf1("versions/9", 9.0)
export_tf1("versions/10", 10.0)
Path("versions/11").mkdir()
export_tf1("text", 2.0, [["custom"]], as_text=True)
export_tf1("tagged", 2.0, [["serve"], ["serve", "gpu"]])
export_tf1("estimator/export/best/1500000000", 3.0)
export_tf1("estimator/export/latest/1600000000", 4.0)

with tf.Graph().as_default(), v1.Session() as session:
    colours = v1.placeholder(tf.string, [None])
    table = tf.lookup.StaticHashTable(tf.lookup.TextFileInitializer("colours.txt", tf.string, -2, tf.int64, -1), -1)
    sparse = v1.sparse_placeholder(tf.float32, [None, 3])
    v1.get_variable("split", [3], initializer=tf.constant([1.0, 2.0, 3.0]), partitioner=v1.fixed_size_partitioner(2))
    session.run(v1.global_variables_initializer())
    signatures = {
        "lookup": stated({"colours": colours}, {"ids": table.lookup(colours)}),
        "sparse": stated({"rows": sparse}, {"doubled": sparse * 2.0}),
    }
    builder = v1.saved_model.Builder("tables")
    assets = v1.get_collection(v1.GraphKeys.ASSET_FILEPATHS)
    builder.add_meta_graph_and_variables(session, ["serve"], signatures, assets, main_op=v1.tables_initializer())
    builder.save()

with tf.Graph().as_default() as graph, v1.Session() as session:
    x, shift, y = affine(2.0)
    frozen = v1.graph_util.convert_variables_to_constants(session, graph.as_graph_def(), ["y"])
    tf.io.write_graph(frozen, ".", "frozen.pb", as_text=False)
    tf.io.write_graph(frozen, ".", "frozen.pbtxt")
    next(node for node in frozen.node if node.name == "y").op = "Addons>Blend"
    tf.io.write_graph(frozen, ".", "custom-op.pb", as_text=False)

    step = v1.train.get_or_create_global_step()
    loss = tf.reduce_mean(tf.square(y - v1.placeholder(tf.float32, [None], "target")))
    v1.train.GradientDescentOptimizer(0.1).minimize(loss)
    saver = v1.train.Saver()
    for number in (5, 10, 20):
        session.run(step.assign(number))
        saver.save(session, "estimator/model.ckpt", number)
    for lost in Path("estimator").glob("model.ckpt-20.*"):
        lost.unlink()
    tf.io.write_graph(graph, "estimator", "graph.pbtxt")
    saver.save(session, "checkpoint/model")
    pin_to_missing_device(Path("checkpoint/model.meta"))
    for name, sharded in (("first-format", False), ("first-format-sharded", True)):
        Path(name).mkdir()
        v1.train.Saver(write_version=1, sharded=sharded).save(session, f"{name}/model.ckpt")

FEATURES = {
    "price": tf.io.FixedLenFeature([], tf.float32),
    "size": tf.io.FixedLenFeature([2], tf.int64, [7, 7]),
    "tags": tf.io.VarLenFeature(tf.string),
    "steps": tf.io.RaggedFeature(tf.int64),
}


def parse(examples):
    parsed = tf.io.parse_example(examples, FEATURES)
    return {**parsed, "tags": tf.sparse.to_dense(parsed["tags"]), "steps": parsed["steps"].to_tensor()}


def signature(function, *specs):
    return tf.function(function, input_signature=specs, autograph=False)


module = tf.Module()
module.table = tf.lookup.StaticHashTable(tf.lookup.TextFileInitializer("colours.txt", tf.string, -2, tf.int64, -1), -1)
module.values = tf.Variable([10.0, 20.0, 30.0], name="values")
strings, integers = tf.TensorSpec([None], tf.string), tf.TensorSpec([None], tf.int64)
signatures = {
    "serving_default": signature(
        lambda ids: {"picked": tf.gather(module.values, ids), "batch": tf.fill(tf.shape(ids), tf.size(ids))}, integers
    ),
    "lookup": signature(lambda colours: {"ids": module.table.lookup(colours)}, strings),
    "greet": signature(lambda name: {"text": "¡hola " + name}, tf.TensorSpec([], tf.string)),
    "sparse": signature(lambda rows: {"sums": tf.sparse.reduce_sum(rows, 1)}, tf.SparseTensorSpec([None, 3])),
    "parse": signature(parse, strings),
}
tf.saved_model.save(module, "tf2", signatures)
Path("colours.txt").unlink()

counter = tf.Module()
counter.count = tf.Variable(0, name="count")
signatures = {"next": signature(lambda: {"count": counter.count.assign_add(1)})}
tf.saved_model.save(counter, "counter", signatures)
tf.train.Checkpoint(counter=counter).save("tf2-checkpoint/ckpt")

unsigned = tf.Module()
unsigned.weight = tf.Variable(2.0, name="weight")
unsigned.__call__ = tf.function(lambda x, training=False: x * unsigned.weight + (100.0 if training else 0.0))
for training in (True, False):
    unsigned.__call__.get_concrete_function(tf.TensorSpec([None]), training=training)
unsigned.halves = signature(lambda x: {"half": x / 2.0, "quarter": x / 4.0}, tf.TensorSpec([None]))
unsigned.same = signature(lambda x: x, tf.TensorSpec([None]))
tf.saved_model.save(unsigned, "unsigned")

dense = keras.Sequential([keras.Input((2,), name="point"), keras.layers.Dense(1, name="head")])
dense.set_weights([np.array([[2.0], [3.0]]), np.array([1.0])])
dense.save("dense.keras")
dense.save("dense.h5")
dense.export("dense-export", verbose=False)
Path("dense.tflite").write_bytes(tf.lite.TFLiteConverter.from_saved_model("dense-export").convert())
with tf.Graph().as_default(), v1.Session() as session:
    x = v1.placeholder(tf.float32, [1, 2], "x")
    Path("unsigned.tflite").write_bytes(v1.lite.TFLiteConverter.from_session(session, [x], [tf.abs(x, "y")]).convert())

a, b = keras.Input((1,), name="a"), keras.Input((1,), name="b")
outputs = [keras.layers.Subtract(name="minus")([b, a]), keras.layers.Add(name="add")([a, b])]
keras.Model([b, a], outputs).save("lists.keras")
keras.Model({"right": b, "left": a}, {"z": outputs[0], "sum": outputs[1]}).save("dicts.keras")
keras.Sequential([keras.Input((1,)), keras.layers.Lambda(lambda x: x * 3, name="triple")]).save("lambda.keras")
grid = keras.Input((2, 2))
normalized = keras.layers.LayerNormalization([1, 2], epsilon=0.0)(grid)
keras.Model(grid, ((normalized + grid) / 2.0)[:, 0]).save("operations.h5")
print("null")

"""Writes small models of the kinds in ../shared/data that make_models.py lacks, into the folder named on stdin."""

import json
import os
import sys

import tensorflow as tf

v1 = tf.compat.v1
os.chdir(json.load(sys.stdin))


def save_tf1(path, session, signatures):
    builder = v1.saved_model.Builder(path)
    builder.add_meta_graph_and_variables(session, ["serve"], signatures, main_op=v1.tables_initializer())
    builder.save()


def stated(inputs, outputs):
    infos = [
        {key: v1.saved_model.build_tensor_info(value) for key, value in part.items()} for part in (inputs, outputs)
    ]
    return v1.saved_model.build_signature_def(*infos, "tensorflow/serving/predict")


# As a wide tf.estimator exports itself: price = 2 * size + the sum of the colours' weights.
with tf.Graph().as_default(), v1.Session() as session:
    examples = v1.placeholder(tf.string, [None])
    parsed = tf.raw_ops.ParseExample(
        serialized=examples,
        names=tf.constant([], tf.string),
        sparse_keys=["colour"],
        sparse_types=[tf.string],
        dense_keys=["size"],
        dense_defaults=[tf.constant([], tf.float32)],
        dense_shapes=[[1]],
    )
    table = tf.lookup.StaticHashTable(tf.lookup.KeyValueTensorInitializer(["red", "blue"], [1, 2]), 0)
    weights = v1.get_variable("linear/colour", initializer=[[0.0], [10.0], [20.0]], use_resource=False)
    colours = tf.gather(weights, table.lookup(parsed.sparse_values[0]))
    size = parsed.dense_values[0]
    price = 2 * size + tf.math.unsorted_segment_sum(colours, parsed.sparse_indices[0][:, 0], tf.shape(size)[0])
    session.run(weights.initializer)
    v1.train.Saver().save(session, "wide/model.ckpt", 1)
    save_tf1("wide/export/1", session, {"regression": v1.saved_model.regression_signature_def(examples, price)})

with tf.Graph().as_default(), v1.Session() as session:
    count = v1.get_variable("count", initializer=0.0, use_resource=False)
    delta = v1.placeholder(tf.float32, [])
    session.run(count.initializer)
    signatures = {
        "get": stated({}, {"count": count}),
        "add": stated({"delta": delta}, {"count": v1.assign_add(count, delta)}),
        "reset": stated({}, {"count": v1.assign(count, 0.0)}),
    }
    save_tf1("counter", session, signatures)

with tf.Graph().as_default(), v1.Session() as session:
    slope = v1.get_variable("slope", initializer=3.0, use_resource=False)
    tf.add(v1.placeholder(tf.float32, [None], "x") * slope, 1.0, "y")
    session.run(slope.initializer)
    v1.train.Saver().save(session, "line/model")


def signature(function, *specs):
    return tf.function(function, input_signature=specs, autograph=False)


signatures = {
    "serving_default": signature(lambda x: x * 3, tf.TensorSpec([None], tf.int64)),
    "bytes": signature(lambda x: tf.cast(x, tf.int32) * 3, tf.TensorSpec([None], tf.uint8)),
    "pair": signature(lambda x, y: (x + y, x - y), tf.TensorSpec([]), tf.TensorSpec([])),
}
tf.saved_model.save(tf.Module(), "numbers", signatures)

# An optimizer's slots, as Keras 2 saved them, are more than tf.saved_model.load can rebuild.
slotted = tf.Module()
slotted.scale = tf.Variable([2.0, 3.0], name="scale")
slotted.optimizer = v1.train.MomentumOptimizer(0.1, 0.9)
slotted.optimizer.apply_gradients([(tf.zeros([2]), slotted.scale)])
tf.saved_model.save(slotted, "slotted", signature(lambda x: {"y": x * slotted.scale}, tf.TensorSpec([None, 2])))
try:
    tf.saved_model.load("slotted")
except AttributeError:
    print("null")
else:
    sys.exit("TensorFlow rebuilds this model, so it stands in for nothing.")

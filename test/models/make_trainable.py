"""Writes models to train on from, into the folder whose path comes as JSON on stdin. Prints what Keras computes."""

import json
import os
import sys

import h5py
import keras
import numpy as np
import tensorflow as tf

os.chdir(json.load(sys.stdin))
keras.utils.set_random_seed(1)
layers = keras.layers
x = np.random.default_rng(0).normal(size=(8, 3)).astype("float32")
classes = (x[:, 0] > 0).astype("int32")
facts = {"x": x, "classes": classes}

base = keras.Sequential(
    [
        keras.Input((3,), name="point"),
        layers.Dense(4, "tanh", name="hidden"),
        layers.BatchNormalization(name="norm"),
        layers.Dropout(0.5, name="drop"),
        layers.Dense(2, "softmax", name="top"),
    ],
    name="base",
)
base.save("base.keras")
base.save("base.h5")
base.save_weights("base.weights.h5")
base.export("base-export", verbose=False)
facts |= {"top": base(x), "hidden": base.layers[0](x), "kernel": base.weights[0].numpy()}
keras.Sequential([keras.Input((3,)), layers.Rescaling(2.0), base]).save("nested.keras")
facts["nested"] = base.layers[0](2 * x)

steps = keras.Input((None, 3))
keras.Model(steps, layers.LSTM(2, dropout=0.2, name="lstm")(steps)).save("lstm.keras")

source, target = (keras.Input((None,), dtype="int32", name=name) for name in ("source", "target"))
_, *state = layers.LSTM(2, return_state=True, name="encoder")(layers.Embedding(4, 2, mask_zero=True)(source))
decoder = layers.LSTM(2, return_sequences=True, return_state=True, name="decoder")
decoded = decoder(layers.Embedding(4, 2)(target), initial_state=state)[0]
seq2seq = keras.Model([source, target], layers.Dense(1, name="next")(decoded))
seq2seq.save("seq2seq.keras")
facts["seq2seq"] = seq2seq([np.array([[1, 2, 0]]), np.array([[3, 1]])])

words = keras.Input((), dtype="string")
keras.Model(words, layers.StringLookup(vocabulary=["red", "green"])(words)).save("lookup.keras")

module = tf.Module()
module.scale = tf.Variable([1.0, 2.0, 3.0], name="scale")
module.__call__ = tf.function(lambda x, training: x * module.scale + (10.0 if training else 0.0), autograph=False)
module.regularization_losses = [tf.function(lambda: tf.reduce_sum(module.scale), input_signature=[], autograph=False)]
for training in (False, True):
    module.__call__.get_concrete_function(tf.TensorSpec([None, 3]), training)
tf.saved_model.save(module, "module")


def classifier():
    point = keras.Input((3,), name="point")
    hidden = layers.Dense(4, "tanh", name="frozen", trainable=False)(point)
    top = layers.Dense(2, "softmax", kernel_regularizer="l2", kernel_constraint="non_neg", name="top")
    return keras.Model(point, top(hidden))


def fit(model, inputs, labels):
    """The metrics before and after three steps on the one batch."""
    before = model.evaluate(inputs, labels, verbose=0, return_dict=True)
    model.fit(inputs, labels, epochs=3, shuffle=False, verbose=0)
    return [before, model.evaluate(inputs, labels, verbose=0, return_dict=True)]


compiled = classifier()
optimizer = keras.optimizers.SGD(keras.optimizers.schedules.ExponentialDecay(0.5, 1, 0.5), momentum=0.9)
compiled.compile(optimizer, "sparse_categorical_crossentropy", metrics=["accuracy"])
compiled.save("compiled.keras")
facts |= {"compiledTop": compiled(x), "compiled": fit(compiled, x, classes)}

# The settings as Keras 2.3 wrote them, which no present Keras reads. Its decay is the inverse time decay.
old = classifier()
old.save("old.h5")
with h5py.File("old.h5", "r+") as file:
    stored = {"class_name": "SGD", "config": {"lr": 0.5, "decay": 0.25, "momentum": 0.0, "nesterov": False}}
    settings = {"loss": "sparse_categorical_crossentropy", "metrics": ["acc"], "optimizer_config": stored}
    file.attrs["training_config"] = json.dumps(settings)
optimizer = keras.optimizers.SGD(keras.optimizers.schedules.InverseTimeDecay(0.5, 1, 0.25))
old.compile(optimizer, settings["loss"], metrics=["acc"])
facts["old"] = fit(old, x, classes)

left, right = keras.Input((3,), name="left"), keras.Input((3,), name="right")
joined = layers.Subtract()([left, right])
heads = keras.Model([left, right], [layers.Dense(1, name="size")(joined), layers.Dense(2, name="kind")(joined)])
losses = {"size": "mse", "kind": keras.losses.SparseCategoricalCrossentropy(from_logits=True)}
metrics = {"size": [keras.metrics.MeanAbsoluteError(name="error")], "kind": ["accuracy"]}
heads.compile(keras.optimizers.Adam(0.1), losses, {"size": 0.25, "kind": 1.0}, metrics)
heads.save("heads.keras")
facts["heads"] = fit(heads, [x, x[::-1]], [x[:, :1], classes])

kernel = np.arange(6, dtype="float32").reshape(3, 2)
tf.train.Checkpoint(weights=tf.Variable(kernel, name="top/kernel")).save("tf2-checkpoint/ckpt")
with tf.Graph().as_default(), tf.compat.v1.Session() as session:
    rows = tf.compat.v1.placeholder(tf.float32, [None, 3])
    weights = tf.compat.v1.get_variable("layer1/weights", initializer=kernel, use_resource=False)
    session.run(weights.initializer)
    tf.compat.v1.train.Saver().save(session, "tf1-checkpoint/model.ckpt")
    tf.compat.v1.saved_model.simple_save(session, "tf1", {"rows": rows}, {"product": rows @ weights})

print(json.dumps(facts, default=lambda value: np.asarray(value).tolist()))

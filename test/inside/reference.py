"""Keras's own training metrics, activations and gradients."""

import keras
import numpy as np
import tensorflow as tf


def keras_model(path, xs, ys):
    """Saves a small classifier, and gives what Keras finds for it on this batch."""
    keras.utils.set_random_seed(1)
    x, y = np.array(xs, "float32"), np.array(ys, "float32")
    inner = keras.Sequential([keras.layers.Dense(3, "tanh", name="deep")], name="block")
    given = keras.Input([2], name="x")
    hidden = keras.layers.Dense(4, "relu", name="hidden")(given)
    normal = keras.layers.BatchNormalization(name="norm")(hidden)
    deep = inner(normal)
    model = keras.Model(given, keras.layers.Dense(1, "sigmoid", name="head")(deep))
    metrics = ["accuracy", keras.metrics.Precision(name="precision"), keras.metrics.AUC(name="auc")]
    model.compile(keras.optimizers.SGD(0.5), "binary_crossentropy", metrics=metrics)
    model.save(path)
    outputs = {"hidden": hidden, "norm": normal, "block": deep, "head": model.output}
    activations = {name: value.numpy().tolist() for name, value in keras.Model(given, outputs)(x).items()}
    with tf.GradientTape() as tape:
        loss = model.compute_loss(x, y, model(x, training=True))
    gradients = [each.numpy().tolist() for each in tape.gradient(loss, model.trainable_weights)]
    history = keras.models.load_model(path).fit(x, y, batch_size=3, epochs=2, shuffle=False, verbose=0).history
    return {"activations": activations, "gradients": gradients, "history": history}

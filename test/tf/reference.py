"""What plain Keras computes, for the tests to compare with. It uses nothing of tensorhelm's."""

import re

import keras
import numpy as np
import tensorflow as tf


def make(module, name, options):
    found = next(value for key, value in vars(module).items() if key.lower() == name.lower() and key[0].isupper())
    return found(**{re.sub("[A-Z]", r"_\g<0>", key).lower(): option(value) for key, value in options.items()})


def option(value):
    if isinstance(value, list):
        return [option(item) for item in value]
    return make(keras.layers, value["kind"], value["options"]) if isinstance(value, dict) else value


def argument(value):
    if isinstance(value, list):
        return [argument(item) for item in value]
    return tf.constant(value["values"], value["dtype"])


def layer(name, options, arguments, weights):
    if name == "stftSpectrogram":
        options["window"] = tf.signal.hann_window(options["frameLength"], periodic=False)
    made = make(keras.layers, name, options)
    if weights:
        made(*argument(arguments))
    for own in made.weights:
        own.assign(weights.pop([np.shape(weight) for weight in weights].index(tuple(own.shape))))
    assert not weights
    return tf.nest.flatten(made(*argument(arguments), training=False))


def loss(name, options, labels, predictions, weights):
    return make(keras.losses, name, options)(tf.constant(labels), tf.constant(predictions), weights)


def metric(name, options, operands, weights):
    made = make(keras.metrics, name, options)
    made.update_state(*map(tf.constant, operands), sample_weight=tf.constant(weights))
    return made.result()


def optimizer(name, options, start, steps):
    """Descends on a quartic in a matrix, and on two rows of a table."""
    made = make(keras.optimizers, name, options)
    variables = [keras.Variable(np.array(start, "float32"), name=name) for name in ("matrix", "embeddings")]
    for _ in range(steps):
        with tf.GradientTape() as tape:
            total = tf.reduce_sum(variables[0].value ** 4) + tf.reduce_sum(
                tf.gather(variables[1].value, [0, 2, 0]) ** 2
            )
        # Keras would square or clip the rows of a sparse gradient before it sums those of a repeated id.
        made.apply([tf.convert_to_tensor(each) for each in tape.gradient(total, variables)], variables)
    return variables


def schedule(name, options, steps):
    return [make(keras.optimizers.schedules, name, options)(step) for step in range(steps)]


def twin(layers, optimizer, weights, batches, policy):
    """Trains a stack of layers on mean squared error. Attention layers attend to their own input."""
    x = inputs = keras.Input(np.shape(batches[0]["x"])[1:])
    for described in layers:
        made = make(keras.layers, described["kind"], {**described["options"], "dtype": policy})
        x = made(x, x) if "Attention" in described["kind"] else made(x)
    model = keras.Model(inputs, x)
    model.set_weights([np.array(weight) for weight in weights])
    model.compile(make(keras.optimizers, optimizer["kind"], optimizer["options"]), "mse")
    losses = []
    for batch in batches:
        model.reset_metrics()
        losses.append(model.train_on_batch(np.array(batch["x"]), np.array(batch["y"])))
    return {"losses": losses, "weights": model.get_weights(), "predictions": model(np.array(batches[0]["x"]))}


def two_optimizers(hidden, for_head, for_body, weights, batches):
    body, head = option(hidden), keras.layers.Dense(2)
    model = keras.Sequential([keras.Input(np.shape(batches[0]["x"])[1:]), keras.layers.Flatten(), body, head])
    model.set_weights([np.array(weight) for weight in weights])
    for_head, for_body = (make(keras.optimizers, each["kind"], each["options"]) for each in (for_head, for_body))
    losses = []
    for batch in batches:
        with tf.GradientTape(persistent=True) as tape:
            error = model(np.array(batch["x"])) - batch["y"]
            squared, absolute = tf.reduce_mean(error**2), tf.reduce_mean(abs(error))
        gradients = tape.gradient(squared, head.weights), tape.gradient(absolute, body.weights)
        for_head.apply(gradients[0], head.weights)
        for_body.apply(gradients[1], body.weights)
        losses.append(squared)
    return {"losses": losses, "weights": model.get_weights(), "predictions": model(np.array(batches[0]["x"]))}

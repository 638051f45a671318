"""Runs in the sidecar, which is where tf-keras can be had."""

import json

import numpy as np

from tensorhelm.foreign.loaders.keras.legacy import import_tf_keras


def save_compiled(path, x, classes):
    """Gives what Keras 2 computes: a layer's output, and the metrics before and after three steps."""
    keras = import_tf_keras()
    x, classes = np.array(x, "float32"), np.array(classes)
    hidden = keras.layers.Dense(4, kernel_regularizer="l2", name="hidden")
    model = keras.Sequential([keras.Input((3,)), hidden, keras.layers.Dense(2, "softmax")])
    model.compile(keras.optimizers.SGD(0.1), keras.losses.SparseCategoricalCrossentropy(), ["accuracy"])
    before = model.evaluate(x, classes, verbose=0, return_dict=True)
    features = hidden(x).numpy().tolist()
    model.save(path)
    model.fit(x, classes, epochs=3, verbose=0)
    return json.dumps(
        {"hidden": features, "metrics": [before, model.evaluate(x, classes, verbose=0, return_dict=True)]}
    )

"""The Keras model of kinds.ts."""

import keras


def regressor():
    # Layers are then named as in a new process.
    keras.backend.clear_session()
    keras.utils.set_random_seed(1)
    inputs = {name: keras.Input((), name=name) for name in ("age", "score")}
    joined = keras.layers.Concatenate()([keras.layers.Reshape((1,))(value) for value in inputs.values()])
    hidden = keras.layers.Dropout(0.2)(keras.layers.BatchNormalization()(keras.layers.Dense(4)(joined)))
    model = keras.Model(inputs, keras.layers.Dense(1)(hidden))
    model.compile("adam", "mse", metrics=["mae"])
    return model

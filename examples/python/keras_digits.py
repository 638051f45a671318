"""Stands in for a model that someone else made."""

import keras


def save_classifier(path, images, labels):
    keras.utils.set_random_seed(1)
    model = keras.Sequential(
        [
            keras.Input((784,)),
            keras.layers.Rescaling(1 / 255),
            keras.layers.Dense(128, "relu", name="features"),
            keras.layers.Dense(10, "softmax", name="digits"),
        ]
    )
    model.compile("adam", "sparse_categorical_crossentropy")
    model.fit(images, labels, batch_size=64, verbose=0)
    model.save(path)

"""Writes Keras models into a folder, and prints what GradientTape gives for them."""

import json
import sys

import keras
import numpy as np
import tensorflow as tf
from keras import layers

folder = json.load(sys.stdin)
keras.utils.set_random_seed(1)

tagger = keras.Sequential(
    [
        keras.Input([None], dtype="int32"),
        layers.Embedding(8, 4, mask_zero=True),
        layers.GRU(4, return_sequences=True, name="steps"),
        layers.Dense(1, activation="sigmoid"),
    ]
)
tagger.compile("adam", "binary_crossentropy", metrics=["accuracy", keras.metrics.FalsePositives([0.01], name="alarms")])
tagger.save(f"{folder}/tagger.keras")

x = keras.Input([None, 4])
attended = layers.Add()([x, layers.MultiHeadAttention(2, 3)(x, x)])
keras.Model(x, layers.GlobalMaxPooling1D()(layers.LSTM(3, return_sequences=True)(attended))).save(
    f"{folder}/reader.keras"
)
keras.Sequential([keras.Input([2, 4]), layers.Flatten()]).save(f"{folder}/flat.keras")

ids = keras.Input([None], dtype="int32")
words = layers.Embedding(8, 4, mask_zero=True)(ids)
block = layers.LayerNormalization()(layers.Add()([words, layers.MultiHeadAttention(2, 3)(words, words)]))
keras.Model(ids, layers.GlobalAveragePooling1D()(block)).save(f"{folder}/transformer.keras")

counter = layers.SimpleRNN(1, None, False, "ones", "ones", stateful=True)
keras.Sequential([keras.Input([None, 1], 1), counter]).save(f"{folder}/counter.keras")

texts = keras.Input([1], dtype="string", name="word")
numbers = keras.Input([1], dtype="int64", name="number")
found = [
    layers.StringLookup(vocabulary=["ann@example.org", "bob@example.org"])(texts),
    layers.IntegerLookup(vocabulary=[4917012345, 4917012346])(numbers),
]
named = layers.StringLookup(vocabulary=["one", "two"], invert=True)(found[1])
keras.Model({"word": texts, "number": numbers}, [layers.Add()(found), named]).save(f"{folder}/lookups.keras")

conv, pool = layers.Conv2D(2, 2, activation="tanh", name="conv"), layers.Conv2D(3, 2, activation="tanh", name="last")
base = keras.Sequential([keras.Input([4, 4, 1]), conv, pool], name="base")
head = [layers.Reshape([4, 3], name="rows"), layers.GRU(2), layers.Dense(1, name="score")]
keras.Sequential([keras.Input([4, 4, 1]), base, *head]).save(f"{folder}/nested.keras")
with tf.GradientTape() as tape:
    inner = conv(np.linspace(-1, 1, 16, dtype="float32").reshape(1, 4, 4, 1))
    rows = head[0](pool(inner))
    score = head[2](head[1](rows))
print(json.dumps([gradient.numpy().tolist() for gradient in tape.gradient(score, [inner, rows])]))

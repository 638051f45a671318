"""From nothing to the first prediction of a saved Keras model."""

import sys

import keras
import numpy as np

print(keras.saving.load_model(sys.argv[1], compile=False).predict_on_batch(np.ones((1, 784), np.float32))[0, 0])

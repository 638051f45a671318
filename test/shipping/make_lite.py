"""Writes small TensorFlow Lite files into the folder that its input names."""

import json
import os
import sys
from pathlib import Path

import numpy as np
import tensorflow as tf

os.chdir(json.load(sys.stdin))
random = np.random.default_rng(0)
kernel, dense = (random.normal(size=shape).astype(np.float32) / 4 for shape in ([3, 3, 2, 8], [128, 8]))


def classify(x):
    hidden = tf.nn.max_pool2d(tf.nn.relu6(tf.nn.conv2d(x, kernel, 1, "SAME") + 0.5), 2, 2, "VALID")
    return tf.reshape(hidden, [-1, 128]) @ dense


def converter_of(function):
    traced = tf.function(function, autograph=False).get_concrete_function(tf.TensorSpec([None, 8, 8, 2]))
    return tf.lite.TFLiteConverter.from_concrete_functions([traced])


for name in ("float16", "weights", "int8"):
    converter = converter_of(classify)
    converter.optimizations = [tf.lite.Optimize.DEFAULT]
    if name == "float16":
        converter.target_spec.supported_types = [tf.float16]
    if name == "int8":
        converter.representative_dataset = lambda: [[random.random([20, 8, 8, 2], np.float32)]]
        converter.inference_output_type = tf.int8
    Path(f"{name}.tflite").write_bytes(converter.convert())

converter = converter_of(lambda x: tf.nn.softmax(classify(x - 0.5)))
converter.optimizations = [tf.lite.Optimize.DEFAULT]
converter.representative_dataset = lambda: [[random.random([20, 8, 8, 2], np.float32)]]
converter.inference_output_type = tf.int8
Path("softmax.tflite").write_bytes(converter.convert())

Path("diagonal.tflite").write_bytes(converter_of(lambda x: tf.tanh(tf.linalg.diag(x, name="spread"))).convert())
print("null")

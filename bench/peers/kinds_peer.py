"""Keras, with the models of bench/kinds/kinds.ts, at each of its four settings."""

import json
import re
import sys
import time
from typing import Any

import keras
import numpy as np
import tensorflow as tf

# With tuning on, the end of a pass often waits seconds for the tuning thread.
UNTUNED = tf.data.Options()
UNTUNED.autotune.enabled = False
SETTINGS = {
    "default": (1, False),
    "50 steps a call": (50, False),
    "XLA": (1, True),
    "50 steps a call and XLA": (50, True),
}
CLASSES = {name.lower(): value for name, value in vars(keras.layers).items()}
models: dict[str, Any] = {}
chosen: dict[str, Any] = {}
data: dict[str, Any] = {}


def block(x: Any, width: int, heads: int, units: int) -> Any:
    mixed = keras.layers.LayerNormalization()(x + keras.layers.MultiHeadAttention(heads, width // heads)(x, x))
    hidden = keras.layers.Dense(units, "relu")(mixed)
    return keras.layers.LayerNormalization()(mixed + keras.layers.Dense(width)(hidden))


def ensemble(x: Any, classes: int) -> Any:
    """Five networks side by side, on each number and twelve ramps of it, as TableClassifier has them."""
    ramps = keras.ops.clip(keras.ops.repeat(x, 12, 1) * 6 - np.tile(np.arange(-6, 6, dtype="float32"), 20), 0, 1)
    x = keras.ops.concatenate([x, ramps], 1)
    for equation in ("bi,nio->bno", "bni,nio->bno", "bni,nio->bno"):
        x = keras.layers.Dropout(0.1)(keras.layers.EinsumDense(equation, (5, 96), "silu", "no")(x))
    return keras.ops.mean(keras.layers.EinsumDense("bni,nio->bno", (5, classes), None, "no")(x), 1)


def network(x: Any, layers: list[Any], classes: int) -> Any:
    for kind, *rest in layers:
        options = {re.sub("[A-Z]", r"_\g<0>", key).lower(): value for each in rest for key, value in each.items()}
        if kind == "ensemble":
            return ensemble(x, classes)
        if kind == "block":
            x = block(x, **options)
        elif kind == "bidirectional":
            x = keras.layers.Bidirectional(keras.layers.LSTM(**options))(x)
        else:
            x = CLASSES[kind.lower()](**options)(x)
    return keras.layers.Dense(classes)(x)


def build(values: str, labels: str, shape: list[int], layers: list[Any], classes: int, **kind: Any) -> float:
    """Gives the loss at the first weights, which are ours if there is a checkpoint."""
    dtype = "int32" if "ids" in kind else "float32"
    examples = (np.fromfile(values, dtype).reshape(-1, *shape), np.fromfile(labels, "int32"))
    data["pairs"] = tf.data.Dataset.from_tensor_slices(examples).batch(kind["batchSize"], drop_remainder=True).cache()
    data["values"] = data["pairs"].map(lambda x, _: x).cache()
    for cached in data.values():
        cached.reduce(0, lambda count, _: count + 1)
    for name, (steps, compiles) in SETTINGS.items():
        x = keras.Input(shape, dtype=dtype)
        model = models[name] = keras.Model(x, network(x, layers, classes))
        optimizer = keras.optimizers.AdamW(use_ema=True)
        if "checkpoint" in kind:
            model.set_weights(list(map(tf.train.load_checkpoint(kind["checkpoint"]).get_tensor, kind["names"])))
            optimizer = keras.optimizers.Adam()
        loss = keras.losses.SparseCategoricalCrossentropy(from_logits=True)
        model.compile(optimizer, loss, steps_per_execution=steps, jit_compile=compiles)
    return float(models["default"].evaluate(data["pairs"], verbose=0))


def rate(model: Any, prefetches: bool, call: str, steps: int) -> float:
    batches = data["values" if call == "predict" else "pairs"].repeat().take(steps)
    batches = (batches.prefetch(2) if prefetches else batches).with_options(UNTUNED)
    start = time.perf_counter()
    getattr(model, call)(batches, verbose=0, **({"shuffle": False} if call == "fit" else {}))
    return steps / (time.perf_counter() - start)


def choose(call: str) -> str:
    """Tries each setting for half a second after a warm-up, and the fastest also without a prefetch."""
    rates = {}
    for name, model in models.items():
        rate(model, True, call, 50 if model.steps_per_execution > 1 else 2)
        steps = 50 * (1 + int(rate(model, True, call, 50) / 100))
        rates[name] = rate(model, True, call, steps)
    best = max(rates, key=rates.__getitem__)
    chosen[call] = models[best], rate(models[best], False, call, 50 * (1 + int(rates[best] / 100))) < rates[best]
    return best


def measure(call: str, steps: int) -> float:
    model, prefetches = chosen[call]
    return rate(model, prefetches, call, steps)


COMMANDS: dict[str, Any] = {"build": build, "choose": choose, "measure": measure}
for line in sys.stdin:
    command, arguments = json.loads(line)
    print(json.dumps(COMMANDS[command](**arguments)), flush=True)

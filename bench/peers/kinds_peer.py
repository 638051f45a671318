"""Keras, with the models of bench/kinds/kinds.ts, at each of its four settings."""

import json
import math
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
TRIAL_SECONDS = 0.12
# A setting with less than this share of the best rate gets no further trial.
CONTENDING = 0.75
CLASSES = {name.lower(): value for name, value in vars(keras.layers).items()}
models: dict[str, Any] = {}
chosen: dict[str, Any] = {}
data: dict[str, Any] = {}


def block(x: Any, width: int, heads: int, units: int, dropout: float = 0, is_causal: bool = False) -> Any:
    attended = keras.layers.MultiHeadAttention(heads, width // heads, dropout=dropout)(x, x, use_causal_mask=is_causal)
    mixed = keras.layers.LayerNormalization()(x + attended)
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


def warm_up(calls: list[str]) -> None:
    """Traces and compiles each setting."""
    for model in models.values():
        for call in calls:
            # Only a prediction is traced for its number of batches.
            rate(model, True, call, model.steps_per_execution if call == "predict" else 2)


def choose(call: str) -> str:
    """Each setting gets a short trial, and the fastest also one without a prefetch. Those near it get another."""
    rates: dict[tuple[str, bool], float] = {}

    def trial(name: str, prefetches: bool) -> None:
        size, found, steps = models[name].steps_per_execution, rates.get((name, True), 20), 0
        while steps < found * TRIAL_SECONDS:
            steps = size * math.ceil(1.5 * found * TRIAL_SECONDS / size)
            found = rate(models[name], prefetches, call, steps)
        rates[name, prefetches] = max(rates.get((name, prefetches), 0), found)

    def best() -> tuple[str, bool]:
        return max(rates, key=rates.__getitem__)

    for name in models:
        trial(name, True)
    # Below this rate, a trial of 50 steps was long enough, and a prefetch has too little to hide.
    if rates[best()] > 100:
        trial(best()[0], False)
        contenders = [setting for setting in rates if rates[setting] >= CONTENDING * rates[best()]]
        for setting in contenders:
            trial(*setting)
    name, prefetches = best()
    chosen[call] = models[name], prefetches
    return name


def measure(call: str, steps: int) -> float:
    model, prefetches = chosen[call]
    return rate(model, prefetches, call, steps)


COMMANDS: dict[str, Any] = {"build": build, "warm_up": warm_up, "choose": choose, "measure": measure}
for line in sys.stdin:
    command, arguments = json.loads(line)
    print(json.dumps(COMMANDS[command](**arguments)), flush=True)

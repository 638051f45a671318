"""Runs a generated model in tf-keras, eagerly. It shares no code with Keras 3 or with the engine."""

import numpy as np
import tensorflow as tf
from reference_network import Network
from reference_objects import make
from reference_optimizers import Updater

# A few units in the last place of a float32.
_ROUNDING = 3e-7


def _train(network, model, batches, jitter):
    updater, noise = Updater(model["optimizer"]), np.random.default_rng(jitter)
    variables = [weight for layer in network.layers for weight in layer.trainable_weights]
    run = {"losses": [], "outputs": []}
    for batch in batches:
        for variable in variables if jitter else []:
            variable.assign(variable * (1 + _ROUNDING * noise.standard_normal(variable.shape)))
        with tf.GradientTape() as tape:
            outputs, loss, _ = network.evaluate(batch, True)
        gradients = [tf.convert_to_tensor(each) for each in tape.gradient(loss, variables)]
        if jitter:
            size = _ROUNDING * max(np.abs(each).max() for each in gradients)
            gradients = [each + size * noise.standard_normal(each.shape) for each in gradients]
        updater.apply(gradients, variables)
        run["losses"].append(loss)
        run["outputs"].append(outputs)
    return run


def _infer(network, model, batch):
    outputs, loss, weights = network.evaluate(batch, False)
    run = {"predictions": outputs, "loss": loss}
    if "metric" in model:
        metric = make(model["metric"])
        # A row for each example or step, without the mask, which is in the weights.
        rows = [tf.reshape(each, [tf.size(weights), -1]) for each in (batch["y"], outputs)]
        metric.update_state(*rows, sample_weight=tf.reshape(weights, [-1]))
        run["metric"] = metric.result()
    return run


def _tensors(model, batch):
    has_ids = np.ndim(batch["y"]) == len(model["layers"][-1]["shape"])
    dtypes = {"x": model["input"]["dtype"], "y": "int32" if has_ids else "float32", "w": "float32"}
    return {key: tf.constant(batch[key], dtype) for key, dtype in dtypes.items()}


def run(request):
    model, start = request["model"], request["start"]
    batches = [_tensors(model, batch) for batch in request["batches"]]
    network = Network(model)
    # The layers get their weights at the first call.
    network.evaluate(batches[0], False)
    weights = [weight for layer in network.layers for weight in layer.weights]
    for weight, (_, values) in zip(weights, start, strict=True):
        weight.assign(values)
    if request["trains"]:
        result = _train(network, model, batches, request["jitter"])
        result["weights"] = {name: weight for (name, _), weight in zip(start, weights, strict=True)}
    else:
        result = _infer(network, model, batches[0])
    return result

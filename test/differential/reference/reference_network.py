"""A generated model's layers in tf-keras."""

import re

import tensorflow as tf
from reference_losses import loss_of, spread
from reference_objects import make

# In tf-keras these take no mask, or take it for something else.
_BLIND_TO_MASKS = re.compile(r"[cC]onv1d|\.(max|average|globalMax)Pooling1d|groupNormalization|softmax|rescaling")


def _mask_of(x):
    return getattr(x, "_keras_mask", None)


def _each_alone(layer, x):
    """What the layer makes of each sequence without its padding."""
    results = []
    for steps, kept in zip(x, _mask_of(x), strict=True):
        result = layer(steps[kept][None])[0]
        is_sequence = result.shape.rank == 2
        results.append(tf.scatter_nd(tf.where(kept), result, [len(kept), result.shape[1]]) if is_sequence else result)
    outputs = tf.stack(results)
    outputs._keras_mask = _mask_of(x) if is_sequence else None
    return outputs


def _call(described, branch, layer, x, training):
    kind = described["layer"]["kind"]
    if branch is not None:
        return layer([x, branch(x)])
    if _mask_of(x) is not None and _BLIND_TO_MASKS.search(kind):
        return _each_alone(layer, x)
    if "call" in described:
        inputs = [x, x] if kind in ("layers.multiHeadAttention", "layers.groupedQueryAttention") else [[x, x]]
        return layer(*inputs, training=training, use_causal_mask=described["call"].get("useCausalMask", False))
    outputs = layer(x, training=training)
    if described.get("reverses") and _mask_of(x) is not None:
        # tf-keras reverses the steps and not their mask.
        outputs._keras_mask = _mask_of(x)[:, ::-1]
    return outputs


def _weight_of_steps(outputs):
    mask = _mask_of(outputs)
    return tf.ones(outputs.shape[:-1]) if mask is None else tf.cast(mask, tf.float32)


def _activity_penalty(described, outputs):
    options = described["layer"]["options"]
    regularizer = options.get("layer", described["layer"])["options"].get("activityRegularizer")
    return make(regularizer)(outputs * _weight_of_steps(outputs)[..., None]) / len(outputs) if regularizer else 0


class Network:
    def __init__(self, model):
        self._loss = model["loss"]
        self._stages = [
            (each, make(each["branch"]) if "branch" in each else None, make(each["layer"])) for each in model["layers"]
        ]
        self.layers = [layer for _, *pair in self._stages for layer in pair if layer is not None]

    def evaluate(self, batch, training):
        """The outputs, the loss with its penalties, and the weight of each example or step for a metric."""
        outputs, penalty = batch["x"], 0
        for described, branch, layer in self._stages:
            outputs = _call(described, branch, layer, outputs, training)
            penalty += _activity_penalty(described, outputs) + sum(layer.losses)
        mask = _weight_of_steps(outputs)
        loss = loss_of(self._loss, batch["y"], outputs, batch["w"], mask) + penalty
        return outputs, loss, spread(batch["w"], mask) * mask

"""Makes tf-keras's objects from the generator's descriptions."""

import re

import tensorflow as tf

from tensorhelm.base.packages import Package

_RELEASE = tf.__version__.rpartition(".")[0]
keras = Package("tf_keras", "tf-keras", f"{_RELEASE}.*", "The reference", is_pure=True).load()


def keywords(options):
    def option(value):
        if isinstance(value, list):
            return [option(item) for item in value]
        return make(value) if isinstance(value, dict) else value

    return {re.sub(r"[A-Z]|(?<=beta)\d|(?<=epsilon)\d", r"_\g<0>", k).lower(): option(v) for k, v in options.items()}


def find(kind):
    """tf-keras's class for a kind such as `layers.conv2d`, or None if it has none."""
    module, name = kind.split(".")
    members = vars(keras.optimizers.schedules if module == "schedules" else getattr(keras, module))
    return next((value for key, value in members.items() if key.lower() == name.lower() and key[0].isupper()), None)


def _frozen(options):
    """A frozen wrapper freezes its layer. And as in Keras 3, a frozen weight adds no penalty."""
    kept = {name: value for name, value in options.items() if not name.endswith("Regularizer")}
    for name in {"layer", "cell"} & set(kept):
        kept[name] = {**kept[name], "options": _frozen(kept[name]["options"])}
    if "cells" in kept:
        kept["cells"] = [{**cell, "options": _frozen(cell["options"])} for cell in kept["cells"]]
    return {**kept, "trainable": False}


def make(described):
    kind, given = described["kind"], described["options"]
    if given.get("trainable") is False:
        given = _frozen(given)
    options = keywords(given)
    if kind in _WRITTEN_HERE:
        return _WRITTEN_HERE[kind](**options)
    if kind == "layers.leakyRelu":
        options["alpha"] = options.pop("negative_slope")
    if kind == "layers.batchNormalization":
        # The fused kernel, which tf-keras picks for images, adds Bessel's correction to the moving variance.
        options["fused"] = False
    # tf-keras would count the padded steps, so the network adds this penalty itself.
    options.pop("activity_regularizer", None)
    if options.get("activation") == "hard_sigmoid":
        options["activation"] = lambda x: tf.nn.relu6(x + 3) / 6
    return find(kind)(**options)


class RmsNormalization(keras.layers.Layer):
    def __init__(self, epsilon, **options):
        super().__init__(**options)
        self.epsilon, self.supports_masking = epsilon, True

    def build(self, shape):
        self.scale = self.add_weight("scale", shape[-1:])

    def call(self, x):
        return self.scale * x / tf.sqrt(tf.reduce_mean(x**2, -1, keepdims=True) + self.epsilon)


class GroupedQueryAttention(keras.layers.MultiHeadAttention):
    """Multi-head attention in which several heads share their keys and values."""

    def __init__(self, head_dim, num_query_heads, num_key_value_heads, **options):
        super().__init__(num_query_heads, head_dim, **options)
        self.shared_heads = num_key_value_heads

    def _build_from_signature(self, query, value, key=None):
        super()._build_from_signature(query, value, key)
        for projection in (self._key_dense, self._value_dense):
            projection.partial_output_shape = [None, self.shared_heads, self._key_dim]

    def _compute_attention(self, query, key, value, *rest):
        key, value = (tf.repeat(x, self._num_heads // self.shared_heads, 2) for x in (key, value))
        return super()._compute_attention(query, key, value, *rest)


_WRITTEN_HERE = {"layers.rmsNormalization": RmsNormalization, "layers.groupedQueryAttention": GroupedQueryAttention}

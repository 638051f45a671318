"""Layers that computed something else in an earlier Keras. A file gets them as they were when it was written."""

from collections.abc import Callable
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.foreign.loaders.keras.config import KerasFile, is_masked, objects_in
from tensorhelm.foreign.loaders.keras.legacy import import_tf_keras

# Keeps an old layer apart from an operation of the same name, such as `Add`.
OLD_PREFIX = "tensorhelm>"


class _ResizingCrop(keras.layers.RandomCrop):
    """In inference, takes the largest central part that has the proportions of the crop, and resizes it."""

    def transform_images(self, images: Any, transformation: Any, training: bool = True) -> Any:
        if training:
            return super().transform_images(images, transformation, training)
        images, size = tf.cast(images, self.compute_dtype), (self.height, self.width)
        resized = keras.preprocessing.image.smart_resize(images, size, data_format=self.data_format)
        return tf.cast(resized, self.compute_dtype)


class _FixedCrop(keras.layers.RandomCrop):
    """In inference, crops as in training, but at a fixed place."""

    def transform_images(self, images: Any, transformation: Any, training: bool = True) -> Any:
        return super().transform_images(images, transformation, True)


class _MergeOfAllSteps(keras.layers.Layer):
    """Merges masked steps like any other. The result has no mask, and the layers after it were trained so."""

    def call(self, inputs: Any) -> Any:
        # A copy carries no mask.
        return super().call([tf.identity(each) for each in inputs])

    def compute_mask(self, inputs: Any, mask: Any = None) -> None:
        return None


def _keeping_last_axis(base: Any) -> Any:
    """One-hot encoding added an axis even after one of size 1, which it now replaces."""

    def call(self: Any, inputs: Any) -> Any:
        encoded = base.call(self, inputs)
        was_replaced = self.output_mode == "one_hot" and len(encoded.shape) == len(inputs.shape)
        return tf.expand_dims(encoded, -2) if was_replaced else encoded

    return type(base.__name__, (base,), {"call": call})


def _merge(name: str) -> Any:
    return type(name, (_MergeOfAllSteps, getattr(keras.layers, name)), {})


def _is_one_hot(settings: Any, config: Any) -> bool:
    return bool(settings.get("output_mode") == "one_hot")


_MERGES = ("Add", "Subtract", "Multiply", "Average", "Maximum", "Minimum", "Concatenate")
# For each class: when the change matters, and its earlier forms by the release that ended them. They keep the name of
# the class, because an archive files a layer under it.
_CHANGES: dict[str, tuple[Callable[[Any, Any], bool], dict[tuple[int, int], Any]]] = {
    "RandomCrop": (
        lambda settings, config: True,
        {(3, 6): type("RandomCrop", (_ResizingCrop,), {}), (3, 8): type("RandomCrop", (_FixedCrop,), {})},
    ),
    "CategoryEncoding": (_is_one_hot, {(3, 4): _keeping_last_axis(keras.layers.CategoryEncoding)}),
    "Discretization": (_is_one_hot, {(3, 4): _keeping_last_axis(keras.layers.Discretization)}),
    **{name: (lambda settings, config: is_masked(config), {(3, 4): _merge(name)}) for name in _MERGES},
}


def is_keras_layer(entry: dict[str, Any]) -> bool:
    """Not an operation or a user's own class, which may have the same name."""
    if "module" in entry:
        return str(entry["module"]).startswith(("keras.layers", "keras.src.layers."))
    return "trainable" in entry["config"] or entry["class_name"] not in _MERGES


def _earliest_release(file: KerasFile) -> tuple[int, ...]:
    """For a file that doesn't say: since 3.4, a layer's dtype is written as a policy."""
    has_policies = any(entry["class_name"].endswith("DTypePolicy") for entry in objects_in(file.config))
    return (3, 4) if has_policies else (3, 0)


def old_keras_3_layers(file: KerasFile) -> dict[str, Any]:
    """Custom objects for the layers of a Keras 3 file that have changed since."""
    found = {}
    for entry in objects_in(file.config) if file.version >= (3,) else ():
        kind = entry["class_name"]
        if kind not in _CHANGES or not is_keras_layer(entry) or not _CHANGES[kind][0](entry["config"], file.config):
            continue
        release = _earliest_release(file) if file.version == (3,) else file.version
        forms = [(end, form) for end, form in _CHANGES[kind][1].items() if release < end]
        if forms and file.version == (3,) and release >= (3, 4):
            raise ModelError(
                "UNSUPPORTED_MODEL",
                f'What the {kind} layer "{entry["config"].get("name")}" computes depends on the release of Keras 3, '
                f'and "{file.path}" does not say which wrote it. Save the model as a .keras file with that release.',
            )
        if forms:
            found[OLD_PREFIX + kind] = forms[0][1]
    return found


def old_keras_2_layers(file: KerasFile) -> dict[str, Any]:
    """Before it became part of TensorFlow in 2.4, Keras interpolated between pixels' corners, not their centers."""
    upsamplings = (entry["config"] for entry in objects_in(file.config) if entry["class_name"] == "UpSampling2D")
    is_standalone = file.version < (2, 4) and not file.keras_version.endswith("-tf") and len(file.version) == 2
    if not (is_standalone and any(settings.get("interpolation") == "bilinear" for settings in upsamplings)):
        return {}
    base = import_tf_keras().layers.UpSampling2D

    def call(self: Any, inputs: Any) -> Any:
        if self.interpolation != "bilinear":
            return base.call(self, inputs)
        is_last = self.data_format == "channels_last"
        images = inputs if is_last else tf.transpose(inputs, [0, 2, 3, 1])
        resized = tf.compat.v1.image.resize_bilinear(images, tf.shape(images)[1:3] * self.size)
        resized = resized if is_last else tf.transpose(resized, [0, 3, 1, 2])
        return tf.ensure_shape(resized, self.compute_output_shape(inputs.shape))

    return {"UpSampling2D": type("UpSampling2D", (base,), {"call": call})}

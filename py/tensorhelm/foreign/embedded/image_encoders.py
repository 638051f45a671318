"""Any model that can be a layer, as the encoder of an ImageClassifier: from pixels of 0 to 255 to one vector."""

import dataclasses
import sys
from collections.abc import Callable, Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.foreign.embedded.pretrained import Pretrained, widen
from tensorhelm.foreign.loaders.keras.cutting import unknown_output

# For a model that takes any size: that of ImageNet's models.
_USUAL_SIDE = 224
_AFTER_HEAD = ("Activation", "Softmax", "Dropout")
_KEY = "embedding"

Scaling = Callable[[Any], Any]


def cut_before_head(model: Any) -> list[str] | None:
    """Where to cut a Keras model that ends in a dense layer, whose few scores say less than what they came from."""
    layers = list(model.layers) if len(getattr(model, "outputs", None) or ()) == 1 else []
    while layers and type(layers[-1]).__name__ in _AFTER_HEAD:
        layers.pop()
    if not layers:
        return None
    *earlier, last = layers
    if inner := hasattr(last, "layers") and cut_before_head(last):
        return [f"{last.name}/{inner[0]}"]
    is_head = type(last).__name__ == "Dense" or (hasattr(last, "layers") and _is_head_alone(last))
    return [earlier[-1].name] if is_head and any(layer.weights for layer in earlier) else None


def _is_head_alone(model: Any) -> bool:
    return [type(layer).__name__ for layer in model.layers if layer.weights] == ["Dense"]


def scaling_of_application(build: Any) -> Scaling:
    scaling: Scaling = sys.modules[build.__module__].preprocess_input
    return scaling


def scaling_to(pixel_range: Sequence[float]) -> Scaling:
    low, high = pixel_range
    return lambda pixels: pixels * ((high - low) / 255) + low


def _image_spec(model: Pretrained, name: str) -> tf.TensorSpec:
    spec, *others = model.inputs.values()
    shape = spec.shape.as_list() if spec.shape.rank is not None else []
    # Without an axis of channels, only a square is taken for an image and not for a sequence.
    is_image = shape[3:] in ([None], [1], [3]) or (len(shape) == 3 and shape[1] is not None and shape[1] == shape[2])
    if others or not is_image or not (spec.dtype.is_floating or spec.dtype.is_integer):
        found = ", ".join(f"{each.dtype.name} {each.shape}" for each in model.inputs.values())
        raise ModelError(
            "UNSUPPORTED_MODEL",
            f'ImageClassifier needs a model of one input, [batch, height, width, 1 or 3], but "{name}" takes {found}.',
        )
    return spec


def _pooled(features: Any, name: str) -> Any:
    """The mean over the places of a feature map, or over a transformer's patches."""
    if (features.shape.rank or 0) < 2 or features.shape[-1] is None or not features.dtype.is_floating:
        message = f'"{name}" gives {features.dtype.name} {features.shape}, which is no batch of features.'
        raise ModelError("UNSUPPORTED_MODEL", f'{message} Name another layer or output in "output".')
    return tf.reduce_mean(widen(features), list(range(1, features.shape.rank - 1)))


def as_image_encoder(model: Pretrained, name: str, output: str | None, scale: Scaling) -> tuple[Pretrained, list[int]]:
    """Gives the height and the width that it takes, too."""
    spec = _image_spec(model, name)
    size = [side or _USUAL_SIDE for side in spec.shape[1:3]]

    def encode(pixels: Any) -> tuple[Any, list[Any]]:
        image = tf.image.rgb_to_grayscale(pixels) if spec.shape[3:] in ([], [1]) else pixels
        fed = tf.cast(scale(image if spec.shape.rank == 4 else image[..., 0]), spec.dtype)
        # Batch statistics that moved would undo what the weights have learned, so it always runs as in inference.
        results, penalties = model.call([fed], False)
        if output is None and len(results) > 1:
            listed = ", ".join(f'"{key}"' for key in results)
            raise ModelError("UNSUPPORTED_MODEL", f'"{name}" has the outputs {listed}. Name one in "output".')
        if output is not None and output not in results:
            raise unknown_output(output, results, "output")
        return _pooled(results[output or next(iter(results))], name), penalties

    def call(values: Sequence[Any], _training: bool) -> tuple[dict[str, Any], list[Any]]:
        if spec.shape[0] is None:
            embedding, penalties = encode(values[0])
            return {_KEY: embedding}, penalties
        # Many converted models take exactly one image.
        count = spec.shape[0]
        each = tf.map_fn(lambda image: encode(tf.stack([image] * count))[0][0], values[0], parallel_iterations=1)
        return {_KEY: each}, []

    inputs = {"pixels": tf.TensorSpec([None, *size, 3])}
    return dataclasses.replace(model, inputs=inputs, call=call, takes_masks=False), size

"""Explains an input that a layer can't take, before Keras does so in its own terms."""

from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import ModelError

layers = keras.layers

_ADD_AN_AXIS = "Add an axis, as with x.at('...', 'newaxis') or tf.layers.reshape"
_SEQUENCE_ADVICE = (
    "A recurrent layer before it needs returnSequences: true, and ids need an embedding. "
    "One number at each step needs an axis of its own, as from x.at('...', 'newaxis')"
)


def _shown(shape: Any) -> str:
    return f"[{', '.join(['batch', *('any' if size is None else str(size) for size in shape[1:])])}]"


def _wanted_axes(layer: Any) -> list[str] | None:
    name = type(layer).__name__
    if name.startswith("ConvLSTM"):
        return None
    if isinstance(layer, layers.RNN | layers.Bidirectional) or "1D" in name:
        return ["batch", "steps", "features"]
    places = ["height", "width"] if "2D" in name else ["depth", "height", "width"] if "3D" in name else None
    is_first = getattr(layer, "data_format", None) == "channels_first"
    return places and (["batch", "channels", *places] if is_first else ["batch", *places, "channels"])


def check_layer_input(layer: Any, name: str, x: Any, input_shape: list[int | None] | None) -> None:
    if not isinstance(x, tf.Tensor) or x.shape.rank is None:
        return
    found = f"its input has shape {_shown(x.shape) if x.shape.rank else '[]'}"
    if input_shape is not None and not x.shape.is_compatible_with([None, *input_shape]):
        message = f'The layer "{name}" has an inputShape for {_shown([None, *input_shape])}, but {found}.'
        raise ModelError("SHAPE_MISMATCH", f"{message} inputShape is that of one example, and may be left out.")
    wanted = _wanted_axes(getattr(layer, "forward_layer", layer))
    takes_numbers = wanted or isinstance(layer, layers.Dense | layers.Embedding | layers.Normalization)
    if x.dtype == tf.string and takes_numbers:
        advice = "Put tf.layers.textVectorization({ adapt: true }) or stringLookup({ adapt: true }) before it."
        raise ModelError("DTYPE_MISMATCH", f'The layer "{name}" takes numbers, but its input is strings. {advice}')
    if wanted and len(wanted) != x.shape.rank:
        advice = "Take an axis away, as with tf.layers.reshape"
        if len(wanted) > x.shape.rank:
            advice = _SEQUENCE_ADVICE if len(wanted) == 3 else _ADD_AN_AXIS
        raise ModelError("SHAPE_MISMATCH", f'The layer "{name}" takes [{", ".join(wanted)}], but {found}. {advice}.')
    if isinstance(layer, layers.Dense) and x.shape.rank < 2:
        raise ModelError("SHAPE_MISMATCH", f'The layer "{name}" takes [batch, features], but {found}. {_ADD_AN_AXIS}.')

"""Which mask each layer gets.

TensorFlow.js gives a layer the mask of its first input. If no input has one, it gives the one that it gave last, also
across layers where Keras drops it. Only recurrent layers use it: pooling and losses count the padding.
"""

from dataclasses import dataclass
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.foreign.loaders.tfjs.layers import own
from tensorhelm.foreign.loaders.tfjs.layers.settings import Refused, Settings, keras_name
from tensorhelm.foreign.loaders.tfjs.layers.table import RECURRENT, real_steps

_PASSING = (
    *("Dense", "Activation", "ReLU", "PReLU", "BatchNormalization", "LayerNormalization", "TimeDistributed"),
    *("Dropout", "SpatialDropout1D", "GaussianNoise", "GaussianDropout", "AlphaDropout"),
)
_MERGES = ("Add", "Multiply", "Average", "Maximum", "Minimum")


@dataclass(frozen=True)
class Unusable:
    """A mask that can't be followed. That matters only if a layer would use it."""

    reason: str


NESTED = Unusable("that crosses the border of a nested model or a wrapper")


def _concatenated(settings: Settings, inputs: list[Any], masks: list[Any]) -> Any:
    present = [mask for mask in masks if mask is not None]
    if unusable := next((mask for mask in present if isinstance(mask, Unusable)), None):
        return unusable
    rank = len(inputs[0].shape)
    axis = (-1 if settings.get("axis") is None else settings["axis"]) % rank
    if rank == 3 and axis == 2:
        return keras.ops.all(keras.ops.stack(present), 0) if len(present) > 1 else present[0]
    if rank == 3 and axis == 1 and len(present) == len(masks):
        return keras.ops.concatenate(present, 1)
    return Unusable("that TensorFlow.js can't concatenate")


def mask_after(kind: str, settings: Settings, inputs: list[Any], masks: list[Any], call: int) -> Any:
    """The mask of all of a layer's outputs."""

    def computed(function: Any) -> Any:
        return own.plain("Mask", function, name=f"{keras_name(settings['name'])}_mask_{call}")(inputs[0])

    if kind == "Embedding" and settings.get("mask_zero"):
        return computed(lambda ids: tf.not_equal(ids, 0))
    if kind == "Masking":
        return computed(lambda x: real_steps(x, settings.get("mask_value") or 0))
    if kind in RECURRENT:
        inner = settings["layer"]["config"] if kind == "Bidirectional" else settings
        return masks[0] if inner.get("return_sequences") else None
    if kind == "Concatenate" and any(mask is not None for mask in masks):
        return _concatenated(settings, inputs, masks)
    if kind in _MERGES and masks[0] is not None:
        return Unusable(f"that TensorFlow.js garbles in the {kind} layer before it")
    return masks[0] if kind in _PASSING else None


def mask_argument(kind: str, sequences: Any, mask: Any) -> Settings:
    if mask is None or kind not in (*RECURRENT, "Softmax"):
        return {}
    if isinstance(mask, Unusable):
        raise Refused(f"gets a mask {mask.reason}")
    lengths = {mask.shape[-1], sequences.shape[1]} - {None}
    if kind == "Softmax" or (len(sequences.shape), len(mask.shape)) != (3, 2) or len(lengths) > 1:
        raise Refused(f"gets a mask of shape {list(mask.shape)} in TensorFlow.js, which is not one for its steps")
    return {"mask": mask}

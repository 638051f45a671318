"""What a model of the hub needs beside `tf`: its stored weights, its tokenizer and its way of resizing images."""

import base64
from collections.abc import Callable
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.image_formats import UnreadableImage
from tensorhelm.graph.core import assets
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.hub import steps
from tensorhelm.graph.hub.images import Resizing
from tensorhelm.graph.hub.safetensors import tensors_in
from tensorhelm.graph.hub.tokenizer import RESULTS, Sequencing, open_tokenizer, result_names

_TOKENS_IN_BATCH = 4096


def _in_python(function: Callable[..., Any], values: list[Any], *results: tf.TensorSpec) -> list[Any]:
    dtypes = [spec.dtype for spec in results]
    outputs = tf.nest.flatten(tf.numpy_function(function, values, dtypes, stateful=False))
    return [tf.ensure_shape(output, spec.shape) for output, spec in zip(outputs, results, strict=True)]


def _strings(value: Any, what: str) -> Any:
    value = tf.convert_to_tensor(value)
    if value.dtype != tf.string or value.shape.rank not in (None, 1):
        raise ValueError(f"it takes {what}, as string [batch], but got {value.dtype.name} {value.shape}.")
    return value


@op("hubWeight", floating=True)
def weight(call: NodeCall) -> Callable[..., np.ndarray]:
    """An initializer, so that the values never become a constant of a graph."""
    stored, axes = tensors_in(assets.find(call["asset"]))[call["key"]], call.get("axes")
    return lambda shape, dtype: np.ascontiguousarray(stored.transpose(axes) if axes else stored, dtype)


@op("hubTokens")
def tokens(call: NodeCall) -> list[Any]:
    settings = {key: call[key] for key in ("asset", "maxLength", "padId", "prefix", "strips", "lowers")}
    settings |= {key: call[key] for key in ("extras", "overlap", "window") if call.get(key) is not None}
    sequencing = Sequencing(open_tokenizer(assets.find(call["asset"])), settings)
    inputs = [_strings(call["text"], "texts"), tf.constant(steps.write_step(steps.TOKENIZE, settings))]
    if call.get("textPair") is not None:
        inputs.append(_strings(call["textPair"], "texts"))
    specs = (tf.TensorSpec(shape, dtype) for dtype, shape in map(RESULTS.__getitem__, result_names(settings)))
    return _in_python(lambda texts, _settings, *pairs: sequencing(texts, *pairs), inputs, *specs)


def _after_earlier_windows(ids: Any, encoded: Any) -> Any:
    """The runtime may feed the last tokens alone, with the results for the others. See ts/runtime/windows.ts."""
    every = tf.fill([tf.shape(ids)[0], encoded.shape[1]], 0.0, name=steps.ALL_WINDOWS)
    earlier = every[: tf.shape(every)[0] - tf.shape(encoded)[0]]
    return tf.concat([earlier, encoded], 0, name=steps.JOINED_WINDOWS)


@op("hubWindows")
def windows(call: NodeCall) -> Any:
    """What `encode` gives for the windows of some texts. It gets a few at a time, which bounds its memory."""
    ids, mask, encode = call["ids"], call["mask"], call["encode"]
    shape = [None, call["width"]]
    if call.context.has_hub_steps:
        return _after_earlier_windows(ids, tf.ensure_shape(encode(ids, mask), shape))
    size = tf.maximum(_TOKENS_IN_BATCH // tf.shape(ids)[1], 1)
    count = (tf.shape(ids)[0] + size - 1) // size

    def advance(batch: Any, results: Any) -> tuple[Any, Any]:
        rows = slice(batch * size, (batch + 1) * size)
        return batch + 1, results.write(batch, encode(ids[rows], mask[rows]))

    empty = tf.TensorArray(tf.float32, count, infer_shape=False, element_shape=shape)
    _, results = tf.while_loop(lambda batch, _: batch < count, advance, (0, empty), parallel_iterations=1)
    return tf.ensure_shape(results.concat(), shape)


def _read(resize: Resizing, content: bytes, index: int) -> np.ndarray:
    try:
        return resize.of_file(content)
    except UnreadableImage as error:
        # ts/data/streams.ts digs this out of TensorFlow's error.
        message = base64.urlsafe_b64encode(f"Image {index} {error}".encode()).decode()
        raise ValueError(f"tensorhelm input error INVALID_FILE {message}") from None


@op("hubImages")
def images(call: NodeCall) -> Any:
    """From a batch of files' bytes, or of pixels from 0 to 255."""
    settings = {key: call[key] for key in ("to", "size", "resample", "roundsToEven") if call.get(key) is not None}
    resize, given = Resizing(**settings), tf.convert_to_tensor(call["images"])
    shape = [*resize.size, 3]
    if given.dtype != tf.string and given.shape.rank not in (None, 4):
        raise ValueError(f"it takes pixels as [batch, height, width, channels], but got {given.shape}.")

    def resize_all(batch: np.ndarray, _settings: bytes) -> np.ndarray:
        are_files = batch.dtype == object
        resized = [_read(resize, image, index) if are_files else resize(image) for index, image in enumerate(batch)]
        return np.array(resized, np.uint8).reshape([-1, *shape])

    batch = _strings(given, "the bytes of image files") if given.dtype == tf.string else given
    inputs = [batch, tf.constant(steps.write_step(steps.RESIZE_IMAGES, settings))]
    return _in_python(resize_all, inputs, tf.TensorSpec([None, *shape], tf.uint8))[0]

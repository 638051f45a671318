"""From the bytes of an image file to pixels."""

import base64
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.image_formats import UnreadableImage, read_ids, read_pixels
from tensorhelm.graph.hub.images import Resizing


def decode_image(content: Any, name: Any, size: Sequence[int] | None, fit: str, channels: int) -> Any:
    """Upright float32 pixels from 0 to 255, eagerly or in a graph. `name` is what an error calls the image."""
    return _finish(_read(read_pixels, content, name), size, fit, channels)


def decode_masked(strings: Sequence[Any], size: Sequence[int] | None, fit: str, channels: int) -> tuple[Any, Any]:
    """An image and its mask, from the content and the name of each."""
    pixels = _read(read_pixels, *strings[:2])

    def read(content: bytes, shape: Any) -> Any:
        ids = read_ids(content)
        (height, width), (rows, columns) = map(int, shape[:2]), ids.shape[:2]
        # A mask may be stored at another scale, each side rounded.
        is_scaled = size and abs(height * columns - width * rows) <= max(height + width, rows + columns) / 2
        if (height, width) != (rows, columns) and not is_scaled:
            raise UnreadableImage(f"is {columns} x {rows}, but its image is {width} x {height}. Make them alike.")
        return ids

    mask = tf.ensure_shape(_read(read, strings[2], strings[3], tf.shape(pixels), dtype=tf.int32), [None, None, 1])
    mask = tf.image.resize(_framed(mask, size, fit), size, "nearest") if size else mask
    return _finish(pixels, size, fit, channels), mask


def _finish(pixels: Any, size: Sequence[int] | None, fit: str, channels: int) -> Any:
    pixels = tf.ensure_shape(pixels, [None] * 3)
    count = tf.shape(pixels)[2]

    def converted(image: Any) -> Any:
        image = tf.cond(tf.equal(count, channels), lambda: image, lambda: _to_channels(image, channels))
        return tf.ensure_shape(image, [None, None, channels])

    if not size:
        return converted(tf.cast(pixels, tf.float32))
    # A photo as floats is huge. Where no alpha plays a part, it can be resized as bytes.
    return tf.cond(
        (count % 2 == 1) & (channels != 4),
        lambda: converted(_to_size(pixels, size, fit)),
        lambda: _to_size(converted(tf.cast(pixels, tf.float32)), size, fit),
    )


def decode_resized(content: Any, name: Any, resizing: Resizing) -> Any:
    """The uint8 pixels that a model of the hub takes."""
    return tf.ensure_shape(_read(resizing.of_file, content, name), [*resizing.size, 3])


def _read(read: Callable[..., Any], content: Any, name: Any, *others: Any, dtype: Any = tf.uint8) -> Any:
    strings = [tf.convert_to_tensor(content), tf.convert_to_tensor(name)]
    return tf.numpy_function(lambda *given: _read_named(read, given[:2], given[2:]), [*strings, *others], dtype)


def _read_named(read: Callable[..., Any], strings: Sequence[Any], others: Sequence[Any]) -> Any:
    # A graph gives bytes, and an eager call gives arrays that hold them.
    content, name = (np.asarray(string, object).item() for string in strings)
    try:
        return read(content, *others)
    except UnreadableImage as error:
        # TensorFlow wraps and trims an exception from inside a graph. Node's connection digs this out again.
        message = base64.urlsafe_b64encode(name + f" {error}".encode()).decode()
        raise ValueError(f"tensorhelm input error INVALID_FILE {message}") from None


def _to_channels(pixels: Any, wanted: int) -> Any:
    """From grey or colour, with or without alpha."""
    count = tf.shape(pixels)[2]
    colour = tf.gather(pixels, tf.where(count < 3, [0, 0, 0], [0, 1, 2]), axis=2)
    last = pixels[..., -1:]
    alpha = tf.where(count % 2 == 0, last, 255.0)
    if wanted == 4:
        return tf.concat([colour, alpha], axis=2)
    # The colour under a transparent pixel is arbitrary, and often the same black as the drawing.
    shown = colour * (alpha / 255.0) + (255.0 - alpha)
    return shown if wanted == 3 else tf.where(count < 3, shown[..., :1], tf.image.rgb_to_grayscale(shown))


def _framed(image: Any, size: Sequence[int], fit: str) -> Any:
    own = tf.cast(tf.shape(image)[:2], tf.float32)
    if fit != "stretch":
        # The part of the image, or of its surroundings, that has the proportions of `size`.
        scale = (tf.reduce_min if fit == "crop" else tf.reduce_max)(own / size)
        frame = tf.maximum(tf.cast(tf.round(scale * tf.constant(size, tf.float32)), tf.int32), 1)
        image = tf.image.resize_with_crop_or_pad(image, frame[0], frame[1])
    return image


def _to_size(image: Any, size: Sequence[int], fit: str) -> Any:
    return tf.clip_by_value(tf.image.resize(_framed(image, size, fit), size, antialias=True), 0.0, 255.0)

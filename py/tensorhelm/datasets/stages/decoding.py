"""Stages that decode bytes from files. Their input's elements start with the bytes and with their place in words."""

import base64
from collections.abc import Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.datasets.pipeline import Packed, Stage, stage
from tensorhelm.errors import essence


def _bad_file(message: str) -> Exception:
    # TensorFlow wraps and trims an exception from inside a pipeline. ts/data/streams.ts digs this out again.
    return ValueError(f"tensorhelm input error INVALID_FILE {base64.urlsafe_b64encode(message.encode()).decode()}")


def _decode_image(content: bytes, place: bytes) -> Any:
    try:
        return tf.io.decode_image(content, expand_animations=False).numpy()
    except tf.errors.OpError as error:
        raise _bad_file(f"{place.decode()} is a damaged image ({essence(error)}). Mend it or remove it.") from None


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


def _to_size(image: Any, size: Sequence[int], fit: str) -> Any:
    own = tf.cast(tf.shape(image)[:2], tf.float32)
    if fit != "stretch":
        # The part of the image, or of its surroundings, that has the proportions of `size`.
        scale = (tf.reduce_min if fit == "crop" else tf.reduce_max)(own / size)
        frame = tf.maximum(tf.cast(tf.round(scale * tf.constant(size, tf.float32)), tf.int32), 1)
        image = tf.image.resize_with_crop_or_pad(image, frame[0], frame[1])
    return tf.clip_by_value(tf.image.resize(image, size, antialias=True), 0.0, 255.0)


@stage("decodeImages")
def decode_images(step: Stage) -> Any:
    size, channels = step.args.get("size"), int(step.args["channels"])

    def decode(content: Any, place: Any, *others: Any) -> tuple[Any, ...]:
        # The op alone would not say which file is damaged.
        pixels = tf.ensure_shape(tf.numpy_function(_decode_image, [content, place], tf.uint8), [None] * 3)
        image = tf.ensure_shape(_to_channels(tf.cast(pixels, tf.float32), channels), [None, None, channels])
        return (_to_size(image, size, step.args["fit"]) if size else image, *others)

    return Packed(step.input(), decode, takes_batches=False)


def _feature(spec: dict[str, Any]) -> Any:
    dtype, shape, default = tf.as_dtype(spec["dtype"]), spec.get("shape", []), spec.get("default")
    if spec.get("sparse"):
        return tf.io.VarLenFeature(dtype)
    if shape and shape[0] is None:
        return tf.io.FixedLenSequenceFeature(shape[1:], dtype, allow_missing=True)
    filled = None if default is None else tf.constant(int(default) if dtype.is_integer else default, dtype, shape)
    return tf.io.FixedLenFeature(shape, dtype, filled)


@stage("parseExamples")
def parse_examples(step: Stage) -> Any:
    features = {spec["key"]: _feature(spec) for spec in step.args["features"]}

    def parse(records: Any, places: Any) -> tuple[Any, ...]:
        # The op puts the place of a record that does not fit into its message.
        parsed = tf.io.parse_example(records, features, places)
        return tuple(parsed[key] for key in features)

    # Parsing a batch would pad sequences, which is for paddedBatch to do.
    has_sequences = any(isinstance(feature, tf.io.FixedLenSequenceFeature) for feature in features.values())
    return Packed(step.input(), parse, takes_batches=not has_sequences)

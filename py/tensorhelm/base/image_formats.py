"""Reads image files with Pillow, which releases the GIL as it decodes.

TensorFlow's decoders ignore the orientation, and give wrong pixels for some kinds of BMP, GIF and WebP.
"""

import importlib.util
import io
import sys
from collections.abc import Callable
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import essence

HAS_PILLOW = importlib.util.find_spec("PIL") is not None
if HAS_PILLOW:
    from PIL import Image, UnidentifiedImageError

# Those that ts/data/readers/image-files.ts tells by their first bytes. Pillow reads some others by running programs.
_FORMATS = ("JPEG", "PNG", "GIF", "BMP", "WEBP", "TIFF", "AVIF", "JPEG2000", "PPM", "QOI", "PSD")
_STRIP_ROWS = 256
_ORIENTATION_TAG = 0x0112
# The member of Image.Transpose that undoes each EXIF orientation.
_UPRIGHT = {
    2: "FLIP_LEFT_RIGHT", 3: "ROTATE_180", 4: "FLIP_TOP_BOTTOM", 5: "TRANSPOSE",
    6: "ROTATE_270", 7: "TRANSVERSE", 8: "ROTATE_90",
}  # fmt: skip


class UnreadableImage(Exception):
    """Its message goes on from the image's name."""


def _damaged(reason: str) -> UnreadableImage:
    return UnreadableImage(f"is a damaged image ({reason}). Mend it or remove it.")


def read_pixels(content: bytes) -> np.ndarray:
    """The first frame, upright, as uint8 [height, width, channels]: grey or colour, with or without alpha."""
    if not HAS_PILLOW:
        return _read_without_pillow(content)
    image = read_image(content)
    pixels = np.empty((image.height, image.width, len(image.mode)), np.uint8)
    # Pillow's own conversion holds two more copies of the whole image.
    for top in range(0, image.height, _STRIP_ROWS):
        strip = image.crop((0, top, image.width, min(top + _STRIP_ROWS, image.height)))
        pixels[top : top + _STRIP_ROWS] = np.atleast_3d(strip)
    return pixels


def read_image(content: bytes, convert: Callable[[Any], Any] | None = None) -> Any:
    """The same as an image of Pillow's, in the mode L, LA, RGB or RGBA, or as `convert` makes it."""
    try:
        image: Any = Image.open(io.BytesIO(content), formats=_FORMATS)
        if not convert and (image.mode == "F" or (image.mode == "I" and image.format == "TIFF")):
            raise UnreadableImage("has signed or 32-bit pixels, whose range is unknown. Save it with 8 or 16 bits.")
        image.load()
        if turn := _UPRIGHT.get(_orientation(image)):
            image = image.transpose(Image.Transpose[turn])
        return (convert or _to_bytes)(image)
    except UnidentifiedImageError:
        raise _damaged("its format is unknown, or its header is broken") from None
    except Image.DecompressionBombError as error:
        raise UnreadableImage(f"has too many pixels. Scale it down or remove it. {error}") from None
    except (MemoryError, UnreadableImage):
        raise
    # Pillow's parsers raise errors of many classes.
    except Exception as error:
        raise _damaged(essence(error)) from None


def read_ids(content: bytes) -> np.ndarray:
    """A mask as int32 [height, width, 1]: the indexes into its palette, or its grey values as they are stored."""
    if not HAS_PILLOW:
        raise _needs_pillow()
    mode, values = read_image(content, lambda image: (image.mode, np.atleast_3d(image)))
    ids: np.ndarray = values[..., :1].astype(np.int32)
    if content.startswith(b"\xff\xd8\xff") or (values[..., : 3 if len(mode) > 2 else 1] != ids).any():
        raise UnreadableImage("is a JPEG or has colours, so it holds no class ids. Save it as a grey or palette PNG.")
    return ids


def _needs_pillow() -> UnreadableImage:
    return UnreadableImage(f"can only be read with Pillow. Install it with: {sys.executable} -m pip install pillow")


def _orientation(image: Any) -> Any:
    try:
        return image.getexif().get(_ORIENTATION_TAG)
    except Exception:
        # Broken metadata beside sound pixels is common, and viewers show such a file as it is stored.
        return None


def _to_bytes(image: Any) -> Any:
    transparent = image.info.get("transparency")
    if image.mode.startswith("I"):
        # Pillow keeps the high byte of 16-bit colour, but its conversion of 16-bit grey turns nearly all of it white.
        deep = np.asarray(image)
        grey = (deep >> 8).astype(np.uint8)
        return Image.fromarray(
            grey if transparent is None else np.dstack([grey, (deep != transparent) * np.uint8(255)])
        )
    has_alpha = transparent is not None or "A" in image.mode or (image.mode == "P" and image.palette.mode == "RGBA")
    mode = ("L" if image.mode in ("1", "L", "LA") else "RGB") + "A" * has_alpha
    return image if image.mode == mode else image.convert(mode)


def _read_without_pillow(content: bytes) -> np.ndarray:
    """An interpreter of the user's own may lack it. TensorFlow is right on a JPEG or PNG with no metadata to heed."""
    is_jpeg = content.startswith(b"\xff\xd8\xff")
    marks = (b"Exif\0", b"eXIf", b"profile type exif", b"tiff:Orientation", b"tRNS")
    if not (is_jpeg or content.startswith(b"\x89PNG")) or any(mark in content for mark in marks):
        raise _needs_pillow()
    try:
        pixels = tf.io.decode_jpeg(content, dct_method="INTEGER_ACCURATE") if is_jpeg else tf.io.decode_png(content)
    except tf.errors.OpError as error:
        raise _damaged(essence(error)) from None
    return np.asarray(pixels)

"""Brings an image to a model's size with Pillow, as transformers does. TensorFlow's filters round differently."""

import sys
from dataclasses import dataclass
from typing import Any

import numpy as np

from tensorhelm.base.errors import TensorhelmError
from tensorhelm.base.image_formats import HAS_PILLOW, read_image

if HAS_PILLOW:
    from PIL import Image

# Resizing a thin strip by its shorter side would take more memory than any machine has.
MAX_RESIZED_PIXELS = 1 << 26


def to_colour(pixels: np.ndarray) -> np.ndarray:
    """From grey or colour, with or without alpha. What is transparent becomes white, as in `fromImageFolder`."""
    count = pixels.shape[2]
    colour = pixels[..., [0, 0, 0] if count < 3 else [0, 1, 2]]
    if count % 2 == 0:
        alpha = pixels[..., -1:].astype(np.float32)
        colour = colour * (alpha / 255) + (255 - alpha)
    return colour if colour.dtype == np.uint8 else np.clip(np.rint(colour), 0, 255).astype(np.uint8)


@dataclass(frozen=True)
class Resizing:
    # The height and the width, or the length of the shorter side.
    to: list[int] | int
    # The height and the width of the part in the middle that is kept.
    size: list[int]
    # One of Pillow's filters, by its number.
    resample: int
    # Where the crop can't lie in the very middle, it starts at the even pixel, as in timm. Node gives the name.
    roundsToEven: bool = False

    def __post_init__(self) -> None:
        if not HAS_PILLOW:
            message = f"An image model of the hub needs Pillow. Install it with: {sys.executable} -m pip install pillow"
            raise TensorhelmError("PYTHON_UNSUITABLE", message)

    def __call__(self, pixels: np.ndarray) -> np.ndarray:
        return self._resize(Image.fromarray(to_colour(pixels)))

    def of_file(self, content: bytes) -> np.ndarray:
        """A photo stays in Pillow until it is small. JPEG's own shrinking would give other pixels than the runtime."""
        image = read_image(content)
        return self._resize(image) if image.mode == "RGB" else self(np.atleast_3d(image))

    def _resize(self, image: Any) -> np.ndarray:
        own = (image.height, image.width)
        height, width = [int(self.to * side / min(own)) for side in own] if isinstance(self.to, int) else self.to
        halves = ((height - self.size[0]) / 2, (width - self.size[1]) / 2)
        top, left = (round(half) if self.roundsToEven else int(half) for half in halves)
        box = (left, top, left + self.size[1], top + self.size[0])
        if max(height, own[0]) * width <= MAX_RESIZED_PIXELS:
            # Each pass rounds. Pillow 13 chooses their order by the sizes, where earlier ones begin with the width.
            narrowed = image.resize((width, own[0]), self.resample)
            return np.asarray(narrowed.resize((width, height), self.resample).crop(box))
        x, y = own[1] / width, own[0] / height
        part = (box[0] * x, box[1] * y, box[2] * x, box[3] * y)
        return np.asarray(image.resize((self.size[1], self.size[0]), self.resample, part))

import base64
import io
import struct
import zlib

import numpy as np
import pytest
import tensorflow as tf
from PIL import Image, ImageOps

from tensorhelm.base import image_formats
from tensorhelm.datasets.images import decode_image

PIXELS = np.random.default_rng(0).integers(0, 256, (6, 10, 4), np.uint8)
PICTURE = Image.fromarray(PIXELS)
OTHER_FRAME = {"save_all": True, "append_images": [ImageOps.flip(PICTURE)]}


def decode(content, channels=4):
    return decode_image(content, "photo.x", None, "stretch", channels).numpy()


def refusal(content):
    with pytest.raises((ValueError, tf.errors.OpError)) as caught:
        decode(content)
    return base64.urlsafe_b64decode(str(caught.value).split("INVALID_FILE ")[1].split()[0]).decode()


def saved(image, kind, **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def png(samples, colour_type, *extra):
    """16 bits for each sample, which Pillow can't write."""
    header = struct.pack(">IIBBBBB", samples.shape[1], samples.shape[0], 16, colour_type, 0, 0, 0)
    data = zlib.compress(b"".join(b"\0" + row.astype(">u2").tobytes() for row in samples))
    chunks = [b"IHDR" + header, *extra, b"IDAT" + data, b"IEND"]
    framed = (struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed)


def bmp(width, height, bits, compression, table, data):
    header = struct.pack("<IiiHHIIiiII", 40, width, height, 1, bits, compression, len(data), 0, 0, len(table) // 4, 0)
    start = 54 + len(table)
    return b"BM" + struct.pack("<III", start + len(data), 0, start) + header + table + data


@pytest.mark.parametrize(
    ("kind", "mode", "options"),
    [
        *[("PNG", mode, {}) for mode in ("1", "L", "LA", "P", "RGB", "RGBA")],
        ("PNG", "L", {"transparency": PICTURE.convert("L").getpixel((0, 0))}),
        ("PNG", "RGB", {"transparency": tuple(PIXELS[0, 0, :3].tolist())}),
        ("PNG", "RGBA", OTHER_FRAME),
        *[("BMP", mode, {}) for mode in ("1", "L", "P", "RGB", "RGBA")],
        *[("JPEG", mode, {}) for mode in ("L", "RGB", "CMYK")],
        ("JPEG", "RGB", {"progressive": True}),
        ("MPO", "RGB", {"save_all": True, "append_images": [PICTURE.convert("RGB")]}),
        ("GIF", "L", {}),
        ("GIF", "RGBA", OTHER_FRAME),
        ("TIFF", "RGBA", {"compression": "tiff_lzw"}),
        ("TIFF", "CMYK", {}),
        ("AVIF", "RGB", {}),
        ("JPEG2000", "RGB", {}),
        ("PPM", "L", {}),
        ("QOI", "RGBA", {}),
        ("WEBP", "RGB", {}),
        ("WEBP", "RGBA", {"lossless": True}),
        ("WEBP", "RGBA", OTHER_FRAME),
    ],
)
def test_each_kind_of_file_gives_the_first_frame_as_pillow_does(kind, mode, options):
    content = saved(PICTURE.convert(mode), kind, **options)
    expected = np.asarray(Image.open(io.BytesIO(content)).convert("RGBA")).astype(float)
    np.testing.assert_array_equal(decode(content), expected)
    opacity = expected[..., 3:] / 255
    np.testing.assert_allclose(decode(content, 3), expected[..., :3] * opacity + 255 * (1 - opacity), atol=1e-3)


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP"])
def test_every_orientation_is_turned_upright(kind):
    stored = decode(saved(PICTURE.convert("RGB"), kind))
    across = stored.swapaxes(0, 1)
    upright = [stored, stored[:, ::-1], stored[::-1, ::-1], stored[::-1]]
    upright += [across, across[:, ::-1], across[::-1, ::-1], across[::-1]]
    for orientation, expected in [*enumerate(upright, 1), (0, stored), (9, stored)]:
        exif = Image.Exif()
        exif[0x0112] = orientation
        np.testing.assert_array_equal(decode(saved(PICTURE.convert("RGB"), kind, exif=exif)), expected)
    np.testing.assert_array_equal(decode(saved(PICTURE.convert("RGB"), kind, exif=b"Exif\0\0broken")), stored)


@pytest.mark.parametrize(("colour_type", "bands"), [(0, [0]), (4, [0, 3]), (2, [0, 1, 2]), (6, [0, 1, 2, 3])])
def test_16_bits_are_scaled_to_8(colour_type, bands):
    expected = PIXELS[..., [0, 1, 2, 3] if len(bands) > 2 else [0, 0, 0, 3]].copy()
    expected[..., 3] = expected[..., 3] if 3 in bands else 255
    np.testing.assert_array_equal(decode(png(PIXELS[..., bands].astype(int) * 257, colour_type)), expected)


def test_a_tiff_is_turned_once_and_its_depth_is_scaled_or_refused():
    stored = decode(saved(PICTURE, "TIFF"))
    np.testing.assert_array_equal(decode(saved(PICTURE, "TIFF", tiffinfo={0x0112: 6})), np.rot90(stored, -1))
    deep = np.array([[0x1234, 0xFFFF]], np.uint16)
    for kind in ("TIFF", "PPM"):
        assert decode(saved(Image.fromarray(deep), kind), 1).tolist() == [[[0x12], [0xFF]]]
    for dtype in (np.float32, np.int32):
        assert "range is unknown" in refusal(saved(Image.fromarray(deep.astype(dtype)), "TIFF"))


def test_one_16_bit_grey_can_be_transparent():
    content = png(np.array([[0x1234, 0x1235]]), 0, b"tRNS\x12\x34")
    assert decode(content).tolist() == [[[18, 18, 18, 0], [18, 18, 18, 255]]]


def test_packed_compressed_and_top_down_bmp():
    red, blue, table = [255, 0, 0], [0, 0, 255], bytes([0, 0, 255, 0, 255, 0, 0, 0])
    for content in [
        bmp(1, 2, 4, 0, table, b"\x10\0\0\0" + b"\0\0\0\0"),
        bmp(1, -2, 8, 0, table, b"\0\0\0\0" + b"\1\0\0\0"),
        bmp(1, 2, 8, 1, table, b"\1\1\0\0" + b"\1\0\0\1"),
        bmp(1, 2, 16, 0, b"", b"\x1f\0\0\0" + b"\0\x7c\0\0"),
    ]:
        assert decode(content, 3).tolist() == [[red], [blue]]


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "GIF", "BMP", "WEBP"])
def test_a_file_that_is_cut_short_is_named(kind):
    content = saved(PICTURE.convert("RGB").resize((64, 64)), kind)
    for end in (5, len(content) * 3 // 4):
        assert refusal(content[:end]).startswith("photo.x is a damaged image")


def test_without_pillow_only_plain_files_are_read(monkeypatch):
    plain = [saved(PICTURE, "PNG"), saved(PICTURE.convert("RGB"), "JPEG")]
    expected = [decode(content) for content in plain]
    monkeypatch.setattr(image_formats, "HAS_PILLOW", False)
    np.testing.assert_array_equal([decode(content) for content in plain], expected)
    exif = Image.Exif()
    exif[0x0112] = 6
    for content in (saved(PICTURE, "BMP"), saved(PICTURE.convert("RGB"), "JPEG", exif=exif)):
        assert "pip install pillow" in refusal(content)

"""Writes test/fixtures/turned: one picture, stored askew, with each kind of metadata that says how to turn it back."""

from pathlib import Path

from PIL import Image, PngImagePlugin

FIXTURES = Path(__file__).parents[1] / "fixtures"
PICTURE = Image.open(FIXTURES / "hub" / "wide.png").resize((32, 16))
TURNS = Image.Transpose
# What a camera does to the picture, for each orientation of EXIF.
ASKEW = {
    2: TURNS.FLIP_LEFT_RIGHT, 3: TURNS.ROTATE_180, 4: TURNS.FLIP_TOP_BOTTOM, 5: TURNS.TRANSPOSE,
    6: TURNS.ROTATE_90, 7: TURNS.TRANSVERSE, 8: TURNS.ROTATE_270,
}  # fmt: skip


def exif(orientation=None, endian=">"):
    tags = Image.Exif()
    tags.endian = endian
    tags.update({0x010F: "A maker"} | ({0x0112: orientation} if orientation else {}))
    return tags.tobytes()


def xmp(orientation):
    return f'<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:Description tiff:Orientation="{orientation}"/></x:xmpmeta>'


def png_text(method, key, text, **options):
    info = PngImagePlugin.PngInfo()
    getattr(info, method)(key, text, **options)
    return info


def save(name, orientation, **options):
    PICTURE.transpose(ASKEW[orientation]).save(FIXTURES / "turned" / name, quality=95, subsampling=0, **options)


save("exif.jpg", 6, exif=exif(6))
save("xmp.jpg", 8, xmp=xmp(8).encode())
save("xmp-beside-exif.jpg", 5, exif=exif(), xmp=b"<tiff:Orientation>5</tiff:Orientation>")
save("exif-over-xmp.jpg", 3, exif=exif(3, "<"), xmp=xmp(6).encode())
save("exif.webp", 6, exif=exif(6), lossless=True)
save("xmp.webp", 7, xmp=xmp(7).encode(), lossless=True)
save("exif.png", 8, exif=exif(8))
save("xmp.png", 2, pnginfo=png_text("add_itxt", "XML:com.adobe.xmp", xmp(2)))
save("compressed-xmp.png", 4, pnginfo=png_text("add_itxt", "XML:com.adobe.xmp", xmp(4), zip=True))
profile = f"\nexif\n{len(exif(6))}\n{exif(6).hex()}\n"
save("profile.png", 6, pnginfo=png_text("add_text", "Raw profile type exif", profile, zip=True))
for name, tags in {"tag.tiff": {0x0112: 6}, "xmp.tiff": {700: xmp(6).encode()}}.items():
    PICTURE.transpose(ASKEW[6]).save(FIXTURES / "turned" / name, tiffinfo=tags)
PICTURE.save(FIXTURES / "turned" / "upright.png")

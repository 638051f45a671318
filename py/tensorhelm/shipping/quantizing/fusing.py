"""What a transformer needs beside integer products: quick forms of the ops between them, and an exact softmax."""

import itertools
import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from tensorhelm.shipping.quantizing.editing import Editor, attribute

# An op with the patterns of its inputs, the value of a constant, or a name for any tensor.
Pattern = tuple[Any, ...] | float | list[int] | str

_CENTERED = ("Sub", "x", ("ReduceMean", "x", "axes"))
_VARIANCE = ("ReduceMean", ("Mul", _CENTERED, _CENTERED), "axes")
_FACTOR = ("Reciprocal", ("Sqrt", ("Add", _VARIANCE, "epsilon")))
_NORMALIZATION = ("Add", ("Mul", _CENTERED, ("Mul", _FACTOR, "scale")), "offset")
_GELU = ("Mul", ("Mul", ("Add", ("Erf", ("Mul", "x", math.sqrt(0.5))), 1.0), 0.5), "x")
_SIZES = ("Cast", ("Shape", "x"))
_BATCH_AND_LENGTH = (("Slice", _SIZES, [0], [1], [0]), ("Slice", _SIZES, [1], [2], [0]))
_REGROUPINGS = [
    ("Reshape", "x", ("Cast", ("Concat", *_BATCH_AND_LENGTH, *sizes))) for sizes in (["width"], ["heads", "width"])
]
# The most floats in a processor's register.
_LANES = 16


def _match(editor: Editor, pattern: Pattern, name: str, found: dict[str, str]) -> dict[str, str] | None:
    if isinstance(pattern, str):
        return {**found, pattern: name} if found.get(pattern, name) == name else None
    if not isinstance(pattern, tuple):
        value = np.asarray(pattern, np.float32)
        return found if name in editor.constants and np.array_equal(editor.value(name), value) else None
    node = editor.makers.get(name)
    if (
        not node
        or (node.op_type, len(node.input)) != (pattern[0], len(pattern) - 1)
        or not attribute(node, "keepdims", 1)
    ):
        return None
    for inputs in itertools.permutations(node.input) if node.op_type in ("Add", "Mul") else [node.input]:
        more: dict[str, str] | None = found
        for inner, source in zip(pattern[1:], inputs, strict=True):
            more = None if more is None else _match(editor, inner, source, more)
        if more is not None:
            return more
    return None


def _matches(editor: Editor, pattern: Pattern) -> Iterator[tuple[str, dict[str, str]]]:
    return ((name, found) for name in editor.makers if (found := _match(editor, pattern, name, {})))


def fuse_normalizations(editor: Editor) -> None:
    for name, found in _matches(editor, _NORMALIZATION):
        names = [found[key] for key in ("axes", "epsilon", "scale", "offset")]
        if not all(each in editor.constants for each in names):
            continue
        axes, epsilon, scale, offset = map(editor.value, names)
        if (
            axes.tolist() == [-1]
            and epsilon.size == 1
            and scale.ndim == offset.ndim == 1
            and scale.size == offset.size > 1
        ):
            editor.add("LayerNormalization", found["x"], found["scale"], found["offset"], epsilon=epsilon.item())
            editor.replace(name)


def fuse_gelus(editor: Editor) -> None:
    """ONNX Runtime has one kernel for these ops, but only in this order."""
    for name, found in _matches(editor, _GELU):
        erf = editor.add("Erf", editor.add("Div", found["x"], editor.constant(math.sqrt(2))))
        editor.add(
            "Mul", editor.add("Mul", found["x"], editor.add("Add", erf, editor.constant(1))), editor.constant(0.5)
        )
        editor.replace(name)


def shorten_reshapes(editor: Editor) -> None:
    """In a short text, it takes time to compute the sizes by which attention splits and joins its heads."""
    for name, found in (match for pattern in _REGROUPINGS for match in _matches(editor, pattern)):
        sizes = [found[key] for key in ("heads", "width") if key in found]
        if all(size in editor.constants and (editor.value(size) > 0).all() for size in sizes):
            # A zero stands for the size that the axis has.
            shape = np.concatenate([[0, 0], *map(editor.value, sizes)])
            editor.add("Reshape", found["x"], editor.constant(shape, np.int64))
            editor.replace(name)


def pad_softmaxes(editor: Editor) -> None:
    """The values after the last full register are summed in another order, so a batch's padding would change a row's
    last bits, and those the integers that it is rounded to. With every length padded alike, there are no such values.
    """
    zero, last, lanes = (editor.constant([value], np.int64) for value in (0, -1, _LANES))
    for node in editor.nodes:
        if node.op_type == "Softmax" and attribute(node, "axis", -1) == -1:
            length = editor.add("Shape", node.input[0], start=-1)
            sides = editor.add("Concat", zero, editor.add("Mod", editor.add("Neg", length), lanes), axis=0)
            padded = editor.add("Pad", node.input[0], sides, editor.constant(-np.inf), last)
            editor.add("Slice", editor.add("Softmax", padded), zero, length, last)
            editor.replace(node.output[0])

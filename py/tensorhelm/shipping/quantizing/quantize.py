"""Two ways to an 8-bit model. Neither looks at data, and in neither does a row take a scale from its batch."""

import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tensorhelm.shipping.quantizing.editing import Editor, attribute
from tensorhelm.shipping.quantizing.fusing import fuse_gelus, fuse_normalizations, pad_softmaxes, shorten_reshapes
from tensorhelm.shipping.quantizing.rounding import LARGEST, round_for_products, round_weights
from tensorhelm.shipping.quantizing.weights import find_weights

# For a smaller matrix, or a smaller model, rounding the rows takes about as long as it saves.
_LEAST_SIDE = 128
_LEAST_PRODUCT_WEIGHTS = 1_000_000
_SHARE_IN_16_BITS = 0.02


@dataclass(frozen=True)
class Quantized:
    model: bytes
    weights: int
    has_integer_products: bool


def _size(editor: Editor, names: Sequence[str]) -> int:
    return sum(math.prod(editor.constants[name].dims) for name in names)


def _is_embedding(editor: Editor, name: str) -> bool:
    return all(node.op_type == "Gather" and attribute(node, "axis", 0) == 0 for node, _ in editor.uses[name])


def _is_plain_product(node: Any, place: int) -> bool:
    defaults = {"alpha": 1, "beta": 1, "transA": 0, "transB": 0}
    is_plain = all(attribute(node, key, value) == value for key, value in defaults.items())
    return node.op_type in ("MatMul", "Gemm") and place == 1 and is_plain


def _for_integer_products(editor: Editor, weights: Sequence[str]) -> list[str]:
    """None, unless they are most of the model's work, as in a transformer."""
    matrices = [
        name
        for name in weights
        if len(shape := editor.constants[name].dims) == 2 and min(shape) >= _LEAST_SIDE
        if all(_is_plain_product(*use) for use in editor.uses[name])
    ]
    multiplied = _size(editor, [name for name in weights if not _is_embedding(editor, name)])
    return matrices if _size(editor, matrices) >= max(multiplied / 2, _LEAST_PRODUCT_WEIGHTS) else []


def _smallest(editor: Editor, kernels: Sequence[str]) -> list[str]:
    """They cost little in 16 bits. In 8, the first layers of a ResNet make most of its error."""
    names = sorted(kernels, key=lambda name: _size(editor, [name]))
    totals = itertools.accumulate(_size(editor, [name]) for name in names)
    room = _SHARE_IN_16_BITS * _size(editor, names)
    return [name for name, total in zip(names, totals, strict=True) if total <= room]


def _store(editor: Editor, name: str, dtype: type[np.signedinteger]) -> None:
    """ONNX Runtime makes floats of them once, as it opens the model. It would run a DequantizeLinear in each call."""
    integers, scales = round_weights(editor.value(name), dtype)
    value = editor.to_float(editor.constant(integers, dtype))
    for scale in scales:
        value = editor.add("Mul", value, editor.constant(scale))
    editor.replace(name)


def _store_embedding(editor: Editor, name: str) -> None:
    """Only the rows that are looked up become floats."""
    integers, scales = round_weights(editor.value(name))
    table = editor.constant(integers, np.int8)
    factors = [(editor.constant(scale if len(scale) > 1 else scale[0]), len(scale) > 1) for scale in scales]
    for node, _ in editor.uses[name]:
        ids = node.input[1]
        value = editor.to_float(editor.add("Gather", table, ids))
        for factor, is_by_row in factors:
            value = editor.add("Mul", value, editor.add("Gather", factor, ids) if is_by_row else factor)
        editor.replace(node.output[0])


def _multiply_integers(editor: Editor, matrices: Sequence[str]) -> None:
    last_axis = editor.constant([-1], np.int64)
    step, middle = editor.constant(1 / LARGEST), editor.constant(128, np.uint8)
    for name in matrices:
        integers, scales = round_for_products(editor.value(name))
        matrix, factors = editor.constant(integers, np.int8), editor.constant(scales / LARGEST)
        for node, _ in editor.uses[name]:
            # Where several products take the same rows, ONNX Runtime merges these nodes.
            rows, _, *bias = node.input
            largest = editor.add("ReduceMax", editor.add("Abs", rows), last_axis)
            # A row of zeros is rounded to any integers, whose product is then multiplied by zero.
            rounded = editor.add("QuantizeLinear", editor.add("Div", rows, largest), step, middle)
            product = editor.to_float(editor.add("MatMulInteger", rounded, matrix, middle))
            value = editor.add("Mul", editor.add("Mul", product, factors), largest)
            if any(bias):
                editor.add("Add", value, *bias)
            editor.replace(node.output[0])


def quantize(model: bytes, ops: Mapping[str, bool], integer_products: bool) -> Quantized:
    """With `integer_products`, large matrices are also multiplied in 8 bits, which is quicker and less exact."""
    editor = Editor(model)
    weights = [name for name in find_weights(editor, ops) if np.isfinite(editor.value(name)).all()]
    matrices = _for_integer_products(editor, weights) if integer_products else []
    if matrices:
        _multiply_integers(editor, matrices)
        fuse_normalizations(editor)
        fuse_gelus(editor)
        shorten_reshapes(editor)
        pad_softmaxes(editor)
    embeddings = [name for name in weights if _is_embedding(editor, name)]
    for name in embeddings:
        _store_embedding(editor, name)
    kernels = [name for name in weights if name not in matrices and name not in embeddings]
    smallest = _smallest(editor, kernels)
    for name in kernels:
        _store(editor, name, np.int16 if name in smallest else np.int8)
    return Quantized(editor.finish(), _size(editor, weights) - _size(editor, smallest), bool(matrices))

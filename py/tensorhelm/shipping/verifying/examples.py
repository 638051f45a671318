"""Makes inputs that take a model through its cases, from what its graph compares them with."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np
import tensorflow as tf

from tensorhelm.base.protocol.base import Spec
from tensorhelm.graph.hub.steps import RESIZE_IMAGES
from tensorhelm.process.wire.codec import numpy_dtype
from tensorhelm.shipping.steps.hub_steps import made_image, step_of
from tensorhelm.shipping.verifying.records import Feature, parsed_features, to_records

# An input's values are still themselves after these ops, or a function of each by itself.
_CARRYING = re.compile(
    r"Cast|Bitcast|Reshape|ExpandDims|Squeeze|Transpose|(Strided)?Slice|ConcatV2|Pack|Unpack|SplitV?|Select(V2)?"
    r"|EnsureShape|Pad(V2)?|Maximum|Minimum|AddV2|Floor|SparseReorder|SparseToDense|RaggedTensorToTensor"
)
_COMPARING = re.compile(r"(Not)?Equal|(Less|Greater)(Equal)?|(Lower|Upper)Bound")
_TEXTS = [
    *("", " ", "unknown", "Two  Words", " The QUICK brown-fox, isn't it?! ", "tab\tand\nline", "0", "12.5", "NA"),
    *("Ärger ÉTÉ naïve", "İstanbul Straße", "ΟΔΥΣΣΕΥΣ Москва", "東京タワー 서울", "مرحبا\u00a0नमस्ते", "ok👍🏽 “a”—b"),
    *("a longer text that takes the hash through its case for more than sixty-four bytes, and then some more",),
    *("seventeen to thirty-two", "between thirty-three and sixty-four bytes long"),
    *("2024-02-29", "1969-12-31T23:59:59Z", "2021/3/7 4:05 PM", "31.12.1999 12:30 am", "12/31/2030 00:00", "5/6/2007"),
]
_NUMERALS = ["0", "1", "7", "42", "305"]
# The values in one batch, beyond which it has few rows.
_MOST_VALUES = 200_000


@dataclass
class Hints:
    """What the graph says about one input."""

    # Vocabularies, boundaries and other values that it is compared with.
    known: list[np.ndarray] = field(default_factory=list)
    # It is an index into something of this length.
    limit: int | None = None
    is_split: bool = False
    is_numeral: bool = False
    is_image: bool = False
    # The only texts that it takes, if it refuses others.
    texts: list[str] | None = None
    # Where it is tf.Example records, what they hold.
    features: list[tuple[Feature, "Hints"]] = field(default_factory=list)


def hints_for(placeholder: Any, constants: dict[str, np.ndarray]) -> Hints:
    if features := parsed_features(placeholder, constants):
        return Hints(features=[(feature, hints_for(feature.tensor, constants)) for feature in features])
    hints, seen, waiting = Hints(), set(), [placeholder]
    is_text = placeholder.dtype == tf.string

    def note(tensor: Any, by_bits: bool = False) -> None:
        is_table = tensor.op.type == "GatherV2"
        value = constants.get((tensor.op.inputs[0] if is_table else tensor).name)
        if value is not None and value.size and (value.dtype == object) == is_text and value.dtype != bool:
            hints.known.append(value.ravel().view(np.float64) if by_bits and value.dtype == np.int64 else value.ravel())

    has_bits = has_pattern = False
    while waiting:
        tensor = waiting.pop()
        for op in tensor.consumers():
            is_index = op.type in ("GatherV2", "OneHot") and op.inputs[op.type == "GatherV2"] is tensor
            if is_index:
                size = op.inputs[0].shape[:1].num_elements() if op.type == "GatherV2" else op.outputs[0].shape[-1]
                hints.limit = min(filter(None, (size, hints.limit)), default=None)
            elif _COMPARING.fullmatch(op.type):
                for other in op.inputs:
                    note(other, has_bits)
            elif op.type == "Bucketize":
                hints.known.append(np.array(op.get_attr("boundaries") or [0.0]))
            hints.is_image |= (step_of(op, constants) or ("",))[0] == RESIZE_IMAGES
            has_bits |= op.type == "Bitcast"
            has_pattern |= "Regex" in op.type
            hints.is_split |= "Split" in op.type or op.type == "UnicodeDecode"
            hints.is_numeral |= op.type == "StringToNumber" and not has_pattern
            carries = _CARRYING.fullmatch(op.type) or (op.type == "GatherV2" and not is_index)
            if op not in seen:
                seen.add(op)
                is_text_op = is_text and op.type.startswith("Unicode")
                waiting += [t for t in op.outputs if is_text_op or (t.dtype == tf.string if is_text else carries)]
    return hints


@dataclass(frozen=True)
class Recipe:
    rows: int
    # Added to the length of each axis that has no fixed one.
    longer: int = 0
    # Plain values are known ones. Odd ones are also unknown, missing, large or on a boundary.
    values: Literal["plain", "odd", "least"] = "plain"
    is_padded: bool = False
    # Whether the inputs' free axes differ in length, as a query's and a memory's may.
    is_uneven: bool = False
    # Whether the free axes have no length at all, and texts no words.
    is_empty: bool = False


PLAIN = [Recipe(1), Recipe(3, 2), Recipe(64, 1)]
HARD = [
    Recipe(6, 3, is_padded=True),
    Recipe(256, 0, "odd"),
    Recipe(1, 1, "odd"),
    Recipe(2, 0, "least"),
    Recipe(2, 1, is_uneven=True),
    Recipe(2, 9),
    Recipe(2, -4),
]
EMPTY = [Recipe(0), Recipe(1, values="least", is_empty=True)]
# The length of a free axis and what it must be a multiple of, tried in turn until the model takes them.
LENGTHS = [(5, 1), (32, 1), (2, 32), (7, 32)]


def lengths_for(graph: Any, constants: dict[str, np.ndarray]) -> list[tuple[int, int]]:
    """A signal that is shorter than a frame has an empty spectrogram, which would verify nothing."""
    transforms = (op for op in graph.get_operations() if op.type.startswith("RFFT"))
    frame = max((int(np.max(constants.get(op.inputs[1].name, 0))) for op in transforms), default=0)
    return [(3, frame + 1), *LENGTHS] if frame else LENGTHS


class ExampleMaker:
    def __init__(self, specs: Sequence[Spec], hints: Sequence[Hints], may_be_missing: Sequence[int]) -> None:
        """`hints` has one entry for each input, which for a sparse one is about its values."""
        self._inputs = [(spec, hints[place], place in may_be_missing) for place, spec in enumerate(specs)]
        self._random = np.random.default_rng(0)

    def make(self, recipe: Recipe, length: tuple[int, int]) -> list[np.ndarray]:
        """One batch, with a sparse input as its three parts."""
        shapes = [self._shape(spec, recipe, length, place) for place, (spec, _, _) in enumerate(self._inputs)]
        row_values = sum(int(np.prod(shape[1:])) for shape in shapes)
        row_values += _MOST_VALUES * any(hints.is_image for _, hints, _ in self._inputs)
        rows = min(recipe.rows, max(_MOST_VALUES // max(row_values, 1), 3))
        return [
            part
            for (spec, hints, may_be_missing), shape in zip(self._inputs, shapes, strict=True)
            for part in self._input(spec, hints, may_be_missing, recipe, [rows if n < 0 else n for n in shape])
        ]

    def _shape(self, spec: Spec, recipe: Recipe, length: tuple[int, int], place: int) -> list[int]:
        """A free batch axis is -1."""
        base, unit = (0, 0) if recipe.is_empty else length
        extra = recipe.longer + (place if recipe.is_uneven else 0)
        stated = [None] if spec.shape is None else spec.shape
        free = [-1, *(max(base + extra + axis, 1) * unit for axis in range(len(stated)))]
        return [free[axis] if size is None else size for axis, size in enumerate(stated)]

    def _input(
        self, spec: Spec, hints: Hints, may_be_missing: bool, recipe: Recipe, shape: list[int]
    ) -> Iterator[np.ndarray]:
        if hints.features:
            features = [feature for feature, _ in hints.features]
            inner = ExampleMaker([each.spec for each in features], [each for _, each in hints.features], ())
            columns = inner.make(replace(recipe, rows=shape[0] if shape else 1), LENGTHS[0])
            yield to_records(features, columns, recipe.values == "odd")
            return
        count = int(np.prod(shape))
        if spec.dtype == "string":
            values = np.array(self._texts(hints, recipe, count), object).reshape(shape)
        elif hints.is_image:
            values = self._random.integers(256, size=shape).astype(numpy_dtype(spec.dtype))
        else:
            values = self._numbers(numpy_dtype(spec.dtype), hints, may_be_missing, recipe, count).reshape(shape)
        if recipe.is_padded and len(shape) > 1:
            _pad(values, b"" if spec.dtype == "string" else 0)
        if not spec.sparse:
            yield values
            return
        is_kept = self._random.random(shape) < 0.6
        yield from (np.argwhere(is_kept).astype(np.int64), values[is_kept], np.array(shape, np.int64))

    def _draw(self, pools: Sequence[Any], count: int) -> list[Any]:
        """As many from each pool, and none twice before all of its values have come."""
        cycles = [itertools.cycle(self._random.permutation(np.asarray(pool))[: count + 1].tolist()) for pool in pools]
        return [next(cycles[pool]) for pool in self._random.integers(len(pools), size=count)]

    def _texts(self, hints: Hints, recipe: Recipe, count: int) -> list[bytes]:
        if hints.is_image:
            return [made_image(self._random) for _ in range(count)]
        texts = hints.texts or (_NUMERALS if hints.is_numeral else _TEXTS)
        others = np.array([text.encode() for text in texts], object)
        if recipe.values == "least":
            return [others[0]] * count
        if hints.texts:
            return self._draw([others], count)
        words = [pool for pool in hints.known if any(pool)] or [others]
        pools = [*words, *[others] * len(words)] if recipe.values == "odd" else words
        if not hints.is_split:
            return self._draw(pools, count)
        lengths = self._random.integers(0 if recipe.values == "odd" else 1, 8 + 4 * max(recipe.longer, 0), count)
        drawn = iter(self._draw(pools, int(lengths.sum())))
        joined = [b" ".join(itertools.islice(drawn, length)) for length in lengths]
        return [
            text.upper() if recipe.values == "odd" and place % 3 == 1 else text for place, text in enumerate(joined)
        ]

    def _numbers(self, dtype: np.dtype, hints: Hints, may_be_missing: bool, recipe: Recipe, count: int) -> np.ndarray:
        random, is_odd, is_whole = self._random, recipe.values == "odd", dtype.kind in "iub"
        if recipe.values == "least":
            return np.full(count, np.nan if may_be_missing and not is_whole else 0).astype(dtype)
        if dtype.kind == "b":
            return np.asarray(random.random(count) < 0.7)
        if hints.limit or is_whole:
            limit = hints.limit or (256 if dtype == np.uint8 else 100 if is_odd else 2)
            values: np.ndarray = random.integers(limit, size=count)
        else:
            values = random.normal(size=count) * (4 if is_odd else 1) if recipe.rows > 1 else random.random(count)
        values = values.astype(dtype)
        # A single value is one that stands for padding, which a plain batch has none of.
        pools = [pool[np.abs(pool.astype(float)) < 1e30] for pool in hints.known if is_odd or pool.size > 1]
        if (pools := [pool for pool in pools if pool.size]) and (is_odd or not hints.limit):
            is_known = random.random(count) < (0.7 if is_odd else 1)
            with np.errstate(all="ignore"):
                values[is_known] = np.array(self._draw(pools, int(is_known.sum()))).astype(dtype)
            if not is_odd and not is_whole and recipe.rows > 3:
                values[::2] *= dtype.type(1.01)
        if is_odd and may_be_missing and not is_whole:
            values[random.random(count) < 0.15] = np.nan
        return np.asarray(values)


def _pad(values: np.ndarray, blank: Any) -> None:
    """At the end, at the start, in the middle and throughout, in a row each. The others stay full."""
    half = values.shape[1] // 2
    for row, steps in zip(values, (slice(half, None), slice(half), slice(half, half + 1), slice(None)), strict=False):
        row[steps] = blank

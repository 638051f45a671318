"""Text to token ids, with the hub's own library. A model keeps its tokenizer as one asset, in that library's format.

ts/runtime/steps/tokens.ts does the same in an export, which is verified against this.
"""

import weakref
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tensorhelm.base.packages import TOKENIZERS
from tensorhelm.graph.core.assets import Asset

# Each part is a special token's id, or "A" or "B" for a text, and its token type.
Template = list[tuple[int | str, int]]
# Stands for the second text of a row that has none. No text has these bytes.
NO_TEXT = b"\xff"
# The dtype and the shape of each result. ts/tf/hub/text.ts says what they mean.
RESULTS: dict[str, tuple[str, list[int | None]]] = {
    "ids": ("int32", [None, None]),
    "mask": ("bool", [None, None]),
    "types": ("int32", [None, None]),
    "spans": ("int32", [None, None, 3]),
    "rows": ("int32", [None]),
    "isCut": ("bool", [None]),
}


def result_names(settings: dict[str, Any]) -> list[str]:
    return ["ids", "mask", *settings.get("extras", ())]


def _template(sample: Any) -> Template:
    parts: Template = []
    for number, text, kind in zip(sample.ids, sample.sequence_ids, sample.type_ids, strict=True):
        part = (number if text is None else "AB"[text], kind)
        if text is None or part not in parts:
            parts.append(part)
    return parts


class Tokenizer:
    """The library only splits texts. Its own cutting of a pair would keep every combination of the cut-off parts."""

    def __init__(self, asset: Asset) -> None:
        library = TOKENIZERS.load()
        self._splitter = library.Tokenizer.from_buffer(asset.data)
        self.cuts_start = self._splitter.truncation["direction"] == "left"
        self.single, self.pair = _template(self._splitter.encode("a")), _template(self._splitter.encode("a", "a"))
        self._marks_words = isinstance(self._splitter.model, library.models.WordPiece)
        self._added = {number: token.content for number, token in self._splitter.get_added_tokens_decoder().items()}
        self._splitter.no_truncation()
        self._splitter.post_processor = None

    def split(self, text: str, has_spans: bool) -> np.ndarray:
        """A row for each token: its id, and then its span."""
        encoding = self._splitter.encode(text, add_special_tokens=False)
        dropped = self._dropped_at_starts(text, encoding) if has_spans else []
        if dropped:
            rest = "".join(np.delete(np.array(list(text), object), dropped))
            encoding = self._splitter.encode(rest, add_special_tokens=False)
        tokens = np.full((len(encoding), 4), -1, np.int32)
        tokens[:, 0] = encoding.ids
        if has_spans and len(tokens):
            # The library counts code points, and JavaScript counts UTF-16 units.
            units = 1 + (np.frombuffer(text.encode("utf-32-le"), np.uint32) > 0xFFFF)
            ends = np.cumsum(units)
            first, last = np.array(encoding.offsets).T
            tokens[:, 1] = np.append(np.delete(ends - units, dropped), ends[-1])[first]
            tokens[:, 2] = np.maximum(np.append(0, np.delete(ends, dropped))[last], tokens[:, 1])
            tokens[:, 3] = (np.diff(encoding.word_ids, prepend=-1) == 0) * (1 if self._marks_words else 2)
        return tokens

    def _dropped_at_starts(self, text: str, encoding: Any) -> list[int]:
        """The places of the control characters that SentencePiece's table drops at the start or after an added token.

        The library shifts all offsets that follow them.
        """
        normalizer = self._splitter.normalizer
        if not normalizer:
            return []
        # An unknown character has the id of an added token too.
        spans = zip(encoding.ids, encoding.offsets, strict=True)
        added = [end for number, (start, end) in spans if self._added.get(number) == text[start:end].strip()]
        places = []
        letter = normalizer.normalize_str("a")
        for start in [0, *added]:
            for place in range(start, len(text)):
                # A letter follows, so that white space is not stripped as the end of a text.
                if text[place].isprintable() or normalizer.normalize_str(f"{text[place]}a") != letter:
                    break
                places.append(place)
        return places


_opened: weakref.WeakKeyDictionary[Asset, Tokenizer] = weakref.WeakKeyDictionary()


def open_tokenizer(asset: Asset) -> Tokenizer:
    if asset not in _opened:
        _opened[asset] = Tokenizer(asset)
    return _opened[asset]


def _longest_first(first: int, second: int, room: int) -> tuple[int, int]:
    """How many tokens of each text stay, by the library's rule: the shorter has up to half, the longer the rest."""
    shorter = min(first, second, room // 2)
    return (room - shorter, shorter) if first > second else (shorter, room - shorter)


@dataclass(frozen=True)
class Sequencing:
    """Makes the sequences that an encoder reads: special tokens around one text, a pair, or a window of a text."""

    tokenizer: Tokenizer
    settings: dict[str, Any]

    def __call__(self, texts: Sequence[bytes], pairs: Sequence[bytes] | None = None) -> list[np.ndarray]:
        seconds = [NO_TEXT] * len(texts) if pairs is None else pairs
        made = [
            (sequence, row, is_cut)
            for row, (text, second) in enumerate(zip(texts, seconds, strict=True))
            for sequence, is_cut in self._sequences(text, second)
        ]
        lengths = np.array([len(sequence) for sequence, _, _ in made], np.int32)
        mask = np.arange(lengths.max(initial=1)) < lengths[:, np.newaxis]
        padded = np.tile(np.array([self.settings["padId"], -1, -1, -1, 0], np.int32), (*mask.shape, 1))
        for place, (sequence, _, _) in enumerate(made):
            padded[place, : len(sequence)] = sequence
        results = {"ids": padded[..., 0], "mask": mask, "spans": padded[..., 1:4], "types": padded[..., 4]}
        results["rows"] = np.array([row for _, row, _ in made], np.int32)
        results["isCut"] = np.array([is_cut for _, _, is_cut in made], bool)
        return [np.ascontiguousarray(results[name]) for name in result_names(self.settings)]

    def _split(self, content: bytes, prefix: str, has_spans: bool) -> np.ndarray:
        text = prefix + content.decode(errors="replace")
        text = text.strip() if self.settings["strips"] else text
        return self.tokenizer.split(text.lower() if self.settings["lowers"] else text, has_spans)

    def _sequences(self, text: bytes, second: bytes) -> list[tuple[np.ndarray, bool]]:
        """Each with whether its last text goes on."""
        has_spans, is_pair = "spans" in result_names(self.settings), second != NO_TEXT
        template = self.tokenizer.pair if is_pair else self.tokenizer.single
        room = max(self.settings["maxLength"] - sum(isinstance(part, int) for part, _ in template), 1)
        tokens = self._split(text, self.settings["prefix"], has_spans and not is_pair)

        def cut(whole: np.ndarray, count: int) -> np.ndarray:
            return whole[max(len(whole) - count, 0) :] if self.tokenizer.cuts_start and not has_spans else whole[:count]

        if is_pair:
            others = self._split(second, "", has_spans)
            counts = _longest_first(len(tokens), len(others), room)
            return [(_fill(template, A=cut(tokens, counts[0]), B=cut(others, counts[1])), len(others) > counts[1])]
        if self.settings.get("overlap") is None:
            return [(_fill(template, A=cut(tokens, room)), len(tokens) > room)]
        if len(tokens) > room:
            room = min(self.settings.get("window", room), room)
        overlap = min(self.settings["overlap"], room // 2)
        starts = range(0, max(len(tokens) - overlap, 1), room - overlap)
        return [(_fill(template, A=tokens[start : start + room]), len(tokens) > start + room) for start in starts]


def _fill(template: Template, **texts: np.ndarray) -> np.ndarray:
    """A row for each token: its id, its span and its type."""
    parts = [
        (texts[part] if isinstance(part, str) else np.array([[part, -1, -1, -1]]), kind) for part, kind in template
    ]
    return np.concatenate([np.column_stack([tokens, np.full(len(tokens), kind)]) for tokens, kind in parts])

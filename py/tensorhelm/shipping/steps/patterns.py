"""TensorFlow's rules for text, spelt out for JavaScript.

Each engine has its own version of Unicode, and its own idea of `\\s` or `.`. So TensorFlow itself is asked which
characters a class holds and how each changes case, and the answers go into the manifest.
"""

import functools
import re

import numpy as np
import tensorflow as tf

_ESCAPE = r"\\[pPx]\{[^}]*\}|\\[pP].|\\x..|\\[0-7]{1,3}|\\."
_TOKEN = re.compile(
    rf"""(?P<flags>\(\?(?P<on>[imsU]*)(?:-(?P<off>[imsU]+))?(?P<end>[:)]))
    |(?P<open>\((?:\?P?<\w+>)?)|(?P<close>\))
    |(?P<repeat>(?:[*+?]|\{{\d+(?:,\d*)?\}})\??)
    |(?P<anchor>[|^$]|\\[AzbB])
    |(?P<atom>\[\^?\]?(?:\[:\^?\w+:\]|{_ESCAPE}|[^\]])*\]|{_ESCAPE}|.)""",
    re.VERBOSE | re.DOTALL,
)
_ANCHORS = {"\\A": "^", "\\z": "$"}
_LINE_ANCHORS = {"^": "(?<![^\\n])", "$": "(?![^\\n])"}


@functools.cache
def _all_characters() -> str:
    return "".join(map(chr, [*range(0xD800), *range(0xE000, 0x110000)]))


def _code_points(text: str) -> np.ndarray:
    return np.frombuffer(text.encode("utf-32-le"), np.uint32)


def _written(code: int) -> str:
    return chr(code) if chr(code).isalnum() else f"\\u{{{code:x}}}"


def _class_of(characters: str, exceptions: str = "") -> str:
    is_member = np.zeros(0x110002, np.int8)
    is_member[_code_points(characters) + 1] = 1
    is_member[_code_points(exceptions) + 1] = 0
    runs = np.flatnonzero(np.diff(is_member)).reshape(-1, 2).tolist()
    ranges = (_written(start) + (f"-{_written(end - 1)}" if end > start + 1 else "") for start, end in runs)
    return f"[{''.join(ranges)}]"


@functools.lru_cache(256)
def _character_class(atom: str, flags: str) -> str:
    if len(atom) == 1 and atom != "." and "i" not in flags:
        return _written(ord(atom))
    others = tf.strings.regex_replace(_all_characters(), f"(?{flags}:{atom})+", "").numpy().decode()
    return _class_of(_all_characters(), others)


def to_javascript(pattern: str) -> str:
    """An RE2 pattern as the source of a RegExp with the flag `u`."""
    quoted = re.compile(r"\\Q(.*?)(?:\\E|\Z)|\\.", re.DOTALL)
    pattern = quoted.sub(lambda m: m[0] if m[1] is None else "".join(f"\\x{{{ord(c):x}}}" for c in m[1]), pattern)
    parts: list[str] = []
    groups: list[set[str]] = [set()]
    for token in _TOKEN.finditer(pattern):
        text, flags = token[0], groups[-1]
        if token["flags"]:
            changed = (flags | set(token["on"])) - set(token["off"] or "")
            groups[-1:] = [flags, changed] if token["end"] == ":" else [changed]
            parts.append("(?:" if token["end"] == ":" else "")
        elif token["open"]:
            groups.append(flags)
            parts.append("(")
        elif token["close"]:
            groups.pop()
            parts.append(")")
        elif token["repeat"]:
            is_lazy = len(text) > 1 and text.endswith("?")
            parts.append(text if "U" not in flags else text[:-1] if is_lazy else f"{text}?")
        elif token["anchor"]:
            parts.append((_ANCHORS | (_LINE_ANCHORS if "m" in flags else {})).get(text, text))
        elif text == "\\C":
            raise ValueError("its pattern has \\C, which matches part of a character")
        else:
            parts.append(_character_class(text, "".join(sorted(flags & {"i", "s"}))))
    return "".join(parts)


def _changed(op: str, template: str) -> dict[str, str]:
    """What becomes of `template` with each character in it. Only three planes hold any that have to do with case."""
    characters = [chr(code) for code in (*range(33, 0xD800), *range(0xE000, 0x20000), *range(0xE0000, 0xE1000))]
    change = tf.strings.lower if op == "StringLower" else tf.strings.upper
    changed = change(" ".join(map(template.format, characters)), "utf-8").numpy().decode().split(" ")
    return dict(zip(characters, changed, strict=True))


@functools.cache
def case_rules(op: str) -> dict[str, str]:
    """`pairs` has each character that the op changes, followed by what it becomes and a space.

    A sigma has a form of its own at a word's end: after one of `letters` and before none, with `marks` skipped.
    """
    rules = {"pairs": " ".join(old + new for old, new in _changed(op, "{}").items() if old != new)}
    if op == "StringLower":
        letters, either = ("".join(c for c, new in _changed(op, t).items() if new[-1] == "ς") for t in ("{}Σ", "a{}Σ"))
        rules |= {"letters": _class_of(letters), "marks": _class_of(either, letters)}
    return rules

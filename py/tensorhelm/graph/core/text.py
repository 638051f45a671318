"""Lower-cases text and takes its punctuation away, in any script. Keras's own rules know only ASCII."""

from collections.abc import Callable
from typing import Any

import tensorflow as tf

# As in Keras, with the apostrophes that phones and word processors put in the place of the plain one.
_REMOVED = r"[[:punct:]\x{2018}\x{2019}\x{02BC}\x{00AD}\x{FE0F}\x{FEFF}]"
_OTHER_PUNCTUATION = r"\p{P}"
_SPACES = r"[\p{Z}\x{0085}\x{200B}]"
# These scripts put no spaces between words, so each character is a token. So is an emoji.
_OWN_TOKEN = r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}\p{So}]\p{M}*"


def unicode_standardizer(standardize: Any, split: str | None) -> Callable[[Any], Any]:
    """Takes the options of textVectorization. On ASCII text the result is Keras's."""

    def apply(text: Any) -> Any:
        if callable(standardize):
            text = standardize(text)
        if standardize in ("lower", "lower_and_strip_punctuation"):
            text = tf.strings.lower(text, "utf-8")
        if standardize in ("strip_punctuation", "lower_and_strip_punctuation"):
            text = tf.strings.regex_replace(tf.strings.regex_replace(text, _REMOVED, ""), _OTHER_PUNCTUATION, " ")
        if split == "whitespace":
            text = tf.strings.regex_replace(tf.strings.regex_replace(text, _SPACES, " "), _OWN_TOKEN, r" \0 ")
        return text

    return apply

"""Reads the tokenizer of a hub model's folder into one asset."""

import json
from pathlib import Path
from typing import Any

from tensorhelm.base.errors import ModelError, TensorhelmError
from tensorhelm.base.packages import TOKENIZERS
from tensorhelm.foreign.hub.folder import PROMPTS, read_json, sentence_config
from tensorhelm.foreign.loaders import refusals

CONFIG = "tokenizer_config.json"
WHOLE = "tokenizer.json"
# Older models have only these.
PARTS = ("vocab.txt", "vocab.json", "merges.txt", "added_tokens.json")
_WORD_PIECES = ("bert", "distilbert")
_SPECIAL = ("unk", "cls", "sep", "pad", "mask")
_BERT_TOKENS = dict(zip(_SPECIAL, ("[UNK]", "[CLS]", "[SEP]", "[PAD]", "[MASK]"), strict=True))
_ROBERTA_TOKENS = dict(zip(_SPECIAL, ("<unk>", "<s>", "</s>", "<pad>", "<mask>"), strict=True))


def _content(token: Any) -> Any:
    return token.get("content") if isinstance(token, dict) else token


def _from_parts(folder: Path, family: str, tokens: dict[str, str], config: dict[str, Any]) -> Any:
    library = TOKENIZERS.load()
    if family in _WORD_PIECES and (folder / "vocab.txt").is_file():
        made = library.BertWordPieceTokenizer(str(folder / "vocab.txt"), **{f"{k}_token": v for k, v in tokens.items()})
    elif family == "roberta" and (folder / "vocab.json").is_file():
        made = library.ByteLevelBPETokenizer(str(folder / "vocab.json"), str(folder / "merges.txt"))
        ends = ((tokens[key], made.token_to_id(tokens[key])) for key in ("sep", "cls"))
        made.post_processor = library.processors.RobertaProcessing(*ends)
        made.add_special_tokens([library.AddedToken(token, lstrip=key == "mask") for key, token in tokens.items()])
    else:
        return None
    added = {number: {"content": token} for token, number in read_json(folder / "added_tokens.json").items()}
    added |= {int(number): token for number, token in config.get("added_tokens_decoder", {}).items()}
    made.add_tokens([library.AddedToken(**added[number]) for number in sorted(added)])
    return library.Tokenizer.from_str(made.to_str())


def _split_as_sentencepiece(made: Any, config: dict[str, Any]) -> None:
    """Of XLM-RoBERTa's tokenizer.json, transformers keeps only the pieces and the map of characters."""
    normalizers, splitters = TOKENIZERS.load().normalizers, TOKENIZERS.load().pre_tokenizers
    steps = list(made.normalizer) if isinstance(made.normalizer, normalizers.Sequence) else [made.normalizer]
    made.normalizer = next((step for step in steps if isinstance(step, normalizers.Precompiled)), None)
    marking = splitters.Metaspace(prepend_scheme="always" if config.get("add_prefix_space", True) else "never")
    made.pre_tokenizer = splitters.Sequence([splitters.WhitespaceSplit(), marking])


def _assemble(folder: Path, model_type: str) -> tuple[Any, int | None]:
    library, config = TOKENIZERS.load(), read_json(folder / CONFIG)
    family = str(config.get("tokenizer_class") or model_type).lower().removesuffix("fast").removesuffix("tokenizer")
    usual = _BERT_TOKENS if family in _WORD_PIECES else _ROBERTA_TOKENS
    tokens = {key: _content(config.get(f"{key}_token")) or token for key, token in usual.items()}
    if (folder / WHOLE).is_file():
        refusals.refuse_pointer(folder / WHOLE)
        made = library.Tokenizer.from_file(str(folder / WHOLE))
    elif (made := _from_parts(folder, family, tokens, config)) is None:
        return None, None
    # As in transformers, these settings overrule those of tokenizer.json.
    if family in (*_WORD_PIECES, "mpnet") and isinstance(made.normalizer, library.normalizers.BertNormalizer):
        made.normalizer.lowercase = config.get("do_lower_case", True)
        made.normalizer.strip_accents = config.get("strip_accents")
        made.normalizer.handle_chinese_chars = config.get("tokenize_chinese_chars", True)
    if isinstance(made.pre_tokenizer, library.pre_tokenizers.ByteLevel):
        made.pre_tokenizer.add_prefix_space = config.get("add_prefix_space", False)
    if family == "xlmroberta":
        _split_as_sentencepiece(made, config)
    if sentence_config(folder).get("do_lower_case"):
        steps = [library.normalizers.Lowercase(), *([] if made.normalizer is None else [made.normalizer])]
        made.normalizer = library.normalizers.Sequence(steps)
    made.no_padding()
    # Each use sets the length, so only the side counts.
    made.enable_truncation(512, direction=config.get("truncation_side", "right"))
    pad_ids = (made.token_to_id(token) for token in (tokens["pad"], _BERT_TOKENS["pad"], _ROBERTA_TOKENS["pad"]))
    return made, next((number for number in pad_ids if number is not None), None)


def read_tokenizer(folder: Path, model_type: str, location: str) -> tuple[bytes, int]:
    """The asset's bytes, and the id of padding."""
    try:
        made, pad_id = _assemble(folder, model_type)
    except TensorhelmError:
        raise
    # The library raises plain exceptions.
    except Exception as error:
        raise refusals.damaged(location, "tokenizer of", error) from error
    if made is None or pad_id is None:
        lacks = "no token for padding" if made else f"no {WHOLE}, nor the vocabulary of a BERT or RoBERTa tokenizer"
        advice = "Save its tokenizer into the folder with transformers."
        raise ModelError("UNSUPPORTED_MODEL", f'"{location}" has {lacks}. {advice}')
    # The library writes its tables in no fixed order, and an asset is known by its bytes.
    return json.dumps(json.loads(made.to_str()), sort_keys=True).encode(), pad_id


def prompt_lengths(folder: Path, asset: bytes) -> dict[str, int] | None:
    """As sentence-transformers counts them: the tokens of the prompt alone, but for a special one at the end."""
    prompts = read_json(folder / PROMPTS).get("prompts")
    if not isinstance(prompts, dict) or not any(prompts.values()):
        return None
    made = TOKENIZERS.load().Tokenizer.from_buffer(asset)
    masks = {name: made.encode(str(prompt)).special_tokens_mask for name, prompt in prompts.items() if prompt}
    return {name: len(mask) - sum(mask[-1:]) for name, mask in masks.items()}

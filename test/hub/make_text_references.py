"""Writes test/fixtures/text-tasks: tiny rerankers, taggers and answering models, and results for them and real ones.

It needs an environment with PyTorch, transformers and sentence-transformers:

    python test/hub/make_text_references.py tiny real
"""

import json
import shutil
import string
import sys
from pathlib import Path

import torch
import transformers as hf
from sentence_transformers import CrossEncoder

FOLDER = Path(__file__).parents[1] / "fixtures" / "text-tasks"
ENCODERS = FOLDER.parent / "hub"
PAIRS = [
    ("How many people live in Berlin?", "Berlin had a population of 3,520,031 registered inhabitants in 2015."),
    ("card", "on top"),
    ("card", ""),
    ("", "我卡 😀 é"),
    ("a long question " * 150, "top"),
    ("top", "a long passage " * 200),
    ("one is longer " * 201, "than the other " * 200),
    ("one is shorter " * 200, "than the other " * 201),
]
# In these texts, a word is all between two spaces, whatever the tokenizer.
SPACED = ["😀 café on top 𠀀 of a card", "", " ".join(f"{b}{a}é on" for a in "xyz" for b in string.ascii_lowercase)]
MARKED = [*SPACED, "我卡,café?on😀 top\ncard", "on" + " " * 9000 + "top"]
QUESTIONS = [("on top?", "😀 a card on 我卡 é top"), ("card", "é on a top"), ("é", "top card")]
REAL_TEXTS = [
    "My name is Wolfgang and I live in Berlin.",
    "😀👩‍👩‍👧 José Álvarez flew from São Paulo to 北京 for Médecins Sans Frontières.",
    "",
]
REAL_QUESTIONS = [
    ("Where do I live?", "My name is Wolfgang and I live in Berlin."),
    ("Who flew?", "😀👩‍👩‍👧 In 北京, we heard that José Álvarez flew to São Paulo."),
]


def span(text, start, end):
    """In UTF-16 units, and without the space that some tokenizers count to a word."""
    found = text[start:end].strip()
    start = len(text[: text.index(found, start)].encode("utf-16-le")) // 2
    return {"text": found, "start": start, "end": start + len(found.encode("utf-16-le")) // 2}


def rerank(name):
    model = CrossEncoder(name)
    expected = {"scores": [model.predict([pair])[0].tolist() for pair in PAIRS]}
    return {"batch": {"text": [a for a, _ in PAIRS], "textPair": [b for _, b in PAIRS]}, "expected": expected}


def tag(texts, model, tokenizer=None):
    tagger = hf.pipeline("token-classification", model, tokenizer=tokenizer, aggregation_strategy="first")

    def by_word_ids(text):
        """Where words have no marks, the pipeline takes a space that is a token for a word. Training doesn't."""
        inputs = tokenizer(text, return_tensors="pt")
        probabilities, words = model(**inputs).logits[0].softmax(-1), []
        for word in sorted(set(inputs.word_ids()) - {None}):
            score, label = probabilities[inputs.word_to_tokens(word).start].max(0)
            found = {"entity": model.config.id2label[int(label)], "score": float(score), "word": ""}
            words.append(found | inputs.word_to_chars(word)._asdict())
        return [group for group in tagger.group_entities(words) if group["entity_group"] != "O"]

    def entity(text, found):
        return {"label": found["entity_group"], **span(text, found["start"], found["end"]), "score": found["score"]}

    find = tagger if tagger.model.config.model_type == "bert" else by_word_ids
    entities = [[entity(text, found) for found in find(text)] for text in texts]
    return {"batch": {"text": texts}, "expected": {"entities": entities}}


def answer(name, pairs):
    """transformers 5 has no pipeline for this, so these are the rules of version 4's, for one window."""
    tokenizer, model = hf.AutoTokenizer.from_pretrained(name), hf.AutoModelForQuestionAnswering.from_pretrained(name)
    answers = []
    for question, context in pairs:
        inputs = tokenizer(question, context, return_tensors="pt")
        if model.config.model_type == "distilbert":
            inputs.pop("token_type_ids", None)
        output = model(**inputs)
        places = [0, *(place for place, text in enumerate(inputs.sequence_ids()) if text == 1)]
        starts, ends = (logits[0, places].softmax(0) for logits in (output.start_logits, output.end_logits))
        scores = torch.outer(starts, ends).triu().tril(14)
        scores[0, 1:] = 0
        first, last = divmod(int(scores.argmax()), len(places))
        words = [inputs.word_to_chars(inputs.token_to_word(places[at]), sequence_index=1) for at in (first, last) if at]
        answers.append({**span(context, *((words[0].start, words[1].end) if words else (0, 0))), "score": scores.max()})
    batch = {"question": [a for a, _ in pairs], "context": [b for _, b in pairs]}
    return {"batch": batch, "expected": {"answers": answers}}


def make(kind, encoder, **changes):
    """With the sizes and the tokenizer of one of the other tiny models."""
    config = hf.AutoConfig.from_pretrained(ENCODERS / encoder)
    config.update({"problem_type": None, "dtype": "float32", "initializer_range": 0.5, **changes})
    return kind.from_config(config).eval(), hf.AutoTokenizer.from_pretrained(ENCODERS / encoder)


def save(name, model, tokenizer):
    model.save_pretrained(FOLDER / name)
    tokenizer.save_pretrained(FOLDER / name)
    return str(FOLDER / name)


def make_tagger(name, encoder, texts):
    """It labels a token by its id alone. So its windows must give what a twin gives that reads the text whole."""
    labels = {"num_hidden_layers": 0, "id2label": dict(enumerate(["O", "B-PER", "I-PER", "I-LOC"]))}
    # A model with more positions than a short window has tokens goes through its texts in another way.
    positions = 160 if name == "roberta-tagger" else 32
    model, tokenizer = make(hf.AutoModelForTokenClassification, encoder, **labels, max_position_embeddings=positions)
    tokenizer.model_max_length = positions - 2
    twin, _ = make(hf.AutoModelForTokenClassification, encoder, **labels, max_position_embeddings=2048)
    twin.load_state_dict({key: value for key, value in model.state_dict().items() if "position" not in key}, False)
    for each in (model, twin):
        each.base_model.embeddings.position_embeddings.weight.zero_()
    save(name, model, tokenizer)
    tokenizer.model_max_length = 2000
    return tag(texts, twin, tokenizer)


def make_finder():
    """It answers "card" wherever that stands, and otherwise that there is no answer."""
    model, tokenizer = make(hf.AutoModelForQuestionAnswering, "bert-classifier", num_hidden_layers=0, num_labels=2)
    embeddings = model.base_model.embeddings
    for table in (embeddings.position_embeddings, embeddings.token_type_embeddings, embeddings.word_embeddings):
        table.weight.zero_()
    embeddings.word_embeddings.weight[tokenizer.convert_tokens_to_ids(["card", "[CLS]"]), [0, 1]] = 1
    model.qa_outputs.weight.zero_()[:, :2] = torch.tensor([4.0, 2.0])
    save("bert-finder", model, tokenizer)


def tiny():
    identity = {"sentence_transformers": {"activation_fn": "torch.nn.modules.linear.Identity"}}
    for name, settings in {"bert": identity, "roberta": {}}.items():
        made = make(hf.AutoModelForSequenceClassification, f"{name}-classifier", id2label={0: "LABEL_0"}, **settings)
        yield f"{name}-reranker", rerank(save(f"{name}-reranker", *made))
    yield "bert-tagger", make_tagger("bert-tagger", "bert-classifier", MARKED)
    yield "roberta-tagger", make_tagger("roberta-tagger", "roberta-classifier", SPACED)
    yield "xlm-roberta-tagger", make_tagger("xlm-roberta-tagger", "xlm-roberta", SPACED)
    for name in ("bert", "distilbert", "roberta"):
        folder = save(f"{name}-answers", *make(hf.AutoModelForQuestionAnswering, f"{name}-classifier", num_labels=2))
        yield f"{name}-answers", answer(folder, QUESTIONS[1:] if name == "roberta" else QUESTIONS)
    make_finder()


def real():
    yield (name := "cross-encoder/ms-marco-MiniLM-L6-v2"), rerank(name)
    yield (name := "dslim/bert-base-NER"), tag(REAL_TEXTS, name)
    yield (name := "distilbert/distilbert-base-cased-distilled-squad"), answer(name, REAL_QUESTIONS)


torch.manual_seed(0)
torch.set_grad_enabled(False)
if "tiny" in sys.argv:
    for old in FOLDER.glob("*/"):
        shutil.rmtree(old)
for results in (each for each in (tiny, real) if each.__name__ in sys.argv):
    content = {"transformers": hf.__version__, "cases": dict(results())}
    text = json.dumps(content, ensure_ascii=False, default=lambda number: round(float(number), 6))
    (FOLDER / f"{results.__name__}.json").write_text(text + "\n")

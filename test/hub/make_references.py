"""Writes test/fixtures/hub: tiny models with random weights, and what transformers gives for them and for real ones.

It needs PyTorch, so it runs in an environment of its own:

    micromamba create -p /tmp/torch -c conda-forge pytorch-cpu transformers=4.57 sentence-transformers=5.3 pillow
    /tmp/torch/bin/python test/hub/make_references.py tiny real
"""

import json
import shutil
import string
import sys
import tempfile
from pathlib import Path

import numpy as np
import tokenizers
import torch
import transformers as hf
from PIL import Image
from sentence_transformers import SentenceTransformer, models

FOLDER = Path(__file__).parents[1] / "fixtures" / "hub"
TEXTS = [
    "How do I top up my card?",
    "",
    " Crème brûlée, NAÏVE café ",
    "我想换一张新卡 𠀀𠀁",
    "great 😀👩‍👩‍👧 ﬁne\tday",
    "a [PAD] and a <pad> in the text",
    "this text goes on and on " * 120,
]
IMAGES = ["wide.png", "tall.jpg", "grey.png"]
REAL = [
    "sentence-transformers/all-MiniLM-L6-v2",
    "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2",
    "intfloat/e5-small-v2",
    "google-bert/bert-base-uncased",
    "distilbert/distilbert-base-uncased-finetuned-sst-2-english",
    "FacebookAI/roberta-base",
    "FacebookAI/xlm-roberta-base",
    "google/vit-base-patch16-224",
    "microsoft/resnet-50",
]
# Of a real model's outputs, every so many values are kept.
STRIDE = 16


def make_images():
    for name, (height, width) in zip(IMAGES, [(61, 97), (301, 243), (20, 20)], strict=True):
        y, x = np.mgrid[:height, :width]
        pixels = np.dstack([x * 255 // width, (x // 9 + y // 13) % 2 * 200, y * 255 // height]).astype(np.uint8)
        Image.fromarray(pixels).convert("L" if name == "grey.png" else "RGB").save(FOLDER / name)


def word_pieces(folder, **options):
    letters = [*string.ascii_lowercase, *"HNéè我卡?,"]
    words = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", "card", "top", "on", *letters, *(f"##{c}" for c in letters)]
    (folder / "vocab.txt").write_text("\n".join(words) + "\n")
    return hf.BertTokenizerFast(str(folder / "vocab.txt"), **options)


def byte_pairs(folder):
    trained = tokenizers.ByteLevelBPETokenizer()
    trained.train_from_iterator(TEXTS, 270, special_tokens=["<s>", "<pad>", "</s>", "<unk>", "<mask>"])
    return hf.RobertaTokenizerFast(*trained.save_model(str(folder)), model_max_length=30)


def unigrams():
    special = ["<s>", "<pad>", "</s>", "<unk>", "<mask>"]
    pieces = [*special, "▁", "▁on", "▁card", *string.ascii_letters, *"éè我卡"]
    made = tokenizers.Tokenizer(tokenizers.models.Unigram([(piece, -1.0) for piece in pieces], unk_id=3))
    made.normalizer = tokenizers.normalizers.NFKC()
    made.pre_tokenizer = tokenizers.pre_tokenizers.Metaspace()
    made.post_processor = tokenizers.processors.TemplateProcessing("<s> $A </s>", None, [("<s>", 0), ("</s>", 2)])
    return hf.XLMRobertaTokenizerFast(tokenizer_object=made, model_max_length=30)


def save(name, model, processor, dtype=torch.float32, **options):
    # The usual initial values are all 0 or 1 in biases and norms, which would hide a mix-up among them.
    for key, value in model.state_dict().items():
        if value.is_floating_point():
            is_scale = key.endswith("running_var") or (value.ndim == 1 and key.endswith("weight"))
            spread = 0.2 if value.ndim == 1 else 1.2 / value[0].numel() ** 0.5
            value.copy_(torch.rand_like(value) + 0.5 if is_scale else torch.randn_like(value) * spread)
    model.to(dtype).save_pretrained(FOLDER / name, **options)
    processor.save_pretrained(FOLDER / name)
    return FOLDER / name


def as_sentence_model(folder, length, pooling, normalize, **options):
    encoder = models.Transformer(str(folder), max_seq_length=length)
    modules = [encoder, models.Pooling(16, **pooling), *[models.Normalize()] * normalize]
    SentenceTransformer(modules=modules, **options).save(str(folder), create_model_card=False)


def make_tiny(scratch):
    sizes = {"hidden_size": 16, "num_hidden_layers": 2, "num_attention_heads": 2, "intermediate_size": 24}
    labels = {"id2label": {0: "red", 1: "green", 2: "blue"}}
    uncased, cased = word_pieces(scratch), word_pieces(scratch, do_lower_case=False, model_max_length=32)
    pairs, pieces = byte_pairs(scratch), unigrams()

    def text(tokenizer):
        return {**sizes, "vocab_size": len(tokenizer), "max_position_embeddings": 32}

    folder = save("bert", hf.BertModel(hf.BertConfig(**text(uncased))), uncased)
    as_sentence_model(folder, 24, {}, True)
    folder = save("bert-pooled", hf.BertModel(hf.BertConfig(**text(cased), hidden_act="gelu_new")), cased)
    modes = {f"pooling_mode_{mode}": True for mode in ("cls_token", "max_tokens", "mean_sqrt_len_tokens")}
    as_sentence_model(folder, 32, modes, False, prompts={"query": "query: "}, default_prompt_name="query")
    config = hf.BertConfig(**text(cased), **labels, problem_type="multi_label_classification")
    save("bert-classifier", hf.BertForSequenceClassification(config), cased, torch.bfloat16)

    config = hf.DistilBertConfig(len(cased), 32, n_layers=2, n_heads=2, dim=16, hidden_dim=24, **labels)
    folder = save("distilbert-classifier", hf.DistilBertForSequenceClassification(config), cased)
    (folder / "tokenizer.json").unlink()

    config = hf.RobertaConfig(**text(pairs), **labels, type_vocab_size=1, layer_norm_eps=1e-2)
    folder = save("roberta-classifier", hf.RobertaForSequenceClassification(config), pairs, max_shard_size="20KB")
    (folder / "tokenizer.json").unlink()
    save("xlm-roberta", hf.XLMRobertaForMaskedLM(hf.XLMRobertaConfig(**text(pieces))), pieces, torch.float16)

    patches = {**sizes, "image_size": 16, "patch_size": 4}
    save(
        "vit-classifier", hf.ViTForImageClassification(hf.ViTConfig(**patches, **labels)), hf.ViTImageProcessor(size=16)
    )
    cropping = hf.DeiTImageProcessor(size=21, crop_size=16)
    save("vit", hf.ViTModel(hf.ViTConfig(**patches, qkv_bias=False)), cropping)
    stages = {"embedding_size": 4, "depths": [1, 2]}
    config = hf.ResNetConfig(**stages, hidden_sizes=[8, 16], **labels)
    save("resnet-classifier", hf.ResNetForImageClassification(config), hf.ConvNextImageProcessor(size=32))
    config = hf.ResNetConfig(**stages, hidden_sizes=[4, 8], layer_type="basic")
    save("resnet", hf.ResNetModel(config), hf.ConvNextImageProcessor(size=31, resample=3))


def run(name, has_modules):
    """Each input goes through alone, so no value depends on padding."""
    config = hf.AutoConfig.from_pretrained(name)
    classifies = config.architectures[0].endswith(("SequenceClassification", "ImageClassification"))
    if has_modules:
        model = SentenceTransformer(name)
        return {"embedding": [model.encode(text) for text in TEXTS]}
    if config.model_type in ("vit", "resnet"):
        processor = hf.AutoImageProcessor.from_pretrained(name, use_fast=False)
        inputs = [processor(Image.open(FOLDER / file).convert("RGB"), return_tensors="pt") for file in IMAGES]
    else:
        tokenizer = hf.AutoTokenizer.from_pretrained(name)
        inputs = [tokenizer(text, truncation=True, return_tensors="pt") for text in TEXTS]
    if config.model_type == "distilbert":
        inputs = [{"input_ids": each["input_ids"]} for each in inputs]
    kind = getattr(hf, config.architectures[0]) if classifies else hf.AutoModel
    model = kind.from_pretrained(name, dtype=torch.float32).eval()
    outputs = [model(**each) for each in inputs]
    if classifies:
        logits = [output.logits[0] for output in outputs]
        return {"logits": logits, "classes": [config.id2label[int(row.argmax())] for row in logits]}
    pool = {
        "vit": lambda output: output.last_hidden_state[0, 0],
        "resnet": lambda output: output.pooler_output.flatten(),
    }.get(config.model_type, lambda output: output.last_hidden_state[0].mean(0))
    return {"embedding": [pool(output) for output in outputs]}


def write(file, results, stride):
    def short(row):
        return row if isinstance(row, str) else [round(float(x), 6) for x in row[:: stride if len(row) > stride else 1]]

    outputs = {name: {key: list(map(short, rows)) for key, rows in result.items()} for name, result in results.items()}
    content = {"transformers": hf.__version__, "texts": TEXTS, "images": IMAGES, "stride": stride, "outputs": outputs}
    (FOLDER / file).write_text(json.dumps(content, ensure_ascii=False) + "\n")


torch.manual_seed(0)
torch.set_grad_enabled(False)
if "tiny" in sys.argv:
    for old in FOLDER.glob("*/"):
        shutil.rmtree(old)
    make_images()
    with tempfile.TemporaryDirectory() as scratch:
        make_tiny(Path(scratch))
    folders = sorted(FOLDER.glob("*/"))
    write("tiny.json", {path.name: run(str(path), (path / "modules.json").exists()) for path in folders}, 1)
if "real" in sys.argv:
    write("real.json", {name: run(name, name.startswith(("sentence-", "intfloat"))) for name in REAL}, STRIDE)

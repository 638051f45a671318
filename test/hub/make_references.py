"""Writes test/fixtures/hub: tiny models with random weights, and what their libraries give for them and for real ones.

It needs PyTorch, so it runs in an environment of its own:

    micromamba create -p /tmp/torch -c conda-forge pytorch-cpu transformers=5.27 sentence-transformers=6.3 timm=1.0
    /tmp/torch/bin/python test/hub/make_references.py tiny real

A tiny model that is already there is kept. Those that older libraries saved stand for most of the hub.
"""

import json
import shutil
import string
import sys
import tempfile
from pathlib import Path
from unittest import mock

import numpy as np
import timm
import tokenizers
import torch
import transformers as hf
from PIL import Image
from sentence_transformers import SentenceTransformer
from sentence_transformers.sentence_transformer import modules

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
LABELS = {0: "red", 1: "green", 2: "blue"}
REAL = [
    "sentence-transformers/all-MiniLM-L6-v2",
    "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2",
    "sentence-transformers/all-mpnet-base-v2",
    "intfloat/e5-small-v2",
    "google-bert/bert-base-uncased",
    "distilbert/distilbert-base-uncased-finetuned-sst-2-english",
    "FacebookAI/roberta-base",
    "FacebookAI/xlm-roberta-base",
    "google/vit-base-patch16-224",
    "microsoft/resnet-50",
    "facebook/dinov2-small",
    "timm/resnet18.a1_in1k",
    "timm/resnet50.a1_in1k",
    "timm/mobilenetv3_large_100.ra_in1k",
    "timm/mobilenetv3_small_100.lamb_in1k",
    "timm/efficientnet_b0.ra_in1k",
]
# Of a real model's outputs, every so many values are kept.
STRIDE = 16


def make_images(folder):
    for name, (height, width) in zip(IMAGES, [(61, 97), (301, 243), (20, 20)], strict=True):
        y, x = np.mgrid[:height, :width]
        pixels = np.dstack([x * 255 // width, (x // 9 + y // 13) % 2 * 200, y * 255 // height]).astype(np.uint8)
        Image.fromarray(pixels).convert("L" if name == "grey.png" else "RGB").save(folder / name)


def word_pieces(kind=hf.BertTokenizer, special=("[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]"), **options):
    letters = [*string.ascii_lowercase, *"HNéè我卡?,"]
    words = [*special, "card", "top", "on", *letters, *(f"##{c}" for c in letters)]
    return kind(vocab={word: number for number, word in enumerate(words)}, **options)


def byte_pairs():
    trained = tokenizers.ByteLevelBPETokenizer()
    trained.train_from_iterator(TEXTS, 270, special_tokens=["<s>", "<pad>", "</s>", "<unk>", "<mask>"])
    learned = json.loads(trained.to_str())["model"]
    return hf.RobertaTokenizer(vocab=learned["vocab"], merges=list(map(tuple, learned["merges"])), model_max_length=30)


def unigrams():
    special = ["<s>", "<pad>", "</s>", "<unk>", "<mask>"]
    pieces = [*special, "▁", "▁on", "▁card", *string.ascii_letters, *"éè我卡"]
    return hf.XLMRobertaTokenizer(vocab=[(piece, -1.0) for piece in pieces], model_max_length=30)


def randomized(model):
    # The usual initial values are all 0 or 1 in biases and norms, which would hide a mix-up among them.
    for key, value in model.state_dict().items():
        if value.is_floating_point():
            is_scale = key.endswith("running_var") or (value.ndim == 1 and key.endswith("weight"))
            spread = 0.2 if value.ndim == 1 else 1.2 / value[0].numel() ** 0.5
            value.copy_(torch.rand_like(value) + 0.5 if is_scale else torch.randn_like(value) * spread)
    return model


def save(folder, model, processor, dtype=torch.float32, **options):
    randomized(model).to(dtype).save_pretrained(folder, **options)
    processor.save_pretrained(folder)


def keep_vocabulary_only(folder, tokenizer):
    """As in older models, which have no tokenizer.json."""
    tokenizer.backend_tokenizer.model.save(str(folder))
    (folder / "tokenizer.json").unlink()


def as_sentence_model(folder, later, encoding, **options):
    encoder = modules.Transformer(str(folder), **encoding)
    SentenceTransformer(modules=[encoder, *later], **options).save(str(folder), create_model_card=False)


def make_text_models(root):
    sizes = {"hidden_size": 16, "num_hidden_layers": 2, "num_attention_heads": 2, "intermediate_size": 24}
    uncased, cased = word_pieces(), word_pieces(do_lower_case=False, model_max_length=32)
    pairs, pieces = byte_pairs(), unigrams()
    prompted = {"prompts": {"query": "query: "}, "default_prompt_name": "query"}

    def text(tokenizer, positions=32):
        return {**sizes, "vocab_size": len(tokenizer), "max_position_embeddings": positions}

    save(root / "bert", hf.BertModel(hf.BertConfig(**text(uncased))), uncased)
    as_sentence_model(root / "bert", [modules.Pooling(16), modules.Normalize()], {"max_seq_length": 24})
    save(root / "bert-pooled", hf.BertModel(hf.BertConfig(**text(cased), hidden_act="gelu_new")), cased)
    pooling = modules.Pooling(16, ("cls", "max", "mean", "mean_sqrt_len_tokens"))
    as_sentence_model(root / "bert-pooled", [pooling], {}, **prompted)
    config = hf.BertConfig(**text(cased), id2label=LABELS, problem_type="multi_label_classification")
    save(root / "bert-classifier", hf.BertForSequenceClassification(config), cased, torch.bfloat16)

    shape = {"n_layers": 2, "n_heads": 2, "dim": 16, "hidden_dim": 24, "max_position_embeddings": 32}
    config = hf.DistilBertConfig(vocab_size=len(cased), **shape, id2label=LABELS)
    save(root / "distilbert-classifier", hf.DistilBertForSequenceClassification(config), cased)
    keep_vocabulary_only(root / "distilbert-classifier", cased)

    config = hf.RobertaConfig(**text(pairs), id2label=LABELS, type_vocab_size=1, layer_norm_eps=1e-2)
    save(root / "roberta-classifier", hf.RobertaForSequenceClassification(config), pairs, max_shard_size="20KB")
    keep_vocabulary_only(root / "roberta-classifier", pairs)
    save(root / "xlm-roberta", hf.XLMRobertaForMaskedLM(hf.XLMRobertaConfig(**text(pieces))), pieces, torch.float16)

    # Its tokenizer tells a text from the same one trimmed.
    save(root / "roberta-pooled", hf.RobertaModel(hf.RobertaConfig(**text(pairs))), pairs)
    pooling = modules.Pooling(16, modules.Pooling.POOLING_MODES[::-1], include_prompt=False)
    dense = modules.Dense(96, 24, bias=False, activation_function=torch.nn.GELU(), use_residual=True)
    as_sentence_model(root / "roberta-pooled", [pooling, randomized(dense)], {}, **prompted)
    # sentence-transformers reads this key, but doesn't write it.
    file = root / "roberta-pooled" / "sentence_bert_config.json"
    file.write_text(json.dumps({**json.loads(file.read_text()), "do_lower_case": True}))

    # Long enough for each bucket of distances.
    tokenizer = word_pieces(hf.MPNetTokenizer, ("<s>", "<pad>", "</s>", "[UNK]", "<mask>"), model_max_length=40)
    save(root / "mpnet", hf.MPNetModel(hf.MPNetConfig(**text(tokenizer, 160))), tokenizer)
    later = [modules.Pooling(16), randomized(modules.Dense(16, 20)), modules.Normalize()]
    as_sentence_model(root / "mpnet", later, {"processing_kwargs": {"text": {"max_length": 150}}}, truncate_dim=12)


def make_image_models(root):
    sizes = {"hidden_size": 16, "num_hidden_layers": 2, "num_attention_heads": 2, "patch_size": 4}
    patches = {**sizes, "intermediate_size": 24, "image_size": 16}
    model = hf.ViTForImageClassification(hf.ViTConfig(**patches, id2label=LABELS))
    save(root / "vit-classifier", model, hf.ViTImageProcessorPil(size=16))
    model = hf.ViTModel(hf.ViTConfig(**patches, qkv_bias=False))
    save(root / "vit", model, hf.DeiTImageProcessorPil(size=21, crop_size=16))
    cropping = hf.ViTImageProcessorPil(size={"shortest_edge": 19}, do_center_crop=True, crop_size=16)
    save(root / "vit-cropping", hf.ViTModel(hf.ViTConfig(**patches)), cropping)

    stages = {"embedding_size": 4, "depths": [1, 2]}
    model = hf.ResNetForImageClassification(hf.ResNetConfig(**stages, hidden_sizes=[8, 16], id2label=LABELS))
    save(root / "resnet-classifier", model, hf.ConvNextImageProcessorPil(size=32, resample=2))
    model = hf.ResNetModel(hf.ResNetConfig(**stages, hidden_sizes=[4, 8], layer_type="basic"))
    save(root / "resnet", model, hf.ConvNextImageProcessorPil(size=31))

    # One stretches its positions, and the other shrinks them.
    model = hf.Dinov2Model(hf.Dinov2Config(**sizes, image_size=12, mlp_ratio=2))
    save(root / "dinov2", model, hf.BitImageProcessorPil(size=33, crop_size={"height": 20, "width": 30}))
    config = hf.Dinov2Config(**sizes, image_size=28, mlp_ratio=2, use_swiglu_ffn=True, id2label=LABELS)
    save(
        root / "dinov2-classifier",
        hf.Dinov2ForImageClassification(config),
        hf.BitImageProcessorPil(crop_size=16, size=18),
    )


def narrow_mobile_models():
    """timm has no argument that makes these small enough for a fixture."""
    narrow = {"num_features": 16, "stem_size": 8, "round_chs_fn": lambda count: max(3, int(count) // 24)}
    for module, name in ((timm.models.mobilenetv3, "_create_mnv3"), (timm.models.efficientnet, "_create_effnet")):
        create = getattr(module, name)
        yield mock.patch.object(module, name, lambda *given, create=create, **more: create(*given, **more | narrow))


def make_timm_models(root):
    def save_timm(name, architecture, classes, preprocessing, **arguments):
        overlay = {"input_size": (3, 45, 45), **preprocessing}
        model = timm.create_model(architecture, num_classes=classes, pretrained_cfg_overlay=overlay, **arguments)
        config = {"label_names": list(LABELS.values())} if classes else {}
        # With random statistics, so deep a model would give the same for every image.
        transform = timm.data.create_transform(**timm.data.resolve_model_data_config(model))
        images = [*open_images(), *(image.rotate(90) for image in open_images())]
        randomized(model).train()
        for _ in range(40):
            model(torch.stack([transform(image) for image in images]))
        timm.models._hub.save_for_hf(model.half(), root / name, config, arguments, safe_serialization=True)

    # Three pixels are cropped, which can't be shared evenly.
    save_timm("timm-resnet", "resnet18", 3, {"crop_pct": 0.93}, channels=(4, 4, 8, 8), layers=(1, 2, 1, 1))
    squashed = {"input_size": (3, 45, 52), "crop_mode": "squash", "interpolation": "bilinear", "mean": (0.5, 0.4, 0.3)}
    save_timm("timm-resnet-d", "resnet26d", 0, squashed, channels=(2, 2, 4, 4), layers=(1, 1, 2, 1), stem_width=4)
    save_timm("timm-mobilenet", "mobilenetv3_large_100", 3, {}, depth_multiplier=0.5)
    save_timm("timm-efficientnet", "efficientnet_b0", 0, {})


def open_images():
    return [Image.open(FOLDER / file).convert("RGB") for file in IMAGES]


def classified(logits, labels):
    return {"logits": logits, "classes": [labels[int(row.argmax())] for row in logits]}


def run_timm(name):
    model = timm.create_model(f"{'local-dir' if Path(name).is_dir() else 'hf-hub'}:{name}", pretrained=True).eval()
    transform = timm.data.create_transform(**timm.data.resolve_model_data_config(model))
    rows = [model(transform(image)[None])[0] for image in open_images()]
    return classified(rows, hf.AutoConfig.from_pretrained(name).id2label) if model.num_classes else {"embedding": rows}


def run(name, has_modules):
    """Each input goes through alone, so no value depends on padding."""
    if has_modules:
        model = SentenceTransformer(name)
        return {"embedding": [model.encode(text) for text in TEXTS]}
    config = hf.AutoConfig.from_pretrained(name)
    if config.model_type == "timm_wrapper":
        return run_timm(name)
    classifies = config.architectures[0].endswith(("SequenceClassification", "ImageClassification"))
    takes_images = config.model_type in ("vit", "resnet", "dinov2")
    if takes_images:
        processor = hf.AutoImageProcessor.from_pretrained(name, backend="pil")
        inputs = [processor(image, return_tensors="pt") for image in open_images()]
    else:
        tokenizer = hf.AutoTokenizer.from_pretrained(name)
        inputs = [tokenizer(text, truncation=True, return_tensors="pt") for text in TEXTS]
    if config.model_type == "distilbert":
        inputs = [{"input_ids": each["input_ids"]} for each in inputs]
    kind = getattr(hf, config.architectures[0]) if classifies else hf.AutoModel
    model = kind.from_pretrained(name, dtype=torch.float32).eval()
    outputs = [model(**each) for each in inputs]
    if classifies:
        return classified([output.logits[0] for output in outputs], config.id2label)
    if config.model_type == "resnet":
        return {"embedding": [output.pooler_output.flatten() for output in outputs]}
    states = [output.last_hidden_state[0] for output in outputs]
    return {"embedding": [rows[0] if takes_images else rows.mean(0) for rows in states]}


def make_tiny():
    """The names of the models."""
    with tempfile.TemporaryDirectory() as scratch:
        for make in (make_images, make_text_models, make_image_models, make_timm_models):
            make(Path(scratch))
        names = sorted(path.name for path in Path(scratch).glob("*/") if path.is_dir())
        for path in list(Path(scratch).iterdir()):
            if not (FOLDER / path.name).exists():
                shutil.move(path, FOLDER)
    return names


def write(file, results, stride):
    def short(row):
        return row if isinstance(row, str) else [round(float(x), 6) for x in row[:: stride if len(row) > stride else 1]]

    outputs = {name: {key: list(map(short, rows)) for key, rows in result.items()} for name, result in results.items()}
    content = {"transformers": hf.__version__, "texts": TEXTS, "images": IMAGES, "stride": stride, "outputs": outputs}
    (FOLDER / file).write_text(json.dumps(content, ensure_ascii=False) + "\n")


torch.manual_seed(0)
torch.set_grad_enabled(False)
if "tiny" in sys.argv:
    mobilenets, efficientnets = narrow_mobile_models()
    with mobilenets, efficientnets:
        results = {name: run(str(FOLDER / name), (FOLDER / name / "modules.json").exists()) for name in make_tiny()}
    write("tiny.json", results, 1)
if "real" in sys.argv:
    write("real.json", {name: run(name, name.startswith(("sentence-", "intfloat"))) for name in REAL}, STRIDE)

"""Compares image encoders by a linear probe on their embeddings, in four-fold cross-validation, done twice.

    python bench/images/probe.py IMAGE_SETS microsoft/resnet-50 timm/efficientnet_b0.ra_in1k

It needs transformers, timm and scikit-learn, whose embeddings test/hub holds to be ours.
"""

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import timm
import torch
import transformers as hf
from PIL import Image
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import RepeatedStratifiedKFold, cross_val_score


def open_encoder(name: str) -> Callable[[Any], Any]:
    if name.startswith("timm/"):
        model = timm.create_model(f"hf-hub:{name}", pretrained=True, num_classes=0).eval()
        transform = timm.data.create_transform(**timm.data.resolve_model_data_config(model))
        return lambda image: model(transform(image)[None])
    model = hf.AutoModel.from_pretrained(name).eval()
    processor = hf.AutoImageProcessor.from_pretrained(name, backend="pil")
    return lambda image: model(**processor(image, return_tensors="pt")).pooler_output


def percent_right(encode: Callable[[Any], Any], folder: Path) -> float:
    files = sorted(folder.glob("*/*"))
    rows = np.array([encode(Image.open(file).convert("RGB")).flatten().numpy() for file in files])
    rows -= rows.mean(axis=0)
    rows /= np.sqrt(np.square(rows).sum(axis=1).mean())
    folds = RepeatedStratifiedKFold(n_splits=4, n_repeats=2, random_state=0)
    labels = [file.parent.name for file in files]
    return 100 * float(cross_val_score(LogisticRegression(alpha=1 / 30, max_iter=200), rows, labels, cv=folds).mean())


torch.set_grad_enabled(False)
root, *names = sys.argv[1:]
for name in names:
    encode = open_encoder(name)
    scores = {folder.name: percent_right(encode, folder) for folder in sorted(Path(root).iterdir())}
    print(name, *(f"{key} {score:.1f}," for key, score in scores.items()), f"mean {np.mean([*scores.values()]):.1f}")

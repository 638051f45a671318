#!/usr/bin/env bash
# Real models of the hub against the values of transformers. One that the hub does not serve here is skipped,
# but the check fails if all are.
set -euo pipefail

node --import tsx test/hub/real-models.ts \
  sentence-transformers/all-MiniLM-L6-v2 \
  distilbert/distilbert-base-uncased-finetuned-sst-2-english \
  FacebookAI/roberta-base \
  google/vit-base-patch16-224 \
  microsoft/resnet-50 \
  facebook/dinov2-small \
  timm/resnet18.a1_in1k \
  timm/efficientnet_b0.ra_in1k
node --import tsx test/hub/text/real-models.ts
node --import tsx test/hub/real-quantized.ts

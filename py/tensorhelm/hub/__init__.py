"""Models of the Hugging Face hub: their files, weights, tokenizers and images. The architectures are in ts/tf/hub."""

"""Models of the Hugging Face hub: downloading and reading their files. The architectures are in ts/tf/hub."""

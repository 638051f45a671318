"""What a hub model's graph runs: its weights, its tokenizer and its resizing of images."""

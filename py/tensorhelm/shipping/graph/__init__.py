"""Makes one flat graph of a model, and cuts it into the runtime's steps and ONNX's part."""

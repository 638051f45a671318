"""Export to ONNX. docs/internals/architecture.md describes the stages."""

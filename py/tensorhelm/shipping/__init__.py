"""Export to ONNX. docs/architecture.md describes the stages."""

"""Writes the steps that the runtime takes before and after the ONNX model."""

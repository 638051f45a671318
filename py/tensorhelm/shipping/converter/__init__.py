"""Turns TensorFlow's ops into ONNX's."""

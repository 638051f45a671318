"""Where Keras 3 keeps the classes of its operations, which it exports only as functions."""

import sys

import keras


def operation_module(class_name: str) -> str | None:
    """The module that a `.keras` file would name for an operation such as `TrueDivide`."""
    for name in sorted(name for name in sys.modules.copy() if name.startswith("keras.src.ops.")):
        found = getattr(sys.modules[name], class_name, None)
        if isinstance(found, type) and issubclass(found, keras.Operation) and found.__module__ == name:
            return name
    return None

"""The classes of TensorFlow Lite's file format, which TensorFlow has but does not export."""

from typing import Any

from tensorflow.lite.python import schema_py_generated as schema


def _names(enumeration: Any) -> dict[int, str]:
    return {number: name for name, number in vars(enumeration).items() if name.isupper()}


OP_NAMES = _names(schema.BuiltinOperator)
TYPE_NAMES = _names(schema.TensorType)


def parse_model(content: bytes) -> Any:
    return schema.ModelT.InitFromPackedBuf(content, 0)

"""The classes of TensorFlow Lite's file format, which TensorFlow has but does not export."""

from typing import Any

from flatbuffers import flexbuffers  # type: ignore[import-untyped]
from tensorflow.lite.python import schema_py_generated as schema


def _names(enumeration: Any) -> dict[int, str]:
    return {number: name for name, number in vars(enumeration).items() if name.isupper()}


OP_NAMES = _names(schema.BuiltinOperator)
TYPE_NAMES = _names(schema.TensorType)


def custom_options(op: Any) -> Any:
    return flexbuffers.Loads(bytes(op.customOptions))


def parse_model(content: bytes) -> Any:
    return schema.ModelT.InitFromPackedBuf(content, 0)

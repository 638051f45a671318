"""The converter and ONNX Runtime, which are fetched on first use."""

import logging
from typing import Any

from tensorhelm.base.packages import Package

_NEEDED_BY = "Export to ONNX"

import_onnx = Package("onnx", "onnx", "1.23.2", _NEEDED_BY).load
# The oldest version that the runtime accepts, so that what passes here runs in every later one.
ONNX_RUNTIME = Package("onnxruntime", "onnxruntime", "1.23.2", _NEEDED_BY)
_import_converter = Package("tf2onnx", "tf2onnx", "1.17.0", _NEEDED_BY, is_pure=True).load


def import_converter() -> Any:
    import_onnx()
    # It logs its failures and goes on. They are found again in what it writes, and reported then.
    logger = logging.getLogger("tf2onnx")
    logger.propagate, logger.handlers = False, logger.handlers or [logging.NullHandler()]
    return _import_converter()

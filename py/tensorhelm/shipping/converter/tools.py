"""ONNX and its converter, which are fetched on first use."""

import logging
from typing import Any

from tensorhelm.base.packages import ONNX, TF2ONNX

import_onnx = ONNX.load


def import_converter() -> Any:
    import_onnx()
    # It logs its failures and goes on. They are found again in what it writes, and reported then.
    logger = logging.getLogger("tf2onnx")
    logger.propagate, logger.handlers = False, logger.handlers or [logging.NullHandler()]
    return TF2ONNX.load()

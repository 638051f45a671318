"""The one definition of the protocol. `npm run generate` writes TypeScript's types from it.

Each module declares the methods of one area. None of them imports TensorFlow.
"""

import importlib
import pkgutil

from tensorhelm.base.protocol.base import METHODS, Method


def load_methods() -> dict[str, Method]:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
    return METHODS

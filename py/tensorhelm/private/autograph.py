"""tf.data has no public switch that keeps AutoGraph away from the functions that it traces."""

import contextlib


def exempt_from_autograph(package: str) -> None:
    """Converting a function takes time and leaves a temporary file. Without this, all works the same."""
    with contextlib.suppress(ImportError, AttributeError):
        from tensorflow.python.autograph.core import config

        config.CONVERSION_RULES = (config.DoNotConvert(package), *config.CONVERSION_RULES)

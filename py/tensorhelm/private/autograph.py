"""tf.data has no public switch that keeps AutoGraph away from the functions that it traces."""

from tensorflow.python.autograph.core import config


def exempt_from_autograph(package: str) -> None:
    """Converting a function takes time and leaves a temporary file."""
    config.CONVERSION_RULES = (config.DoNotConvert(package), *config.CONVERSION_RULES)

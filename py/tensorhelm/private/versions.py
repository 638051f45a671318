"""Which releases of Keras this package's patches and private calls are good for."""

import re

# pyproject.toml has the same range. A minor release can move what is patched, or bring a fault that is not.
OLDEST, FIRST_UNKNOWN = (3, 12), (3, 17)
# Those of py/requirements.txt. Quick forms stand in for whole methods, so any other release keeps its own.
TESTED = ((3, 12), (3, 16))
REQUIREMENT = "keras>={}.{},<{}.{}".format(*OLDEST, *FIRST_UNKNOWN)


def _release(version: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", version)[:2]))


def is_supported(keras_version: str) -> bool:
    return OLDEST <= _release(keras_version) < FIRST_UNKNOWN


def has_quick_forms(keras_version: str) -> bool:
    return _release(keras_version) in TESTED

"""Keras has no offline mode."""

import contextlib
from typing import NoReturn
from urllib.error import URLError

from keras.src.utils import file_utils

from tensorhelm.private.patching import assigned


def refusing_downloads(reason: str) -> contextlib.AbstractContextManager[None]:
    """Keras still uses the files in its cache, and reports any other as a download that failed."""

    def refuse(*_: object) -> NoReturn:
        raise URLError(reason)

    return assigned(file_utils, urlretrieve=refuse)

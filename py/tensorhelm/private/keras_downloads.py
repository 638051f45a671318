"""Keras has no offline mode."""

import contextlib
from collections.abc import Iterator
from typing import NoReturn
from urllib.error import URLError

from keras.src.utils import file_utils


@contextlib.contextmanager
def refusing_downloads(reason: str) -> Iterator[None]:
    """Keras still uses the files in its cache, and reports any other as a download that failed."""

    def refuse(*_: object) -> NoReturn:
        raise URLError(reason)

    retrieve = file_utils.urlretrieve
    file_utils.urlretrieve = refuse
    try:
        yield
    finally:
        file_utils.urlretrieve = retrieve

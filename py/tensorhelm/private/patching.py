"""Changes that last for one block."""

import contextlib
from collections.abc import Iterator


@contextlib.contextmanager
def assigned(owner: object, **values: object) -> Iterator[None]:
    """Inside, `owner` has these attributes. One that it lacked, as a thread's own data does at first, is left None."""
    before = {name: getattr(owner, name, None) for name in values}
    for name, value in values.items():
        setattr(owner, name, value)
    try:
        yield
    finally:
        for name, value in before.items():
            setattr(owner, name, value)

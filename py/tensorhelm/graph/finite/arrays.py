"""The check of inputs that are at hand as arrays."""

import contextlib
import re
from collections.abc import Iterator

import numpy as np
from google.protobuf.message import DecodeError
from tensorflow.core.example.example_pb2 import Example

from tensorhelm.base.errors import nonfinite_data
from tensorhelm.process.wire.codec import Sparse, WireValue

# The high bytes of a float32 that is not finite. A record without them needs no parsing.
_NONFINITE = re.compile(rb"[\x80-\xff][\x7f\xff]")


def is_finite(value: WireValue) -> bool:
    array = value.values if isinstance(value, Sparse) else value
    # NumPy counts bfloat16 among the raw bytes.
    is_float = array.dtype.kind in "fV"
    return not is_float or bool(np.isfinite(array).all())


def nonfinite_features(records: WireValue) -> Iterator[tuple[int, str, bool]]:
    """Of serialized tf.Examples: the record's place, the feature's key, and whether it has NaN or only infinity."""
    if isinstance(records, Sparse) or records.dtype.kind != "O":
        return
    for place, record in enumerate(records.flat):
        if not _NONFINITE.search(record):
            continue
        # The model's own parser reports a damaged record.
        with contextlib.suppress(DecodeError):
            for key, feature in Example.FromString(record).features.feature.items():
                if not np.isfinite(feature.float_list.value).all():
                    yield place, key, bool(np.isnan(feature.float_list.value).any())


def first_nonfinite_example(value: WireValue, allows_infinity: bool = False) -> int | None:
    array = value.values if isinstance(value, Sparse) else value
    places = np.argwhere(np.atleast_1d(np.isnan(array) if allows_infinity else ~np.isfinite(array)))
    if not len(places):
        return None
    return int(value.indices[places[0, 0], 0] if isinstance(value, Sparse) else places[0, 0])


def require_finite(subject: str, value: WireValue, allows_infinity: bool = False) -> None:
    if (example := first_nonfinite_example(value, allows_infinity)) is not None:
        has_examples = isinstance(value, Sparse) or value.ndim
        raise nonfinite_data(subject, f", in example {example} of the batch" if has_examples else "")

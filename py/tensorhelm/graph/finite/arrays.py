"""The check of inputs that are at hand as arrays."""

import numpy as np

from tensorhelm.base.errors import nonfinite_data
from tensorhelm.process.wire.codec import Sparse, WireValue


def is_finite(value: WireValue) -> bool:
    array = value.values if isinstance(value, Sparse) else value
    # NumPy counts bfloat16 among the raw bytes.
    is_float = array.dtype.kind in "fV"
    return not is_float or bool(np.isfinite(array).all())


def require_finite(subject: str, value: WireValue, allows_infinity: bool = False) -> None:
    array = value.values if isinstance(value, Sparse) else value
    places = np.argwhere(np.atleast_1d(np.isnan(array) if allows_infinity else ~np.isfinite(array)))
    if len(places):
        example = value.indices[places[0, 0], 0] if isinstance(value, Sparse) else places[0, 0]
        raise nonfinite_data(subject, f", in example {example} of the batch" if array.ndim else "")

"""Where Keras keeps a tensor's mask, and a way to step in at each call of a layer."""

import contextlib
import functools
import threading
from collections.abc import Callable
from typing import Any

import keras
from keras.src.backend.common import masking

from tensorhelm.private.patching import assigned

# Gets a layer, its plain call, and the positional and named arguments.
LayerCaller = Callable[[Any, Callable[..., Any], list[Any], dict[str, Any]], Any]

set_mask = masking.set_keras_mask


def mask_of(value: Any) -> Any:
    return getattr(value, "_keras_mask", None)


def copy_mask(source: Any, target: Any) -> None:
    set_mask(target, mask_of(source))


_thread = threading.local()
_plain_call = keras.Layer.__call__


def layers_called_by(caller: LayerCaller | None) -> contextlib.AbstractContextManager[None]:
    """Inside, on this thread, `caller` makes each call of a layer: those in models too, but not a layer's own parts."""
    return assigned(_thread, caller=caller)


@functools.wraps(_plain_call)
def _call(layer: Any, *args: Any, **kwargs: Any) -> Any:
    caller = getattr(_thread, "caller", None)
    if caller is None or isinstance(layer, keras.Model):
        return _plain_call(layer, *args, **kwargs)
    with layers_called_by(None):
        return caller(layer, functools.partial(_plain_call, layer), list(args), kwargs)


keras.Layer.__call__ = _call

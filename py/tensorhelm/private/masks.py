"""Where Keras keeps a tensor's mask, and a way to step in at each call of a layer."""

import contextlib
import functools
import threading
from collections.abc import Callable, Iterator
from typing import Any

import keras
from keras.src.backend.common import masking

# Gets a layer, its plain call, and the positional and named arguments.
LayerCaller = Callable[[Any, Callable[..., Any], list[Any], dict[str, Any]], Any]


def mask_of(value: Any) -> Any:
    return getattr(value, "_keras_mask", None)


def set_mask(value: Any, mask: Any) -> None:
    masking.set_keras_mask(value, mask)


def copy_mask(source: Any, target: Any) -> None:
    set_mask(target, mask_of(source))


_thread = threading.local()
_plain_call = keras.Layer.__call__


@contextlib.contextmanager
def layers_called_by(caller: LayerCaller | None) -> Iterator[None]:
    """Inside, on this thread, `caller` makes each call of a layer: those in models too, but not a layer's own parts."""
    outer, _thread.caller = getattr(_thread, "caller", None), caller
    try:
        yield
    finally:
        _thread.caller = outer


@functools.wraps(_plain_call)
def _call(layer: Any, *args: Any, **kwargs: Any) -> Any:
    caller = getattr(_thread, "caller", None)
    if caller is None or isinstance(layer, keras.Model):
        return _plain_call(layer, *args, **kwargs)
    with layers_called_by(None):
        return caller(layer, functools.partial(_plain_call, layer), list(args), kwargs)


keras.Layer.__call__ = _call

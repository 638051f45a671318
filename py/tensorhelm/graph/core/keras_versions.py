"""The table of layers and options is made from the newest pinned Keras. Python 3.10 has only an older one."""

import functools
import inspect
import operator
from typing import Any

import keras

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.table import Argument

_FORMER_PATHS = {"layers.GroupedQueryAttention": "layers.GroupQueryAttention"}
# Before it had this argument, the class took other steps for the same options.
_CHANGED_WITH = {"optimizers.Muon": "rms_rate"}
# Values that ask for what Keras did before it had the option. So do null and false.
_FORMER_BEHAVIOUR = {"oov_method": "floormod", "label_smoothing": 0, "renorm_momentum": 0.99}


def _needs_newer_keras(what: str) -> ModelError:
    message = f"{what} needs a newer Keras than {keras.__version__}. Python 3.11 and later get one."
    return ModelError("UNSUPPORTED_VERSION", message)


def installed_class(kind: str, path: str) -> Any:
    for candidate in (path, _FORMER_PATHS.get(path, path)):
        try:
            found = operator.attrgetter(candidate)(keras)
        except AttributeError:
            continue
        if path not in _CHANGED_WITH or _takes(found, _CHANGED_WITH[path]):
            return found
    raise _needs_newer_keras(f"tf.{kind}")


def portable_name(family: str, name: str) -> str:
    """The name of a regularizer or the like, as every version knows it."""
    return "L1L2" if (family, name) == ("regularizer", "l1_l2") else name


@functools.cache
def _takes(keras_class: Any, keyword: str) -> bool:
    """Whether a constructor names the keyword, or passes the rest on to one that does."""
    for base in inspect.getmro(keras_class)[:-1]:
        parameters = inspect.signature(base.__init__).parameters  # type: ignore[misc]
        if keyword in parameters:
            return True
        if not any(parameter.kind == parameter.VAR_KEYWORD for parameter in parameters.values()):
            break
    return False


def supported_arguments(keras_class: Any, kind: str, arguments: list[Argument]) -> list[Argument]:
    """An option that this Keras lacks is refused, unless its value asks for nothing new."""
    lacking = [argument for argument in arguments if not _takes(keras_class, argument.python_name)]
    for argument in lacking:
        value, former = argument.value, _FORMER_BEHAVIOUR.get(argument.python_name)
        is_off = value is None or value is False or (isinstance(value, str | int | float) and value == former)
        # The few layers that don't take `trainable` have no weights.
        # "unicode" is our own.
        if not is_off and argument.name not in ("trainable", "unicode"):
            raise _needs_newer_keras(f'"{argument.name}" of tf.{kind}')
    return [argument for argument in arguments if _takes(keras_class, argument.python_name)]

"""Imports and configures TensorFlow in the background, so that the handshake never waits for it."""

import gc
import sys
import threading
from concurrent import futures

from tensorhelm.base.codes import WarningCode
from tensorhelm.base.errors import TensorhelmError, Warn
from tensorhelm.base.protocol.core import ProcessOptions
from tensorhelm.devices import nvidia
from tensorhelm.private import versions
from tensorhelm.private.keras_settings import default_keras_settings

_loaded: futures.Future[None] = futures.Future()
_started = threading.Lock()
_options: list[ProcessOptions] = []
_warnings: list[tuple[WarningCode, str]] = []


def _load(options: ProcessOptions) -> None:
    # The import makes about a million objects that all stay. Collecting among them only costs time.
    gc.disable()
    try:
        nvidia.preload_libraries()
        with default_keras_settings():
            import keras

        if not versions.is_supported(keras.__version__):
            command = f'{sys.executable} -m pip install "{versions.REQUIREMENT}"'
            message = f"tensorhelm does not work with Keras {keras.__version__}. Install one that fits: {command}"
            raise TensorhelmError("PYTHON_UNSUITABLE", message)
        from tensorhelm.devices.configuring import configure
        from tensorhelm.private import keras_fixes

        keras_fixes.install()
        configure(options, lambda code, message: _warnings.append((code, message)))
        _loaded.set_result(None)
    except TensorhelmError as error:
        _loaded.set_exception(error)
    except BaseException as error:
        message = f"TensorFlow could not be loaded: {error}\nRun 'npx tensorhelm doctor' to see the environment."
        _loaded.set_exception(TensorhelmError("PYTHON_UNSUITABLE", message))
    finally:
        gc.freeze()
        gc.enable()


def start(options: ProcessOptions) -> None:
    """Only the first call counts: TensorFlow can be configured once."""
    if _started.acquire(blocking=False):
        _options.append(options)
        threading.Thread(target=_load, args=(options,), name="import", daemon=True).start()


def wait(warn: Warn = lambda code, message: None) -> None:
    """Blocks until TensorFlow is ready. Warnings are passed on meanwhile, since one may explain a long wait."""
    told, is_loaded = 0, False
    while not is_loaded:
        is_loaded = _loaded.done() or bool(futures.wait([_loaded], timeout=0.2).done)
        for code, message in _warnings[told:]:
            warn(code, message)
            told += 1
    _loaded.result()


def options() -> ProcessOptions:
    return _options[0]

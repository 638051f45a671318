"""What this machine has of NVIDIA's hardware and software. TensorFlow only says that it found no GPU, and not why."""

import ctypes
import importlib.metadata
import os
import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from tensorhelm.base.errors import InputError
from tensorhelm.devices import driver

# What `tf.sysconfig.get_build_info()` gives.
Build = Mapping[str, Any]

PCI_DEVICES = Path("/sys/bus/pci/devices")
# A container sees its host's, whether or not it was given the GPU.
KERNEL_MODULE = Path("/proc/driver/nvidia/version")
CUDA_LIBRARIES = ["cudart", "cublas", "cufft", "cusolver", "cusparse", "cudnn"]
# The search path built into TensorFlow 2.21 leaves these wheels out, and without cuSOLVER it ignores every GPU.
UNSEARCHED_LIBRARIES = ["nvjitlink/lib/libnvJitLink", "cuda_nvrtc/lib/libnvrtc", "cusolver/lib/libcusolver"]
NVIDIA_VENDOR, DISPLAY_CLASS = "0x10de", "0x03"
# The first driver for each major version of CUDA. It runs the libraries of all that version's minor ones.
FIRST_DRIVERS = {12: 525, 13: 580}
TURING, LAST_CUDNN_BEFORE_TURING = (7, 5), "9.10.2.21"


def has_card() -> bool:
    try:
        return any(
            (device / "vendor").read_text().strip() == NVIDIA_VENDOR
            and (device / "class").read_text().startswith(DISPLAY_CLASS)
            for device in PCI_DEVICES.iterdir()
        )
    except OSError:
        return False


def is_hidden_on_purpose() -> bool:
    return os.environ.get("CUDA_VISIBLE_DEVICES") in ("", "-1")


def total_megabytes(model: str | None) -> int:
    """TensorFlow has no call for it. It may leave out a card that CUDA shows, so they are matched by name."""
    try:
        cards = driver.cards()
        return min(card.megabytes for card in [card for card in cards if card.name == model] or cards)
    except (driver.DriverError, ValueError) as error:
        raise InputError(
            "INVALID_OPTION",
            f"session.gpu.memoryFraction needs the GPU's size, which the driver did not give: {error}\n"
            "Give session.gpu.memoryLimit, in megabytes, instead.",
        ) from error


def _can_load(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def preload_libraries() -> None:
    """A library that is loaded already is found by its name, wherever its file is."""
    for name in UNSEARCHED_LIBRARIES if driver.library() else ():
        any(_can_load(str(file)) for entry in sys.path for file in Path(entry).glob(f"nvidia/{name}.so.*"))


def _missing_libraries() -> list[str]:
    folders = [folder for entry in sys.path for folder in Path(entry).glob("nvidia/*/lib")]
    folders += [Path(entry) for entry in os.environ.get("LD_LIBRARY_PATH", "").split(":") if entry]
    folders += [*Path("/usr/local").glob("cuda*/lib64"), *Path("/usr/lib").glob("*-linux-gnu")]
    return [name for name in CUDA_LIBRARIES if not any(any(folder.glob(f"lib{name}.so*")) for folder in folders)]


def _numbers(version: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", version)))


def _dotted(version: tuple[int, int]) -> str:
    return f"{version[0]}.{version[1]}"


def _cudnn_wheel() -> str:
    """Its version, or nothing."""
    try:
        return importlib.metadata.version("nvidia-cudnn-cu12")
    except importlib.metadata.PackageNotFoundError:
        return ""


def old_driver(build: Build) -> str | None:
    found, needed = driver.cuda_version(), _numbers(str(build.get("cuda_version", "")))[:1]
    if found is None or found[:1] >= needed:
        return None
    newer = f"version {FIRST_DRIVERS[needed[0]]} or later" if needed[0] in FIRST_DRIVERS else "a newer one"
    return (
        f"The NVIDIA driver is too old: it runs CUDA up to {_dotted(found)}, and this TensorFlow needs {needed[0]}. "
        f"Install {newer} (for WSL 2, in Windows)."
    )


def _built_for(build: Build) -> list[tuple[int, int]]:
    return sorted({divmod(number, 10) for number in _numbers(str(build.get("cuda_compute_capabilities", "")))})


def old_card(name: str, capability: tuple[int, int], build: Build) -> str | None:
    """TensorFlow lists such a card, and then fails at the first kernel for which it has no code."""
    built_for = _built_for(build)
    has = f"it has compute capability {_dotted(capability)}"
    if built_for and capability < min(built_for):
        return f"{name} is too old: {has}, and this TensorFlow needs {_dotted(min(built_for))} or more."
    if capability < TURING and _numbers(cudnn := _cudnn_wheel())[:2] > _numbers(LAST_CUDNN_BEFORE_TURING)[:2]:
        return (
            f"{name} is too old for cuDNN {cudnn}: {has}, and that needs {_dotted(TURING)} or more. Install an older "
            f"one with: {sys.executable} -m pip install nvidia-cudnn-cu12=={LAST_CUDNN_BEFORE_TURING}"
        )
    return None


def lacks_code(name: str, capability: tuple[int, int], build: Build) -> str | None:
    """Machine code runs on the later cards of its major version only. For others, the driver has to compile PTX."""
    built_for = _built_for(build)
    if not built_for or any(own[0] == capability[0] and own <= capability for own in built_for):
        return None
    return (
        f"{name} has compute capability {_dotted(capability)}, "
        f"and this TensorFlow has machine code only for {', '.join(map(_dotted, built_for))}."
    )


def _without_library() -> list[str]:
    if KERNEL_MODULE.exists():
        return [f"The driver's {driver.LIBRARY} can't be loaded. A container needs 'docker run --gpus all'."]
    if has_card():
        return ["An NVIDIA card is present, but no driver is loaded. Install the driver and run 'tensorhelm setup'."]
    return []


def diagnose(build: Build) -> list[str]:
    """Why TensorFlow sees no GPU. Nothing where none is to be expected."""
    if is_hidden_on_purpose():
        return []
    if not driver.library():
        return _without_library()
    try:
        cards = driver.cards()
    except driver.DriverError as error:
        return [f"The NVIDIA driver does not answer: {error}. After an update of it, restart the machine."]
    if not cards and "CUDA_VISIBLE_DEVICES" in os.environ:
        return [f"CUDA_VISIBLE_DEVICES is {os.environ['CUDA_VISIBLE_DEVICES']!r}, which names no GPU."]
    if not cards:
        return ["An NVIDIA card is present, but the driver finds none. It may not be loaded."] if has_card() else []
    install = f"Install it with: {sys.executable} -m pip install 'tensorflow[and-cuda]'"
    if not build.get("is_cuda_build"):
        return [f"This TensorFlow is not the CUDA build. {install}"]
    problems = [old_driver(build), *(old_card(card.name, card.capability, build) for card in cards)]
    if missing := _missing_libraries():
        problems.append(f"CUDA is not complete: {', '.join(missing)} not found. {install}")
    names = ", ".join(card.name for card in cards)
    unexplained = f"The driver shows {names}, but TensorFlow takes none. Set TENSORHELM_DEBUG=1 to see its own log."
    return [problem for problem in problems if problem] or [unexplained]

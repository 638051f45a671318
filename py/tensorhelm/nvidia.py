"""What this machine has of NVIDIA's hardware and software. TensorFlow only says that it found no GPU, and not why."""

import ctypes
import os
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from tensorhelm.errors import InputError

PCI_DEVICES = Path("/sys/bus/pci/devices")
# The second path is where WSL 2 puts the driver.
DRIVER_FILES = [Path("/proc/driver/nvidia/version"), Path("/usr/lib/wsl/lib/libcuda.so.1")]
CUDA_LIBRARIES = ["cudart", "cublas", "cufft", "cusolver", "cusparse", "cudnn"]
# The search path built into TensorFlow 2.21 leaves these wheels out, and without cuSOLVER it ignores every GPU.
UNSEARCHED_LIBRARIES = ["nvjitlink/lib/libnvJitLink", "cuda_nvrtc/lib/libnvrtc", "cusolver/lib/libcusolver"]
NVIDIA_VENDOR, DISPLAY_CLASS = "0x10de", "0x03"


def has_driver() -> bool:
    return any(file.exists() for file in DRIVER_FILES)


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


def query(fields: str) -> list[list[str]]:
    """One row for each GPU."""
    command = ["nvidia-smi", f"--query-gpu={fields}", "--format=csv,noheader,nounits"]
    output = subprocess.check_output(command, text=True, timeout=30, stderr=subprocess.STDOUT)
    return [line.split(", ") for line in output.splitlines() if line]


def total_megabytes(model: str | None) -> int:
    """TensorFlow has no call for it. CUDA and nvidia-smi number the GPUs differently, so they are matched by name."""
    try:
        rows = query("name,memory.total")
        return min(int(row[-1]) for row in [row for row in rows if row[0] == model] or rows)
    except (OSError, ValueError, subprocess.SubprocessError) as error:
        raise InputError(
            "INVALID_OPTION",
            f"session.gpu.memoryFraction needs nvidia-smi to learn the GPU's size, and that failed: {error}\n"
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
    for name in UNSEARCHED_LIBRARIES if has_driver() else ():
        any(_can_load(str(file)) for entry in sys.path for file in Path(entry).glob(f"nvidia/{name}.so.*"))


def _missing_libraries() -> list[str]:
    folders = [folder for entry in sys.path for folder in Path(entry).glob("nvidia/*/lib")]
    folders += [Path(entry) for entry in os.environ.get("LD_LIBRARY_PATH", "").split(":") if entry]
    folders += [*Path("/usr/local").glob("cuda*/lib64"), *Path("/usr/lib").glob("*-linux-gnu")]
    return [name for name in CUDA_LIBRARIES if not any(any(folder.glob(f"lib{name}.so*")) for folder in folders)]


def diagnose(build: Mapping[str, Any]) -> list[str]:
    """Why TensorFlow, with this `tf.sysconfig.get_build_info()`, sees no GPU. Nothing where none is to be expected."""
    if is_hidden_on_purpose() or not (has_driver() or has_card()):
        return []
    if not has_driver():
        return ["An NVIDIA card is present, but no driver is loaded. Install the driver and run 'tensorhelm setup'."]
    problems = []
    if not _can_load("libcuda.so.1"):
        problems.append("The driver's libcuda.so.1 can't be loaded. A container needs 'docker run --gpus all'.")
    install = f"Install it with: {sys.executable} -m pip install 'tensorflow[and-cuda]'"
    if not build.get("is_cuda_build"):
        return [*problems, f"This TensorFlow is not the CUDA build. {install}"]
    if missing := _missing_libraries():
        problems.append(f"CUDA is not complete: {', '.join(missing)} not found. {install}")
    if "CUDA_VISIBLE_DEVICES" in os.environ:
        problems.append(f"CUDA_VISIBLE_DEVICES is {os.environ['CUDA_VISIBLE_DEVICES']!r}, which may name no GPU.")
    return problems or [_describe_driver(build)]


def _describe_driver(build: Mapping[str, Any]) -> str:
    try:
        found = "; ".join(f"{name} with driver {driver}" for name, driver in query("name,driver_version"))
    except (OSError, ValueError, subprocess.SubprocessError) as error:
        return f"The driver does not answer: {getattr(error, 'output', None) or error}".strip()
    return (
        f"Found {found}. This TensorFlow needs a driver for CUDA {build.get('cuda_version')} and a compute capability "
        f"among {build.get('cuda_compute_capabilities')}. Set TENSORHELM_DEBUG=1 to see its own log."
    )

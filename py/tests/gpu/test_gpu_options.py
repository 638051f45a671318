"""The decisions about GPUs, on a pretended machine. test/gpu has the tests that need a real one."""

import sys
from unittest import mock

import pytest
import tensorflow as tf

from tensorhelm.base.errors import TensorhelmError
from tensorhelm.base.protocol.core import GpuOptions
from tensorhelm.devices import configuring as devices
from tensorhelm.devices import driver, nvidia
from tensorhelm.devices.gpu import trial

GPUS = [tf.config.PhysicalDevice(f"/physical_device:GPU:{index}", "GPU") for index in range(2)]
BUILD = {"is_cuda_build": True, "cuda_version": "12.5.1", "cuda_compute_capabilities": ["sm_60", "sm_80", "compute_90"]}


class Library:
    """The driver's functions, which answer through a pointer and return 0."""

    def __init__(self, *cards, version=12040, failure=0):
        def answer(value_of):
            return lambda pointer, *arguments: setattr(pointer.contents, "value", value_of(*arguments)) or 0

        self.cuInit = lambda flags: failure or (0 if cards else 100)
        self.cuGetErrorName = lambda result, name: answer(lambda: b"CUDA_ERROR_SYSTEM_DRIVER_MISMATCH")(name)
        self.cuDriverGetVersion, self.cuDeviceGetCount = answer(lambda: version), answer(lambda: len(cards))
        self.cuDeviceGet = answer(lambda place: place)
        self.cuDeviceGetName = lambda text, size, device: setattr(text, "value", cards[device].name.encode()) or 0
        self.cuDeviceGetAttribute = answer(lambda attribute, device: cards[device].capability[attribute - 75])
        self.cuDeviceTotalMem_v2 = answer(lambda device: cards[device].megabytes << 20)


OLD, SMALL, LARGE = (
    driver.Card("Old", (5, 2), 4000),
    driver.Card("Small", (6, 1), 8000),
    driver.Card("Large", (8, 0), 40000),
)


def install(monkeypatch, *cards, are_listed=False, **options):
    monkeypatch.setattr(driver, "library", lambda: Library(*cards, **options))
    if are_listed:
        details = [{"device_name": card.name, "compute_capability": card.capability} for card in cards]
        monkeypatch.setattr(tf.config, "list_physical_devices", lambda kind: GPUS[: len(cards)])
        monkeypatch.setattr(tf.config.experimental, "get_device_details", lambda gpu: details[GPUS.index(gpu)])


@pytest.fixture
def machine(monkeypatch, tmp_path):
    monkeypatch.delenv("CUDA_VISIBLE_DEVICES", raising=False)
    monkeypatch.setattr(nvidia, "KERNEL_MODULE", tmp_path / "driver")
    monkeypatch.setattr(nvidia, "PCI_DEVICES", tmp_path / "pci")
    monkeypatch.setattr(nvidia, "_cudnn_wheel", lambda: "9.10.2.21")
    monkeypatch.setattr(driver, "library", lambda: None)
    monkeypatch.setattr(devices, "_trial_failures", {})
    monkeypatch.setattr(tf.sysconfig, "get_build_info", lambda: BUILD)
    monkeypatch.setattr(tf.config, "list_physical_devices", lambda kind: [])
    return tmp_path


def record(monkeypatch, owner, name):
    # The mock has TensorFlow's own signature, so a call that TensorFlow would refuse fails here too.
    recorder = mock.create_autospec(getattr(owner, name))
    monkeypatch.setattr(owner, name, recorder)
    return recorder


def configure(options):
    warnings = []
    devices.configure_gpus(options, lambda *warning: warnings.append(warning))
    return warnings


def test_a_fraction_is_of_the_chosen_gpu(machine, monkeypatch):
    install(monkeypatch, SMALL, LARGE, are_listed=True)
    visible = record(monkeypatch, tf.config, "set_visible_devices")
    capped = record(monkeypatch, tf.config, "set_logical_device_configuration")
    assert configure(GpuOptions([1], memory_fraction=0.25, growth=False)) == []
    visible.assert_called_once_with([GPUS[1]], "GPU")
    capped.assert_called_once_with(GPUS[1], [tf.config.LogicalDeviceConfiguration(memory_limit=10000)])


def test_growth_is_the_default(machine, monkeypatch):
    install(monkeypatch, SMALL, LARGE, are_listed=True)
    growth = record(monkeypatch, tf.config.experimental, "set_memory_growth")
    configure(GpuOptions())
    assert growth.call_args_list == [mock.call(gpu, True) for gpu in GPUS]


@pytest.mark.parametrize("options", [GpuOptions(required=True), GpuOptions([0])])
def test_a_missing_gpu_is_an_error_when_one_is_asked_for(machine, options):
    assert configure(GpuOptions()) == []
    with pytest.raises(TensorhelmError) as caught:
        configure(options)
    assert caught.value.code == "GPU_NOT_FOUND"


def test_a_card_without_a_driver_is_a_warning(machine):
    card = machine / "pci" / "0"
    card.mkdir(parents=True)
    (card / "vendor").write_text("0x10de\n")
    (card / "class").write_text("0x030200\n")
    [(code, message)] = configure(GpuOptions())
    assert code == "GPU_UNUSABLE" and "no driver" in message


def test_the_diagnosis_names_what_is_missing(machine, monkeypatch):
    (machine / "driver").touch()
    assert "--gpus all" in nvidia.diagnose(BUILD)[0]
    install(monkeypatch)
    assert nvidia.diagnose(BUILD) == []
    install(monkeypatch, failure=803)
    assert "cuInit gave CUDA_ERROR_SYSTEM_DRIVER_MISMATCH (803)" in nvidia.diagnose(BUILD)[0]
    install(monkeypatch, LARGE, version=11080)
    assert "up to 11.8, and this TensorFlow needs 12. Install version 525" in nvidia.diagnose(BUILD)[0]
    assert "not the CUDA build" in nvidia.diagnose({"is_cuda_build": False})[-1]
    monkeypatch.setattr(sys, "path", [str(machine)])
    monkeypatch.setattr(nvidia, "CUDA_LIBRARIES", ["present", "absent"])
    (machine / "nvidia/present/lib").mkdir(parents=True)
    (machine / "nvidia/present/lib/libpresent.so.1").touch()
    assert "complete: absent not found" in nvidia.diagnose({"is_cuda_build": True})[-1]
    monkeypatch.setenv("CUDA_VISIBLE_DEVICES", "-1")
    assert nvidia.diagnose({}) == []


def test_a_card_that_is_too_old_is_named_and_left_out(machine, monkeypatch):
    visible = record(monkeypatch, tf.config, "set_visible_devices")
    record(monkeypatch, tf.config.experimental, "set_memory_growth")
    install(monkeypatch, OLD, SMALL, are_listed=True)
    assert configure(GpuOptions()) == []
    visible.assert_called_once_with([GPUS[1]], "GPU")
    assert devices.gpu_problems() == [
        "Old is too old: it has compute capability 5.2, and this TensorFlow needs 6.0 or more."
    ]
    with pytest.raises(TensorhelmError, match="Old is too old"):
        configure(GpuOptions([0]))
    monkeypatch.setattr(nvidia, "_cudnn_wheel", lambda: "9.29.0.1")
    [(code, message)] = configure(GpuOptions())
    assert code == "GPU_UNUSABLE" and "Small is too old for cuDNN 9.29.0.1" in message


@pytest.mark.parametrize("failure", [None, "CUDA_ERROR_INVALID_PTX"])
def test_a_card_without_machine_code_is_announced_and_tried_if_it_is_chosen(machine, monkeypatch, failure):
    visible = record(monkeypatch, tf.config, "set_visible_devices")
    growth = record(monkeypatch, tf.config.experimental, "set_memory_growth")
    tried = record(monkeypatch, trial, "first_failure")
    tried.return_value = failure
    install(monkeypatch, driver.Card("Ada", (8, 9), 8000), driver.Card("New", (12, 0), 8000), are_listed=True)
    assert configure(GpuOptions([0])) == configure(GpuOptions([])) == []
    growth.reset_mock()
    [(code, message)] = configure(GpuOptions())
    assert code == "GPU_COMPILING" and "12.0, and this TensorFlow has machine code only for 6.0, 8.0, 9.0" in message
    tried.assert_called_once_with(1)
    assert growth.call_count == (1 if failure else 2)
    if failure:
        visible.assert_called_with([GPUS[0]], "GPU")
        with pytest.raises(TensorhelmError, match=failure):
            configure(GpuOptions([1]))


def test_the_wheels_that_tensorflow_does_not_search_are_loaded_by_path(machine, monkeypatch):
    library = machine / "nvidia/cusolver/lib/libcusolver.so.11"
    library.parent.mkdir(parents=True)
    library.touch()
    monkeypatch.setattr(sys, "path", [str(machine)])
    load = record(monkeypatch, nvidia, "_can_load")
    nvidia.preload_libraries()
    load.assert_not_called()
    install(monkeypatch, LARGE)
    nvidia.preload_libraries()
    load.assert_called_once_with(str(library))

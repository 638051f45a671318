"""The decisions about GPUs, on a pretended machine. test/gpu has the tests that need a real one."""

import sys
from unittest import mock

import pytest
import tensorflow as tf

from tensorhelm import devices, nvidia
from tensorhelm.errors import TensorhelmError
from tensorhelm.protocol.core import GpuOptions

GPUS = [tf.config.PhysicalDevice(f"/physical_device:GPU:{index}", "GPU") for index in range(2)]


@pytest.fixture
def machine(monkeypatch, tmp_path):
    monkeypatch.delenv("CUDA_VISIBLE_DEVICES", raising=False)
    monkeypatch.setattr(nvidia, "DRIVER_FILES", [tmp_path / "driver"])
    monkeypatch.setattr(nvidia, "PCI_DEVICES", tmp_path / "pci")
    (tmp_path / "nvidia-smi").write_text("#!/bin/sh\necho 'Small, 8000'; echo 'Large, 40000'")
    (tmp_path / "nvidia-smi").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(tf.config, "list_physical_devices", lambda kind: [])
    return tmp_path


def record(monkeypatch, owner, name):
    # The mock has TensorFlow's own signature, so a call that TensorFlow would refuse fails here too.
    recorder = mock.create_autospec(getattr(owner, name))
    monkeypatch.setattr(owner, name, recorder)
    return recorder


def test_a_fraction_is_of_the_chosen_gpu(machine, monkeypatch):
    monkeypatch.setattr(tf.config, "list_physical_devices", lambda kind: GPUS)
    record(monkeypatch, tf.config.experimental, "get_device_details").return_value = {"device_name": "Large"}
    visible = record(monkeypatch, tf.config, "set_visible_devices")
    capped = record(monkeypatch, tf.config, "set_logical_device_configuration")
    assert devices.configure_gpus(GpuOptions([1], memory_fraction=0.25, growth=False)) == []
    visible.assert_called_once_with([GPUS[1]], "GPU")
    capped.assert_called_once_with(GPUS[1], [tf.config.LogicalDeviceConfiguration(memory_limit=10000)])


def test_growth_is_the_default(machine, monkeypatch):
    monkeypatch.setattr(tf.config, "list_physical_devices", lambda kind: GPUS)
    growth = record(monkeypatch, tf.config.experimental, "set_memory_growth")
    devices.configure_gpus(GpuOptions())
    assert growth.call_args_list == [mock.call(gpu, True) for gpu in GPUS]


@pytest.mark.parametrize("options", [GpuOptions(required=True), GpuOptions([0])])
def test_a_missing_gpu_is_an_error_when_one_is_asked_for(machine, options):
    assert devices.configure_gpus(GpuOptions()) == []
    with pytest.raises(TensorhelmError) as caught:
        devices.configure_gpus(options)
    assert caught.value.code == "GPU_NOT_FOUND"


def test_a_card_without_a_driver_is_a_warning(machine):
    card = machine / "pci" / "0"
    card.mkdir(parents=True)
    (card / "vendor").write_text("0x10de\n")
    (card / "class").write_text("0x030200\n")
    [(code, message)] = devices.configure_gpus(GpuOptions())
    assert code == "GPU_UNUSABLE" and "no driver" in message


def test_the_diagnosis_names_what_is_missing(machine, monkeypatch):
    (machine / "driver").touch()
    assert "not the CUDA build" in nvidia.diagnose({"is_cuda_build": False})[-1]
    monkeypatch.setattr(sys, "path", [str(machine)])
    monkeypatch.setattr(nvidia, "CUDA_LIBRARIES", ["present", "absent"])
    (machine / "nvidia/present/lib").mkdir(parents=True)
    (machine / "nvidia/present/lib/libpresent.so.1").touch()
    assert "complete: absent not found" in nvidia.diagnose({"is_cuda_build": True})[-1]
    monkeypatch.setenv("CUDA_VISIBLE_DEVICES", "-1")
    assert nvidia.diagnose({}) == []


def test_the_wheels_that_tensorflow_does_not_search_are_loaded_by_path(machine, monkeypatch):
    library = machine / "nvidia/cusolver/lib/libcusolver.so.11"
    library.parent.mkdir(parents=True)
    library.touch()
    monkeypatch.setattr(sys, "path", [str(machine)])
    load = record(monkeypatch, nvidia, "_can_load")
    nvidia.preload_libraries()
    load.assert_not_called()
    (machine / "driver").touch()
    nvidia.preload_libraries()
    load.assert_called_once_with(str(library))

"""Turns the rest of this package on, in a process that has a GPU."""

from tensorhelm.devices.gpu import target
from tensorhelm.devices.gpu.checks import install_checks
from tensorhelm.private import gpu_hooks


def use_gpu() -> None:
    if not target.has_gpu:
        target.has_gpu = True
        install_checks()
        # Every mask that reaches cuDNN has been made by recurrent.py.
        gpu_hooks.trust_cudnn_masks()
        gpu_hooks.convolve_as_on_cpu(lambda: target.current_target() is None)

"""Runs first kernels on a GPU, in a process of their own: one that fails can abort, and fixes the choice of devices."""

import os
import subprocess
import sys
import threading

_PROGRAM = "import sys; sys.path[:] = sys.argv[2:]; from {module} import run_kernels; run_kernels(int(sys.argv[1]))"
_REASON = "The reason: "


def first_failure(index: int) -> str | None:
    """Why the kernels failed on the GPU of that index, if they did. What the driver compiles stays in its cache."""
    command = [sys.executable, "-I", "-c", _PROGRAM.format(module=__name__), str(index), *sys.path]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.STDOUT) as child:
        assert child.stdout is not None
        lines = child.stdout.read().decode(errors="replace").splitlines()
        if child.wait() == 0:
            return None
    # A failed check in TensorFlow logs a line of level F, and aborts.
    reasons = [line.removeprefix(_REASON) for line in lines if line.startswith((_REASON, "F0", "F1"))]
    return reasons[0] if reasons else f"the process ended with status {child.returncode}"


def _exit_with_parent() -> None:
    os.read(0, 1)
    os._exit(1)


def run_kernels(index: int) -> None:
    """One of each source: TensorFlow's generated kernels, its CUDA ones, cuBLAS and cuDNN."""
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    from tensorhelm.devices import nvidia
    from tensorhelm.private.keras_settings import default_keras_settings

    nvidia.preload_libraries()
    with default_keras_settings():
        import tensorflow as tf
    try:
        gpu = tf.config.list_physical_devices("GPU")[index]
        tf.config.set_visible_devices(gpu, "GPU")
        tf.config.experimental.set_memory_growth(gpu, True)
        tf.config.set_soft_device_placement(False)
        with tf.device("GPU:0"):
            x = tf.tanh(tf.cast(tf.constant([[1, 2], [3, 4]], tf.int64), tf.float32)) + tf.random.normal([2, 2])
            image = tf.reshape(tf.matmul(x, x), [1, 2, 2, 1])
            tf.reduce_sum(tf.nn.max_pool2d(image, 2, 1, "SAME")).numpy()
    except Exception as error:
        print(f"\n{_REASON}{' '.join(str(error).split())}", flush=True)
        os._exit(1)
    os._exit(0)

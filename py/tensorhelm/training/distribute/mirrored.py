"""Mirrors a model on the devices of its own process. The model itself is the first replica."""

import tensorflow as tf

from tensorhelm.training.distribute.replicas import Replicas
from tensorhelm.training.model.model import Model


def _build(model: Model) -> Replicas | None:
    devices = [device.name for device in tf.config.list_logical_devices("GPU") or tf.config.list_logical_devices("CPU")]
    if len(devices) == 1:
        return None
    models = [model]
    for device in devices[1:]:
        with tf.device(device):
            models.append(Model(model.request, model.warn))
    # Not the default, collective ops: two models' would mix, and one error would end them for the whole process.
    reduction = tf.distribute.NcclAllReduce() if "GPU" in devices[0] else tf.distribute.ReductionToOneDevice()
    return Replicas(tf.distribute.MirroredStrategy(devices, reduction), models)


def mirror(model: Model) -> Replicas | None:
    """The replicas, with the model's weights as they are now. None where there is only one device."""
    replicas = model.replicas(_build)
    with model.lock:
        for other in replicas.models[1:] if replicas else ():
            for name, entry in model.store.entries.items():
                other.store[name].variable.assign(entry.variable)
    return replicas

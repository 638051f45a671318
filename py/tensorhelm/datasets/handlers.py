"""Handlers for protocol/datasets.py."""

import zlib

import tensorflow as tf

from tensorhelm.base.protocol import datasets as protocol
from tensorhelm.base.protocol.base import Handle
from tensorhelm.datasets.cursor import Cursor
from tensorhelm.datasets.pipeline import Pass, Pipeline
from tensorhelm.datasets.stages.buffers import CompleteCaches
from tensorhelm.datasets.stages.slices import UploadedArrays
from tensorhelm.devices import configuring as devices
from tensorhelm.process.values import spec_of, to_tensorflow
from tensorhelm.process.wire.client import Call
from tensorhelm.process.wire.codec import Sparse, array_to_bytes


def upload(request: protocol.UploadArrays, call: Call) -> protocol.Upload:
    checksum = byte_count = 0
    for value in call.tensors:
        for array in (value.indices, value.values) if isinstance(value, Sparse) else (value,):
            _, data = array_to_bytes(array)
            checksum, byte_count = zlib.crc32(data, checksum), byte_count + len(data)
    tensors = []
    with tf.device("/CPU:0"):
        # A buffer that TensorFlow can't share is let go as soon as it is copied.
        while call.tensors:
            tensors.append(to_tensorflow(call.tensors.pop(0)))
    return protocol.Upload(call.client.keep(UploadedArrays(tuple(tensors), byte_count)), checksum)


def new_cache(request: protocol.NewCache, call: Call) -> Handle:
    return Handle(call.client.keep(CompleteCaches()))


def open_dataset(request: protocol.OpenDataset, call: Call) -> protocol.OpenedDataset:
    pipeline = Pipeline(request.plan, call.client)
    dataset = Pass(pipeline, seed=0, number=0).dataset
    length = int(dataset.cardinality())
    return protocol.OpenedDataset(
        handle=call.client.keep(pipeline),
        specs=[spec_of(spec) for spec in dataset.element_spec],
        endless=length == tf.data.INFINITE_CARDINALITY,
        length=length if length >= 0 else None,
    )


def open_cursor(request: protocol.OpenCursor, call: Call) -> Handle:
    pipeline = call.client.get(request.dataset, Pipeline)
    device = devices.input_device() if request.to_device else None
    return Handle(call.client.keep(Cursor(pipeline, request.seed, request.pass_number, request.skip, device)))


def read_cursor(request: protocol.ReadCursor, call: Call) -> protocol.Elements:
    return call.client.get(request.cursor, Cursor).read_into(call)

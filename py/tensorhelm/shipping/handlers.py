"""Handlers for protocol/shipping.py."""

import hashlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol import shipping as protocol
from tensorhelm.base.protocol.models import ModelPort
from tensorhelm.devices.gpu.stored_checks import checked_call
from tensorhelm.foreign.loaders.model import LoadedModel, as_array
from tensorhelm.foreign.loaders.origin import origin_of_function
from tensorhelm.process.values import from_tensorflow, to_tensorflow
from tensorhelm.process.wire.client import Call
from tensorhelm.process.wire.codec import Sparse, WireValue
from tensorhelm.shipping import folder
from tensorhelm.shipping.conversion import Arrays, Conversion, Exported
from tensorhelm.shipping.refusals import unconvertible
from tensorhelm.training.estimator.serving import trace_serving
from tensorhelm.training.model.model import Model


def _dense(values: Sequence[WireValue]) -> Arrays:
    parts = ([v.indices, v.values, np.array(v.dense_shape, np.int64)] if isinstance(v, Sparse) else [v] for v in values)
    return [as_array(part) for each in parts for part in each]


def _joined(parts: Arrays, ports: Sequence[ModelPort]) -> list[WireValue]:
    take = iter(parts).__next__
    return [Sparse(take(), take(), take().tolist()) if port.spec.sparse else take() for port in ports]


def _of_estimator(source: protocol.EstimatorSource, call: Call) -> Exported:
    model = call.client.get(source.serving.model, Model)
    _, functions, _ = trace_serving(model, source.serving, has_hub_steps=True)
    [served], [signature] = functions.values(), source.serving.signatures
    sparse_parts = ("/indices", "/values", "/dense_shape")
    pairs = zip(signature.keys, source.outputs, strict=True)
    keys = [key + part for key, port in pairs for part in (sparse_parts if port.spec.sparse else ("",))]
    origin = origin_of_function(served)
    # A function's results are in the order of their keys.
    names = dict(zip(sorted(keys), origin.outputs, strict=True))
    origin.outputs[:] = [names[key] for key in keys]

    function = checked_call(served) or served

    def run(values: Arrays) -> Arrays:
        with model.lock.reading:
            results: dict[str, Any] = function(*map(to_tensorflow, values))
        return _dense([from_tensorflow(results[key]) for key in keys])

    return Exported(origin, source.inputs, source.outputs, run, source.may_be_missing, source.texts)


def _of_loaded(source: protocol.LoadedSource, call: Call) -> Exported:
    signature = call.client.get(source.handle, LoadedModel).signatures[source.signature]
    info = signature.info
    if signature.find_origin is None:
        raise ModelError("NOT_EXPORTABLE", "A model of this format has no graph that could be exported to ONNX.")
    return Exported(
        signature.find_origin(), info.inputs, info.outputs, lambda parts: _dense(signature(_joined(parts, info.inputs)))
    )


def convert(request: protocol.ConvertToOnnx, call: Call) -> protocol.Converted:
    folder.check_target(Path(request.path))
    if request.estimator:
        exported = _of_estimator(request.estimator, call)
    else:
        assert request.loaded
        exported = _of_loaded(request.loaded, call)
    with tf.device("CPU"):
        conversion = Conversion(exported, request.kernels)
    try:
        batches, refusal = conversion.make_examples()
    except BaseException:
        conversion.close()
        raise
    call.reply_tensors = [part for batch in batches for part in batch]
    return protocol.Converted(
        call.client.keep(conversion),
        conversion.program_text(),
        conversion.defaults,
        len(conversion.model),
        hashlib.sha256(conversion.model).hexdigest(),
        len(batches),
        refusal,
    )


def run(request: protocol.RunOnnx, call: Call) -> None:
    call.reply_tensors = call.client.get(request.handle, Conversion).run(_dense(call.tensors))


def expect(request: protocol.ExpectResults, call: Call) -> None:
    call.client.get(request.handle, Conversion).expect(_dense(call.tensors))


def compare(request: protocol.CompareOnnx, call: Call) -> None:
    call.client.get(request.handle, Conversion).compare(_dense(call.tensors))


def refuse_step(request: protocol.RefuseStep, call: Call) -> None:
    conversion = call.client.get(request.handle, Conversion)
    op = [*conversion.program["before"], *conversion.program["after"]][request.step]["op"]
    raise unconvertible(op, conversion.step_names[request.step], f"fails in the runtime ({request.reason})")


def quantize(request: protocol.QuantizeOnnx, call: Call) -> protocol.QuantizedOnnx:
    made = call.client.get(request.handle, Conversion).quantize(request.integer_products)
    digest = hashlib.sha256(made.model).hexdigest()
    return protocol.QuantizedOnnx(len(made.model), digest, made.weights, made.has_integer_products)


def publish(request: protocol.PublishOnnx, call: Call) -> None:
    model = call.client.get(request.handle, Conversion).model
    files = {folder.MODEL: model, folder.MANIFEST: request.manifest.encode(), folder.TYPES: request.types.encode()}
    folder.publish(Path(request.path), files)

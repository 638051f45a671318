"""Runs a TensorFlow Lite model."""

import re
import threading
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import ModelError, essence
from tensorhelm.base.protocol.models import LoadModel, ModelPort, SignatureInfo
from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.fixed_batch import RowKeeper
from tensorhelm.foreign.loaders.model import DEFAULT_SIGNATURE, LoadedModel, Signature, Source, as_array
from tensorhelm.foreign.loaders.origin import LiteOrigin
from tensorhelm.private.sessions import tflite_nodes
from tensorhelm.process.values import spec_of
from tensorhelm.process.wire.codec import WireValue

Details = dict[str, dict[str, Any]]
Invoke = Callable[..., dict[str, Any]]


def _explain(path: Path, error: Exception) -> Exception | None:
    if custom := re.search(r"unresolved custom op: (\S+?)\.?(\s|$)|builtin opcode '(\w+)'", str(error)):
        needed = f'an op that is not installed: "{custom[1] or custom[3]}"'
    elif "Select TensorFlow op" in str(error):
        needed = "the Flex ops, which are not installed"
    else:
        return None
    return ModelError("MISSING_OP", f'"{path}" needs {needed}. Use the model that it was converted from.')


def _ports(details: Details) -> list[ModelPort]:
    def port(key: str, detail: dict[str, Any]) -> ModelPort:
        shape = [None if size < 0 else int(size) for size in detail["shape_signature"]]
        dtype = tf.string if detail["dtype"] in (np.bytes_, np.object_) else detail["dtype"]
        scale, zero_point = detail["quantization"]
        quantization = (float(scale), int(zero_point)) if scale else None
        return ModelPort(key, spec_of(tf.TensorSpec(shape, dtype)), quantization=quantization)

    return [port(key, detail) for key, detail in details.items()]


def _without_signature(interpreter: Any) -> tuple[Details, Details, Invoke]:
    """Files from before TensorFlow 2.5 only name their tensors."""

    def by_name(details: list[dict[str, Any]], stem: str) -> Details:
        are_distinct = len({detail["name"] for detail in details} - {""}) == len(details)
        return {detail["name"] if are_distinct else f"{stem}_{place}": detail for place, detail in enumerate(details)}

    inputs = by_name(interpreter.get_input_details(), "input")
    outputs = by_name(interpreter.get_output_details(), "output")

    def invoke(**values: Any) -> dict[str, Any]:
        for key, value in values.items():
            interpreter.resize_tensor_input(inputs[key]["index"], value.shape)
        interpreter.allocate_tensors()
        for key, value in values.items():
            interpreter.set_tensor(inputs[key]["index"], value)
        interpreter.invoke()
        return {key: interpreter.get_tensor(detail["index"]) for key, detail in outputs.items()}

    return inputs, outputs, invoke


def _interpreter(path: Path) -> Any:
    threads = tf.config.threading.get_intra_op_parallelism_threads() or None
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            # Given a path it maps the file, and a later write to that file would crash the process.
            interpreter = tf.lite.Interpreter(model_content=path.read_bytes(), num_threads=threads)
        interpreter.allocate_tensors()
    except (ValueError, RuntimeError) as error:
        raise _explain(path, error) or refusals.damaged(path, "TensorFlow Lite model", error) from error
    return interpreter


def _has_hybrid_convolution(interpreter: Any) -> bool:
    """Whether one has quantized weights for float inputs. It crashes the process on an input with no values."""
    dtypes = {detail["index"]: detail["dtype"] for detail in interpreter.get_tensor_details()}
    convolutions = (operands for op, operands, _ in tflite_nodes(interpreter) if op.endswith("CONV_2D"))
    return any(dtypes.get(x) != dtypes.get(kernel) and dtypes.get(x) == np.float32 for x, kernel, *_ in convolutions)


def find_tflite(path: Path) -> Source | None:
    return Source("tflite", path) if path.is_file() and refusals.read_head(path)[4:8] == b"TFL3" else None


def open_tflite(source: Source, request: LoadModel) -> LoadedModel:
    path = source.path
    interpreter = _interpreter(path)
    ops = {op for op, _, _ in tflite_nodes(interpreter)}
    # A fused recurrent op keeps its last state, though only a layer that starts afresh is converted to one.
    starts_afresh = any("SEQUENCE_" in op for op in ops)
    is_stateful = bool(ops & {"ASSIGN_VARIABLE", "SVDF", "RNN", "LSTM"})
    refuses_empty = _has_hybrid_convolution(interpreter)
    lock = threading.Lock()

    def signature(name: str, inputs: Details, outputs: Details, invoke: Invoke) -> Signature:
        def run(values: Sequence[WireValue]) -> list[WireValue]:
            if refuses_empty and any(as_array(value).size == 0 for value in values):
                raise ModelError("RUN_FAILED", "TensorFlow Lite can't run this model on an input with no values.")
            try:
                with lock:
                    if starts_afresh:
                        interpreter.reset_all_variables()
                    # The interpreter reads the bytes in place, and a frame from the wire need not be aligned.
                    results = invoke(**{key: np.array(value) for key, value in zip(inputs, values, strict=True)})
            except (ValueError, RuntimeError) as error:
                raise _explain(path, error) or ModelError("RUN_FAILED", essence(error)) from error
            return [as_array(results[key]) for key in outputs]

        info = SignatureInfo(name, _ports(inputs), _ports(outputs), is_stateful)
        names = ([detail["name"] for detail in side.values()] for side in (inputs, outputs))
        origin = LiteOrigin(path, name, *names)
        keeping_rows = RowKeeper(info, run)
        return Signature(info, lambda values, _: keeping_rows(values), "WHILE" in ops, lambda: origin)

    runners = {name: interpreter.get_signature_runner(name) for name in interpreter.get_signature_list()}
    parts = {name: (run.get_input_details(), run.get_output_details(), run) for name, run in runners.items()}
    parts = parts or {DEFAULT_SIGNATURE: _without_signature(interpreter)}
    signatures = {name: signature(name, *part) for name, part in parts.items()}
    return LoadedModel(signatures, live_objects=lambda: {"model": interpreter})

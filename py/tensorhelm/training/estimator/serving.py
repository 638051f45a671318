"""What all kinds of export share: the signatures as TensorFlow functions, and the state that they use."""

import dataclasses
import keyword
import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import InputError, ModelError
from tensorhelm.base.protocol import estimator as protocol
from tensorhelm.base.protocol.base import Spec
from tensorhelm.graph.core.builder import as_tensor
from tensorhelm.graph.core.program import Program
from tensorhelm.graph.core.pure_function import PureFunction
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.graph.finite.weights import require_finite_weights
from tensorhelm.training.model.model import Model, require_trace


@dataclasses.dataclass(frozen=True)
class Receiver:
    """What a signature takes, and how the model's inputs are made from it."""

    specs: list[tuple[str, Spec]]
    convert: Callable[[Sequence[Any]], dict[int, Any]]


def _raw_receiver(model: Model, names: list[str], needed: list[int]) -> Receiver:
    """A signature takes only dense tensors, so a sparse input comes as its three parts."""
    specs: list[tuple[str, Spec]] = []
    for name, spec in ((names[index], model.inputs[index]) for index in needed):
        rank = None if spec.shape is None else len(spec.shape)
        parts = [
            (f"{name}/indices", Spec("int64", [None, rank])),
            (f"{name}/values", Spec(spec.dtype, [None])),
            (f"{name}/dense_shape", Spec("int64", [rank])),
        ]
        specs += parts if spec.sparse else [(name, spec)]

    def convert(values: Sequence[Any]) -> dict[int, Any]:
        take = iter(values).__next__
        return {i: tf.SparseTensor(take(), take(), take()) if model.inputs[i].sparse else take() for i in needed}

    return Receiver(specs, convert)


def _example_feature(name: str, spec: Spec, is_optional: bool) -> Any:
    dtype = tf.as_dtype(spec.dtype)
    stored = tf.string if dtype == tf.string else tf.float32 if dtype.is_floating else tf.int64
    shape = None if spec.shape is None else spec.shape[1:]
    if spec.sparse:
        return tf.io.VarLenFeature(stored)
    if shape is None or None in shape[1:] or dtype.is_complex:
        message = f'"{name}" is {spec.dtype} {spec.shape}, which a tf.Example can\'t hold.'
        raise ModelError("UNSUPPORTED_VALUE", f"{message} Give servingInput a function.")
    if None in shape:
        return tf.io.FixedLenSequenceFeature(shape[1:], stored, allow_missing=True)
    missing = tf.fill(shape, b"" if stored == tf.string else float("nan")) if is_optional else None
    return tf.io.FixedLenFeature(shape, stored, missing)


def _example_receiver(model: Model, names: list[str], needed: list[int], seconds: list[int]) -> Receiver:
    optional, missing = model.stored.input.optional, tf.int64.min
    features = {names[i]: _example_feature(names[i], model.inputs[i], i in optional) for i in needed}
    for name in (names[i] for i in needed if i in seconds):
        features[name] = tf.io.FixedLenFeature(
            features[name].shape, tf.int64, tf.fill(features[name].shape, tf.constant(missing, tf.int64))
        )

    def convert(values: Sequence[Any]) -> dict[int, Any]:
        parsed = tf.io.parse_example(values[0], features) if features else {}
        inputs = {index: tf.cast(parsed[names[index]], model.inputs[index].dtype) for index in needed}
        nan = tf.constant(float("nan"), tf.float64)
        return {
            i: tf.where(value == float(missing), nan, value) if i in seconds else value for i, value in inputs.items()
        }

    return Receiver([("examples", Spec("string", [None]))], convert)


def _traced_receiver(
    model: Model, serving: protocol.ServingInput, function: PureFunction, names: list[str]
) -> Receiver:
    def convert(values: Sequence[Any]) -> dict[int, Any]:
        results = function(values, Keys(model.context.keys.seed))
        for feed in serving.feeds:
            result, spec = results[feed.leaf], model.inputs[feed.input]
            if result.dtype != spec.dtype or not result.shape.is_compatible_with(spec.shape):
                raise InputError(
                    "SHAPE_MISMATCH" if result.dtype == spec.dtype else "DTYPE_MISMATCH",
                    f'servingInput gives "{names[feed.input]}" as {result.dtype.name} {result.shape}, '
                    f"but the model expects {spec.dtype} {tf.TensorShape(spec.shape)}.",
                )
        return model.feed(serving.feeds, results)

    return Receiver(serving.placeholders, convert)


def _trace_signature(model: Model, receiver: Receiver, outputs: list[tuple[str, Any]], has_hub_steps: bool) -> Any:
    def serve(*values: Any) -> dict[str, Any]:
        inputs = receiver.convert(values)
        with model.guarding(inputs, "predict"):
            wanted = [value for _, value in outputs]
            results = model.evaluate(model.programs["predict"], wanted, inputs, has_hub_steps=has_hub_steps)
        named: dict[str, Any] = {}
        for (key, _), result in zip(outputs, map(as_tensor, results), strict=True):
            parts = ("indices", "values", "dense_shape") if isinstance(result, tf.SparseTensor) else ()
            named |= {f"{key}/{part}": getattr(result, part) for part in parts} or {key: result}
        return named

    names = parameter_names(receiver)
    specs = (tf.TensorSpec(spec.shape, spec.dtype, name) for name, (_, spec) in zip(names, receiver.specs, strict=True))
    return model.trace_portable(serve, *specs)


def parameter_names(receiver: Receiver) -> list[str]:
    """TensorFlow needs distinct Python parameters. An export puts the true names into its file afterwards."""
    names: list[str] = []
    for true_name, _ in receiver.specs:
        name = re.sub(r"^(?![A-Za-z])", "arg_", re.sub(r"[^A-Za-z0-9]", "_", true_name))
        while keyword.iskeyword(name) or name.lower() in map(str.lower, names):
            name += "_"
        names.append(name)
    return names


def _refuse_python(program: Program, nodes: Iterable[int]) -> None:
    ops = {program.nodes[index].op for index in nodes}
    if "hubImages" in ops:
        work, advice = "resizes images", "Use exportOnnx, or export a model that gives pixels"
    elif "hubTokens" in ops:
        work, advice = "tokenizes texts", "Use exportOnnx, or export a model that gives token ids"
    else:
        return
    message = f"The model {work} for a pretrained model. That runs in Python, which this export can't hold."
    raise ModelError("NOT_EXPORTABLE", f"{message} {advice} to tf.layers.pretrained.")


def trace_serving(
    model: Model, request: protocol.Serving, *, has_hub_steps: bool = False
) -> tuple[Any, dict[str, Any], dict[str, Receiver]]:
    """A module that tracks the weights and tables, and by name each signature's function and inputs."""
    with model.lock.reading:
        require_finite_weights((entry, entry.variable) for entry in model.store.saved())
    trace, program, serving = require_trace(model, "predict"), model.programs["predict"], request.serving_input
    preprocess = serving and PureFunction(serving.function, [spec for _, spec in serving.placeholders], "servingInput")
    receivers, signatures = {}, {}
    for signature in request.signatures:
        own = signature.signature
        chosen = trace.outputs if signature.outputs is None else [trace.outputs[i] for i in signature.outputs]
        outputs = [*zip(signature.keys, chosen, strict=True)] if own is None else trace.signatures[own].outputs
        nodes = program.needed_by([value for _, value in outputs])
        if not has_hub_steps:
            _refuse_python(program, nodes)
        needed = program.inputs_among(nodes)
        if serving and preprocess:
            receiver = _traced_receiver(model, serving, preprocess, request.input_names)
        elif request.parse_examples:
            receiver = _example_receiver(model, request.input_names, needed, request.seconds)
        else:
            receiver = _raw_receiver(model, request.input_names, needed)
        receivers[signature.name] = receiver
        signatures[signature.name] = _trace_signature(model, receiver, outputs, has_hub_steps)

    root = tf.Module()
    root.weights = list({id(v): v for function in signatures.values() for v in function.variables}.values())
    kept = tf.nest.flatten([*program.kept.values(), *(preprocess.program.kept.values() if preprocess else ())])
    root.tables = [item for item in kept if isinstance(item, tf.saved_model.experimental.TrackableResource)]
    return root, signatures, receivers

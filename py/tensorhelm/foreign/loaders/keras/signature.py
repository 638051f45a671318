"""Runs a Keras model as a signature."""

import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import ModelError, essence
from tensorhelm.base.protocol.models import ModelPort, SignatureInfo
from tensorhelm.devices.gpu import target
from tensorhelm.foreign.loaders.graphs.session import Binding, SessionGraph
from tensorhelm.foreign.loaders.keras.activations import layer_outputs
from tensorhelm.foreign.loaders.keras.summary import summarize_layers
from tensorhelm.foreign.loaders.keras.weights import named_weights
from tensorhelm.foreign.loaders.members import leaf_keys, stored_variable
from tensorhelm.foreign.loaders.model import DEFAULT_SIGNATURE, LoadedModel, Signature, StoredVariable
from tensorhelm.foreign.loaders.origin import GraphOrigin, origin_of_function
from tensorhelm.foreign.loaders.walk import GraphIndex
from tensorhelm.private.keras_models import recurrent_states
from tensorhelm.process.values import from_tensorflow, spec_of, to_tensorflow
from tensorhelm.process.wire.codec import WireValue

# A session calls a small model in a tenth of a tf.function's time, but needs its own copy of the weights.
MOST_COPIED_VALUES = 4_000_000


def _type_spec(tensor: Any) -> Any:
    if getattr(tensor, "ragged", False):
        return tf.RaggedTensorSpec(tensor.shape, tensor.dtype)
    sparse = getattr(tensor, "sparse", False)
    return getattr(tensor, "type_spec", None) or (tf.SparseTensorSpec if sparse else tf.TensorSpec)(
        tensor.shape, tensor.dtype
    )


def input_specs(model: Any, path: Path) -> tuple[Any, list[str]]:
    if getattr(model, "inputs", None):
        tensors = model.inputs[0] if type(model).__name__ == "Sequential" and len(model.inputs) == 1 else model.input
        names = getattr(model, "input_names", None) or [tensor.name for tensor in tf.nest.flatten(tensors)]
        return tf.nest.map_structure(_type_spec, tensors), leaf_keys(tensors, names, "input")
    # A subclassed model records only the shapes that it was built for.
    shapes = (model.get_build_config() or {}).get("input_shape")
    if not shapes:
        raise ModelError("UNSUPPORTED_MODEL", f'"{path}" was saved before it was built, so its inputs are unknown.')
    specs = keras.tree.map_shape_structure(lambda shape: tf.TensorSpec([None, *shape[1:]]), shapes)
    return specs, leaf_keys(specs, (), "input")


def output_names(model: Any) -> Sequence[str]:
    is_sequential = type(model).__name__ == "Sequential"
    return [model.layers[-1].name] if is_sequential and model.layers else getattr(model, "output_names", None) or ()


def _copy_to_session(function: Any, graph_def: Any, info: SignatureInfo) -> Signature | None:
    """The same function in a session, where that is exact and cheap."""
    variables = {id(variable.handle): variable for variable in function.variables}
    sources = [variables.get(id(captured), captured) for captured in function.captured_inputs]
    if any(source.dtype in (tf.resource, tf.variant) for source in sources) or any(
        port.spec.sparse for port in (*info.inputs, *info.outputs)
    ):
        return None
    if sum(source.shape.num_elements() for source in sources) > MOST_COPIED_VALUES:
        return None
    values = [source.numpy() for source in sources]
    count = len(info.inputs)
    with tf.Graph().as_default() as graph:
        with tf.name_scope("tensorhelm_weights"):
            copies = [
                tf.Variable(value) if isinstance(source, tf.Variable) else tf.constant(value)
                for source, value in zip(sources, values, strict=True)
            ]
        captures = zip(function.inputs[count:], copies, strict=True)
        replaced = {capture.name: getattr(copy, "handle", copy) for capture, copy in captures}
        tf.graph_util.import_graph_def(graph_def, replaced, name="")
    host = SessionGraph(graph, graph_def)
    host.session.run([copy.initializer for copy in copies if isinstance(copy, tf.Variable)])
    inputs = [Binding(port.key, (each.name,)) for port, each in zip(info.inputs, function.inputs, strict=False)]
    outputs = [Binding(port.key, (each.name,)) for port, each in zip(info.outputs, function.outputs, strict=True)]
    return host.signature(info.name, inputs, outputs)


def _trace(model: Any, path: Path, has_code: bool, is_portable: bool) -> tuple[Any, list[ModelPort], list[ModelPort]]:
    specs, input_keys = input_specs(model, path)
    flat_specs = tf.nest.flatten(specs)
    inputs = [ModelPort(key, spec_of(spec)) for key, spec in zip(input_keys, flat_specs, strict=True)]
    output_keys: list[str] = []

    def call(*values: Any) -> list[Any]:
        result = model(tf.nest.pack_sequence_as(specs, values), training=False)
        output_keys[:] = leaf_keys(result, output_names(model), "output")
        return list(tf.nest.flatten(result))

    try:
        # Only a user's own layers have Python control flow on tensors, and converting it takes seconds.
        traced = tf.function(call if is_portable else target.for_gpu(call), autograph=has_code)
        function = traced.get_concrete_function(*flat_specs)
    except Exception as error:
        raise ModelError("UNSUPPORTED_MODEL", f'The model in "{path}" can\'t be run: {essence(error)}') from error
    results = zip(output_keys, function.structured_outputs, strict=True)
    return function, inputs, [ModelPort(key, spec_of(result)) for key, result in results]


def serve_keras(model: Any, path: Path, has_code: bool = False) -> LoadedModel:
    function, inputs, outputs = _trace(model, path, has_code, is_portable=False)
    graph_def = function.graph.as_graph_def()
    index = GraphIndex(graph_def)
    reach = index.reach(index.nodes)
    info = SignatureInfo(DEFAULT_SIGNATURE, inputs, outputs, reach.changes_state)

    def run(values: Sequence[WireValue], omitted: tuple[int, ...]) -> list[WireValue]:
        return [from_tensorflow(result) for result in function(*map(to_tensorflow, values))]

    def find_origin() -> GraphOrigin:
        return origin_of_function(_trace(model, path, has_code, is_portable=True)[0] if target.has_gpu else function)

    live = Signature(info, run, reach.may_linger, find_origin)
    is_plain = not (reach.changes_state or reach.may_linger or any("PyFunc" in op for op in reach.ops))
    # A copy would be exported with the ops that are only for a GPU, and take that device's memory twice.
    copy = _copy_to_session(function, graph_def, info) if is_plain and not target.has_gpu else None
    signatures = {info.name: copy or live}

    def find_variables() -> dict[str, StoredVariable]:
        return {name: stored_variable(weight) for name, weight in named_weights(model).items()}

    def live_objects() -> dict[str, Any]:
        # From here on the weights can change, which a copy would miss.
        signatures[info.name] = live
        return {"model": model, "variables": named_weights(model), "graph": function.graph}

    states = list(recurrent_states(model).values())
    recording = threading.Lock()

    def find_activations(values: Sequence[WireValue]) -> dict[str, Any]:
        given = tf.nest.pack_sequence_as(input_specs(model, path)[0], list(map(to_tensorflow, values)))
        with recording:
            before = [state.numpy() for state in states]
            try:
                return layer_outputs(model, lambda: model(given, training=False))
            finally:
                for state, value in zip(states, before, strict=True):
                    state.assign(value)

    return LoadedModel(
        signatures,
        find_variables,
        live_objects,
        find_layers=lambda: summarize_layers(model),
        find_activations=find_activations,
        states=states,
    )

"""Finds the inputs of a loaded model whose NaN would reach a weight."""

import re
from collections.abc import Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.protocol.models import ModelPort
from tensorhelm.foreign.loaders.examples import parsed_values
from tensorhelm.foreign.loaders.origin import GraphOrigin, LiteOrigin, Origin
from tensorhelm.graph.finite.flow import Exposure, full_name
from tensorhelm.private.sessions import tflite_nodes

# TensorFlow's op that treats NaN as each of TensorFlow Lite's does, where the name does not just differ in case.
_LITE_OPS = {
    r"FULLY_CONNECTED|BATCH_MATMUL|\w*CONV\w*|\w*(LSTM|RNN)|SVDF": "MatMul",
    r"(DE)?QUANTIZE|CONCATENATION|\w+_POOL_2D": "Identity",
}


def _lite_graph(origin: LiteOrigin) -> tuple[Any, list[str], list[str]]:
    """A graph with a node for each tensor, and its inputs and outputs."""
    interpreter = tf.lite.Interpreter(model_content=origin.path.read_bytes())
    graph_def = tf.compat.v1.GraphDef()
    for op, operands, results in tflite_nodes(interpreter):
        known = (name for pattern, name in _LITE_OPS.items() if re.fullmatch(pattern, op))
        kind = next(known, op.removeprefix("Flex") if "Flex" in op else op.title().replace("_", ""))
        for result in results:
            graph_def.node.add(name=str(result), op=kind, input=[f"{operand}:0" for operand in operands])
    tensors = {each["name"]: f"{each['index']}:0" for each in interpreter.get_tensor_details()}
    inputs, outputs = ([tensors.get(name, name) for name in side] for side in (origin.inputs, origin.outputs))
    return graph_def, inputs, outputs


def exposed_inputs(origin: Origin, ports: Sequence[ModelPort]) -> dict[int, bool]:
    """By its place among `ports`, whether each may hold infinity."""
    if isinstance(origin, LiteOrigin):
        graph_def, inputs, outputs = _lite_graph(origin)
    else:
        graph_def, inputs, outputs = origin.graph_def, origin.inputs, origin.outputs
    places = (place for place, port in enumerate(ports) for _ in range(3 if port.spec.sparse else 1))
    named = dict(zip(map(full_name, inputs), places, strict=True))
    exposure = Exposure(graph_def, {name: "float" in ports[at].spec.dtype for name, at in named.items()}, outputs)
    return {named[each.tensor]: each.allows_infinity for each in exposure.exposed()}


def exposed_features(origin: GraphOrigin, keys: Sequence[str]) -> dict[str, bool]:
    """The same by key, for a signature on tf.Example records. Those that a function parses count as one input."""
    parsed, records = parsed_values(origin.graph_def), list(map(full_name, origin.inputs))
    floats = dict.fromkeys(records, True) | {name: "float" in feature.dtype for name, feature in parsed.items()}
    exposure, found = Exposure(origin.graph_def, floats, origin.outputs), {}
    for each in exposure.exposed():
        if each.tensor in parsed:
            found[parsed[each.tensor].key] = each.allows_infinity
        elif not parsed and not exposure.tested:
            found |= dict.fromkeys(keys, each.allows_infinity)
    return found

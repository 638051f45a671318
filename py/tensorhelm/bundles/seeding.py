"""Makes the random ops of a library stateless. Each function that leads to one takes a seed as its last argument."""

from typing import Any

import tensorflow as tf

from tensorhelm.bundles.library import MAIN, function_attributes, nodes_of
from tensorhelm.graph.randomness import derive

# XLA takes no wider seeds for these ops.
SEED_DTYPE = tf.int32
_SEED_TYPE = SEED_DTYPE.as_datatype_enum
_SEED = "tensorhelm_seed"
_SEED_SHAPE = tf.TensorShape([2]).as_proto()
# The stateless op, and the seed's place among its inputs.
_STATELESS = {
    "RandomUniform": ("StatelessRandomUniform", 1),
    "RandomUniformInt": ("StatelessRandomUniformInt", 1),
    "RandomStandardNormal": ("StatelessRandomNormal", 1),
    "TruncatedNormal": ("StatelessTruncatedNormal", 1),
    "Multinomial": ("StatelessMultinomial", 2),
}
_LOOPS = ("While", "StatelessWhile")
_CALLS = ("PartitionedCall", "StatefulPartitionedCall", "If", "StatelessIf", "Case", "StatelessCase", *_LOOPS)


def _callees(node: Any) -> set[str]:
    return {called.name for called in function_attributes(node)}


def _seeded_functions(library: Any) -> set[str]:
    """Those that lead to a random op, and those that must take the same arguments as one that does."""
    seeded: set[str] = set()
    while True:
        before = len(seeded)
        for function in library.function:
            for node in function.node_def:
                if node.op in _STATELESS or seeded & _callees(node):
                    seeded |= {function.signature.name, *_callees(node)}
        if len(seeded) == before:
            return seeded


def _derived_seed(function: Any, number: int) -> str:
    name = f"{_SEED}_{number}"
    offset = function.node_def.add(name=f"{name}/offset", op="Const")
    offset.attr["dtype"].type = _SEED_TYPE
    offset.attr["value"].tensor.CopyFrom(
        tf.make_tensor_proto([derive(function.signature.name, number) % 2**31, 0], SEED_DTYPE)
    )
    function.node_def.add(name=name, op="AddV2", input=[_SEED, f"{offset.name}:output:0"]).attr["T"].type = _SEED_TYPE
    return f"{name}:z:0"


def _make_stateless(node: Any, seed: str) -> None:
    node.op, place = _STATELESS[node.op]
    node.input.insert(place, seed)
    node.attr["Tseed"].type = _SEED_TYPE
    if "Tout" in node.attr:
        node.attr["dtype"].type = node.attr["Tout"].type
    for key in ("seed", "seed2", "Tout"):
        node.attr.pop(key, None)


def _pass_seed(node: Any, seed: str) -> None:
    node.input.insert(sum(not name.startswith("^") for name in node.input), seed)
    node.attr["T" if node.op in _LOOPS else "Tin"].list.type.append(_SEED_TYPE)
    for key in ("output_shapes", "_output_shapes") if node.op in _LOOPS else ():
        if key in node.attr and node.attr[key].list.shape:
            node.attr[key].list.shape.append(_SEED_SHAPE)


def take_seeds(library: Any) -> bool:
    """Whether the main function now takes a seed."""
    seeded = _seeded_functions(library)
    # A seed can't be passed through other ops, such as those of a dataset, so such a graph stays as it is.
    if any(node.op in seeded or (node.op not in _CALLS and seeded & _callees(node)) for node in nodes_of(library)):
        return False
    bodies = {node.attr["body"].func.name for node in nodes_of(library) if node.op in _LOOPS}
    for function in (function for function in library.function if function.signature.name in seeded):
        function.signature.input_arg.add(name=_SEED, type=_SEED_TYPE)
        if "_input_shapes" in function.attr:
            function.attr["_input_shapes"].list.shape.append(_SEED_SHAPE)
        for number, node in enumerate(list(function.node_def)):
            if node.op in _STATELESS:
                _make_stateless(node, _derived_seed(function, number))
            elif seeded & _callees(node):
                _pass_seed(node, _derived_seed(function, number))
        if function.signature.name in bodies:
            # The next iteration gets another seed.
            result = function.signature.output_arg.add(name=f"{_SEED}_next", type=_SEED_TYPE)
            function.ret[result.name] = _derived_seed(function, len(function.node_def))
    return MAIN in seeded

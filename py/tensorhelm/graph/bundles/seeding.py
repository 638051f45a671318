"""Makes the random ops of a library stateless. Each function that leads to one takes a seed as its last argument.

A seed's first number differs for each op. Its second is the step, which is all that an op with a seed of its own keeps.
"""

from collections import Counter
from typing import Any

import tensorflow as tf

from tensorhelm.graph.bundles.library import MAIN, function_attributes, nodes_of
from tensorhelm.graph.core.randomness import derive
from tensorhelm.private.graphs import OWN_SEED_MARK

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
# A loop multiplies the step by one and adds the other in each iteration, so that no two iterations or steps meet.
_SPREAD = 0x2545F491
_STRIDE = 0x61C88647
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


def _seed_attributes(node: Any) -> tuple[int, ...]:
    return tuple(node.attr[key].i if key in node.attr else 0 for key in ("seed", "seed2"))


def _own_seeds(function: Any) -> set[tuple[int, ...]]:
    """The seeds that the user gave to ops. Those that TensorFlow makes up never repeat in a function."""
    uses = Counter(_seed_attributes(node) for node in function.node_def if node.op in _STATELESS)
    return {seeds for seeds, count in uses.items() if seeds[0] == OWN_SEED_MARK or (count > 1 and any(seeds))}


def _combine(function: Any, name: str, op: str, seed: str, numbers: list[int]) -> str:
    constant = function.node_def.add(name=f"{name}/offset", op="Const")
    constant.attr["dtype"].type = _SEED_TYPE
    constant.attr["value"].tensor.CopyFrom(tf.make_tensor_proto([number % 2**31 for number in numbers], SEED_DTYPE))
    function.node_def.add(name=name, op=op, input=[seed, f"{constant.name}:output:0"]).attr["T"].type = _SEED_TYPE
    return f"{name}:z:0"


def _derived_seed(function: Any, number: int, stride: int = 0) -> str:
    return _combine(function, f"{_SEED}_{number}", "AddV2", _SEED, [derive(function.signature.name, number), stride])


def _shared_seed(function: Any, number: int, own_seeds: tuple[int, ...]) -> str:
    step = _combine(function, f"{_SEED}_step_{number}", "Mul", _SEED, [0, 1])
    return _combine(function, f"{_SEED}_{number}", "AddV2", step, [derive(*own_seeds), 0])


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
    stride = _STRIDE if any(map(_own_seeds, library.function)) else 0
    for function in (function for function in library.function if function.signature.name in seeded):
        own_seeds = _own_seeds(function)
        function.signature.input_arg.add(name=_SEED, type=_SEED_TYPE)
        if "_input_shapes" in function.attr:
            function.attr["_input_shapes"].list.shape.append(_SEED_SHAPE)
        for number, node in enumerate(list(function.node_def)):
            if node.op in _STATELESS and _seed_attributes(node) in own_seeds:
                _make_stateless(node, _shared_seed(function, number, _seed_attributes(node)))
            elif node.op in _STATELESS:
                _make_stateless(node, _derived_seed(function, number))
            elif seeded & _callees(node):
                seed = _derived_seed(function, number)
                if stride and node.op in _LOOPS:
                    seed = _combine(function, f"{_SEED}_loop_{number}", "Mul", seed, [1, _SPREAD])
                _pass_seed(node, seed)
        if function.signature.name in bodies:
            # The next iteration gets another seed.
            result = function.signature.output_arg.add(name=f"{_SEED}_next", type=_SEED_TYPE)
            function.ret[result.name] = _derived_seed(function, len(function.node_def), stride)
    return MAIN in seeded

"""Follows the data through a graph, to find the tensors whose NaN would reach a weight.

A model's results can't show it, since a fused ReLU, max pooling and argmax all turn NaN into a number.
"""

import dataclasses
import functools
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any

from tensorflow.core.framework.types_pb2 import DT_INT32, DT_INT64

from tensorhelm.graph.core.walks import data_inputs, in_order

# With an operand that is no data, these apply a weight, even where it has been frozen into a constant.
PRODUCT = re.compile(
    r"_?(Fused|Batch|Sparse|SparseTensorDense)?MatMul(V\d)?|Einsum|_?(Fused)?(Depthwise)?Conv(\dD)?(2dNative)?"
    r"|Conv\dDBackpropInput(V2)?|FusedBatchNorm(V\d)?|CudnnRNN(V\d)?|BlockLSTM(V2)?|LSTMBlockCell|GRUBlockCell"
)
_ARITHMETIC = re.compile(r"Add(V2|N)?|BiasAdd|Sub|Mul|RealDiv|SquaredDifference|(Resource)?Gather(V2)?")
# These take in all of their operands' values, and give infinity no use.
_KEEPING = re.compile(
    r"Identity|StopGradient|EnsureShape|CheckNumerics|PlaceholderWithDefault|Cast|OneHot|Reshape|ExpandDims|Squeeze"
    r"|Transpose|ReverseV2|Tile|(Mirror)?Pad(V2)?|ConcatV2|Pack|Add(V2|N)?|BiasAdd|Sub|Mul|Neg|Square|Sum|Mean"
    r"|(Max|Avg)Pool(3D)?|SpaceToBatchND|TensorList(FromTensor|GetItem)"
)
# These may leave values out.
_PICKING = re.compile(r"(Strided)?Slice|SplitV?|Unpack|Gather(V2|Nd)?|Dynamic(Partition|Stitch)|Select(V2)?")
_PARSING = re.compile(r"Parse(Single)?Example(V2)?")
_TESTING = re.compile(r"Is(Nan|Finite)")
_REPLACING = re.compile(r"Select(V2)?|MulNoNan|DivNoNan|Xlog1?p?y|Xdivy")
_DECIDING = re.compile(r"Is(Nan|Finite|Inf)|(Not)?Equal|(Less|Greater)(Equal)?|AsString")
_MEASURING = re.compile(r"ShapeN?|Size|Rank|(Zeros|Ones)Like")
_VARIABLE = re.compile(r"ReadVariableOp|Variable(V2)?|ResourceGather")


@dataclasses.dataclass(frozen=True)
class _Flow:
    """What is known of a tensor. The sets hold names of the outermost graph's tensors that have met no weight yet."""

    is_data: bool = False
    has_variable: bool = False
    # Whether a part of it has met a weight. Only earlier tensors get checks of their own, which keeps them few.
    has_product: bool = False
    inputs: frozenset[str] = frozenset()
    # All of their values are in it.
    whole: frozenset[str] = frozenset()
    # Their NaN is in it, though their infinity may have been clipped.
    altered: frozenset[str] = frozenset()

    def __or__(self, other: "_Flow") -> "_Flow":
        return _Flow(*(mine | theirs for mine, theirs in zip(vars(self).values(), vars(other).values(), strict=True)))


def _joined(flows: Iterable[_Flow]) -> _Flow:
    return functools.reduce(_Flow.__or__, flows, _Flow())


@dataclasses.dataclass(frozen=True)
class Exposed:
    """A tensor that must hold no NaN: an input, or one that is computed from `inputs`."""

    tensor: str
    inputs: list[str]
    allows_infinity: bool


def full_name(tensor: str) -> str:
    return tensor if ":" in tensor else f"{tensor}:0"


class Exposure:
    """`inputs` says of each input whether it is a float. `floats_of` says the same of a node's results.

    Without `floats_of`, only inputs can be checked, and one that the model tests for NaN is left to the model.
    """

    def __init__(
        self,
        graph_def: Any,
        inputs: Mapping[str, bool],
        outputs: Iterable[str] | None = None,
        floats_of: Callable[[str], list[bool]] | None = None,
    ) -> None:
        self._functions = {function.signature.name: function for function in graph_def.library.function}
        self._floats_of = floats_of
        self._sources = {name: frozenset([name]) for name in inputs}
        # The inputs whose NaN the model looks for, or may replace.
        self.tested: set[str] = set()
        # What meets a weight for certain, and what may yet be replaced or meets one only in a branch.
        self._certain = self._likely = _Flow()
        fed = {}
        for name, is_float in inputs.items():
            floats = frozenset([name] * is_float)
            fed[name] = _Flow(is_data=True, inputs=frozenset([name]), whole=floats, altered=floats)
        roots = [node.name for node in graph_def.node] if outputs is None else list(outputs)
        self._follow(graph_def.node, fed, roots, is_outermost=True, is_branch=False)

    def exposed(self) -> list[Exposed]:
        """The inputs come first, in their order."""
        untested = {name for name, inputs in self._sources.items() if inputs.isdisjoint(self.tested)}
        finite = self._certain.whole | (self._likely.whole & untested)
        numbers = (self._certain.altered | self._likely.altered) & untested
        sources = self._sources.items()
        return [Exposed(name, sorted(of), name not in finite) for name, of in sources if name in finite | numbers]

    def _follow(
        self, nodes: Iterable[Any], fed: Mapping[str, _Flow], roots: Sequence[str], is_outermost: bool, is_branch: bool
    ) -> list[_Flow]:
        by_name = {node.name: node for node in nodes}
        # One flow stands for all of a node's results.
        flows: dict[str, list[_Flow]] = {}

        def flow_of(tensor: str) -> _Flow:
            name, *_, place = full_name(tensor).split(":")
            results = flows.get(name) or [_Flow()]
            return fed.get(full_name(tensor)) or results[min(int(place), len(results) - 1)]

        def makers(tensors: Iterable[str]) -> Iterator[str]:
            names = (tensor.partition(":")[0] for tensor in tensors if full_name(tensor) not in fed)
            return (name for name in names if name in by_name)

        for node in map(by_name.__getitem__, in_order(makers(roots), lambda name: makers(data_inputs(by_name[name])))):
            operands = [flow_of(name) for name in data_inputs(node)]
            floats = self._floats_of(node.name) if is_outermost and self._floats_of else []
            results = self._call(node, operands, is_branch)
            if results is None:
                flow, is_new = self._apply(node, operands, is_branch, can_check=any(floats))
                results = [flow] * max(len(floats), 1)
            else:
                is_new = not any(flow.has_product for flow in results)
            for place, (flow, is_float) in enumerate(zip(results, floats, strict=False)):
                if is_new and is_float and flow.inputs:
                    results[place] = self._as_source(f"{node.name}:{place}", flow)
            flows[node.name] = results
        return [flow_of(root) for root in roots]

    def _as_source(self, tensor: str, flow: _Flow) -> _Flow:
        """A check of `tensor` stands for those of all that it is made from, but an input's own can name that."""
        self._sources[tensor] = flow.inputs
        return dataclasses.replace(flow, whole=(flow.whole & flow.inputs) | {tensor})

    def _call(self, node: Any, operands: list[_Flow], is_branch: bool) -> list[_Flow] | None:
        """None unless the node calls functions."""
        kind = node.op.removeprefix("Stateless").removeprefix("Stateful")
        if kind == "IdentityN":
            return operands
        if kind in ("If", "Case"):
            attributes = node.attr.values()
            called = [each.name for value in attributes for each in (value.func, *value.list.func) if each.name]
            operands, is_branch = operands[1:], True
        elif kind in ("PartitionedCall", "While"):
            called = [node.attr["body" if kind == "While" else "f"].func.name]
        else:
            called = [node.op]
        if not all(name in self._functions for name in called):
            return None
        results = [operands] if kind == "While" else []
        for function in map(self._functions.__getitem__, called):
            fed = {f"{each.name}:0": flow for each, flow in zip(function.signature.input_arg, operands, strict=False)}
            roots = [function.ret[each.name] for each in function.signature.output_arg]
            results.append(self._follow(function.node_def, fed, roots, False, is_branch))
        return [_joined(each) for each in zip(*results, strict=False)]

    def _apply(self, node: Any, operands: list[_Flow], is_branch: bool, can_check: bool) -> tuple[_Flow, bool]:
        """The flow of the results, and whether they need a check of their own."""
        op, nothing = node.op, frozenset[str]()
        if _MEASURING.fullmatch(op):
            return _Flow(), False
        if _VARIABLE.fullmatch(op):
            operands = [*operands, _Flow(has_variable=True)]
        flow = _joined(operands)
        if not flow.is_data:
            return flow, False
        weights = [each for each in operands if not each.is_data]
        if PRODUCT.fullmatch(op) and weights and not is_branch:
            self._certain |= flow
        elif weights and (
            PRODUCT.fullmatch(op) or (_ARITHMETIC.fullmatch(op) and any(each.has_variable for each in weights))
        ):
            self._likely |= flow
        is_lookup = "Gather" in op and not operands[0].is_data
        if is_lookup or (PRODUCT.fullmatch(op) and weights):
            return _Flow(is_data=True, has_product=True), False
        # Where parsed features can have no checks of their own, their records stand for them.
        is_parser = bool(_PARSING.fullmatch(op)) and not self._floats_of
        if is_parser or _KEEPING.fullmatch(op) or (op == "RealDiv" and not operands[1].is_data):
            return flow, len(flow.whole - flow.inputs) > 1
        # Dropout chooses by chance, and not by the data.
        replaces = bool(_REPLACING.fullmatch(op)) and (operands[0].is_data or "Select" not in op)
        # A choice among ids, such as an embedding makes, comes after NaN has become a number.
        replaces = replaces and not ("T" in node.attr and node.attr["T"].type in (DT_INT32, DT_INT64))
        is_self_comparison = op.endswith("Equal") and len(set(data_inputs(node))) == 1
        is_choice = replaces and "Select" in op and not (flow.has_product or flow.has_variable)
        if is_choice or is_self_comparison or _TESTING.fullmatch(op):
            self.tested |= flow.inputs
        is_new = can_check and not flow.has_product
        loses_nan = replaces or _DECIDING.fullmatch(op) or (is_new and _PICKING.fullmatch(op))
        return dataclasses.replace(flow, whole=nothing, altered=nothing if loses_nan else flow.altered), is_new

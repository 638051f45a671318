"""The ops that TensorFlow.js runs, and the uses of them that are refused. None of them reaches a file."""

import re
from collections.abc import Callable
from typing import Any

import numpy as np

_OPS = """
    Add AddV2 AddN BiasAdd Sub RealDiv Div DivNoNan FloorDiv Mul Maximum Minimum Pow SquaredDifference Mod FloorMod
    Abs Acos Acosh Asin Asinh Atan Atan2 Atanh Ceil ClipByValue Complex ComplexAbs Cos Cosh Elu Erf Exp Expm1 Floor Imag
    IsFinite IsInf IsNan LeakyRelu Log Log1p Neg Prelu Real Reciprocal Relu Relu6 Round Rsqrt Selu Sigmoid Sign Sin Sinh
    Softplus Sqrt Square Tan Tanh Softmax LogSoftmax LRN EuclideanNorm FusedBatchNorm FusedBatchNormV2 FusedBatchNormV3
    Equal NotEqual Greater GreaterEqual Less LessEqual LogicalAnd LogicalNot LogicalOr Select SelectV2 BitwiseAnd
    LoopCond Switch Merge Enter Exit NextIteration If StatelessIf While StatelessWhile EmptyTensorList
    TensorArray(Write|Read|Gather|Scatter|Concat|Split|Size|Close)?V3
    TensorList(Scatter(V2)?|Gather|[GS]etItem|Reserve|FromTensor|Stack|Split|Concat(V2)?|PopBack|PushBack|Length|Resize)
    (Avg|Max)Pool(3D)? MaxPoolWithArgmax Conv2D Conv3D Conv2DBackpropInput DepthwiseConv2dNative Dilation2D
    _FusedConv2D _FusedMatMul FusedDepthwiseConv2dNative MatMul BatchMatMul(V2)? Transpose Einsum MatrixBandPart
    Fill LinSpace OneHot OnesLike ZerosLike Range RandomStandardNormal RandomUniform(Int)? TruncatedNormal Multinomial
    NonMaxSuppressionV[2-5] Where ListDiff LowerBound UpperBound TopKV2 Unique(V2)?
    Placeholder PlaceholderWithDefault Const Identity IdentityN Snapshot Rank Size Shape ShapeN Print NoOp StopGradient
    FakeQuantWithMinMaxVars (HashTable|InitializeTable|LookupTable(Import|Find|Size))(V2)?
    ResizeBilinear ResizeNearestNeighbor CropAndResize ImageProjectiveTransformV3
    Bincount DenseBincount Max Mean Min Sum All Any ArgMax ArgMin Prod Cumprod Cumsum
    Concat(V2)? Gather(V2|Nd)? Reverse(V2)? Slice StridedSlice Pack Unpack Tile SplitV? ScatterNd TensorScatterUpdate
    Sparse(ToDense|FillEmptyRows|Reshape|SegmentMean|SegmentSum) Ragged(Gather|Range|TensorToTensor) I?R?FFT
    StaticRegexReplace StringNGrams StringSplit StringToHashBucketFast
    Cast ExpandDims MirrorPad Pad(V2)? Reshape EnsureShape Squeeze SpaceToBatchND BatchToSpaceND DepthToSpace
    BroadcastTo BroadcastArgs
"""
is_known = re.compile("|".join(_OPS.split())).fullmatch

_TEXTS = ("pattern", "rewrite", "separator", "left_pad", "right_pad", "equation")


def attribute(node: Any, name: str, kind: str, default: Any) -> Any:
    """Indexing a node's attributes would add the one that is missing."""
    return getattr(node.attr[name], kind) if name in node.attr else default


def integers(node: Any, name: str) -> list[int]:
    return list(node.attr[name].list.i) if name in node.attr else []


def broadcasts_inner_axis(op: Any) -> bool:
    """Of a built BatchMatMulV2. TensorFlow.js repeats an operand as a whole, which is right only for leading axes."""
    if any(each.shape.rank is None for each in op.inputs):
        return False
    batches = [each.shape.as_list()[:-2] for each in op.inputs]
    for own, other in (batches, batches[::-1]):
        for back in range(1, min(len(own), len(other)) + 1):
            if own[-back] == 1 and other[-back] != 1 and set(own[:-back]) - {1}:
                return True
    return False


def reason_to_refuse(node: Any, constant: Callable[[int], np.ndarray | None]) -> str | None:
    """Where TensorFlow.js gives another result than the graph's author meant. `constant` gives an input's value."""
    op = node.op
    if attribute(node, "data_format", "s", b"").startswith(b"NC") and op != "DepthToSpace":
        return "has its channels first"
    if op == "MaxPool" and attribute(node, "padding", "s", b"") == b"EXPLICIT":
        return "has explicit padding"
    if op == "Conv2DBackpropInput" and set(integers(node, "dilations")) - {1}:
        return "is dilated"
    if op.endswith("3D") and attribute(node, "padding", "s", b"") == b"SAME":
        kernel = constant(1) if op == "Conv3D" else None
        window = integers(node, "ksize")[1:4] or (kernel.shape[:3] if kernel is not None else 1)
        if np.any(np.greater(integers(node, "strides")[1:4], window)):
            return 'has "same" padding and strides longer than its window'
    if op == "ImageProjectiveTransformV3":
        return "samples an image"
    if op == "MatrixBandPart" and (constant(1) is None or constant(1) != constant(2)):
        return "keeps another number of diagonals above than below"
    if op == "TopKV2" and not attribute(node, "sorted", "b", True):
        return "leaves its results unsorted"
    if op == "OneHot" and attribute(node, "axis", "i", -1) != -1:
        return "has another axis than the last"
    if op == "ClipByValue" and any(np.size(constant(place)) > 1 for place in (1, 2)):  # type: ignore[arg-type]
        return "has a limit for each element"
    if op == "NonMaxSuppressionV5" and attribute(node, "pad_to_max_output_size", "b", False):
        return "pads its results"
    if op == "NonMaxSuppressionV5" and constant(5) != 0 and constant(3) != 1:
        return "suppresses softly and has a threshold for the overlap"
    if any(re.search(rb"[A-Z]", attribute(node, name, "s", b"")) for name in _TEXTS):
        return "has capital letters in a text"
    if re.search(rb"[\\$]|\[:", attribute(node, "rewrite", "s", b"")) or b"[:" in attribute(node, "pattern", "s", b""):
        return "has a pattern that JavaScript reads otherwise"
    return None

"""Finds the ops in a stored graph that could do more than compute. One that holds state must be known to be safe."""

import re
from typing import Any

from tensorhelm.bundles.library import function_attributes, nodes_of
from tensorhelm.graph.program import bad_graph
from tensorhelm.private.sessions import is_stateless_core_op

_SAFE_STATEFUL = re.compile(
    r"(Read|Assign|AssignAdd|AssignSub)VariableOp|Variable(Shape)|VarIsInitializedOp|DisableCopyOnRead"
    r"|Resource((Sparse)?Apply[A-Z]\w+|Scatter[A-Z]\w+|Gather(Nd)?|StridedSliceAssign|CountUpTo)"
    r"|LookupTable(Find|Size|Export)V2|If|While|Case|StatefulPartitionedCall|Assert|CheckNumerics(V2)?|Print|Timestamp"
    r"|Random(Uniform(Int)?|StandardNormal|Shuffle|Gamma|PoissonV2)|(Parameterized)?TruncatedNormal|Multinomial"
    r"|SampleDistortedBoundingBox(V2)?|\w+CandidateSampler|Rng(ReadAnd)?Skip|CudnnRNN\w*|TensorArray\w*V3|Stack\w*V2"
)
# Marked as stateless, although they run Python, take a path or reach another process.
_UNSAFE_STATELESS = re.compile(
    r"PyFunc|File|Dataset|Iterator|Reader|Immutable|Debug|Remap|Proto|Restore|Save|Checkpoint|Xla|TPU|Remote|Rpc"
    r"|BatchFunction|SymbolicGradient|FixedUnigram|Collective|Nccl"
)


def _is_safe(node: Any) -> bool:
    if node.op == "PrintV2":
        return "output_stream" not in node.attr or not node.attr["output_stream"].s.startswith(b"file:")
    if node.op == "FixedUnigramCandidateSampler":
        return "vocab_file" not in node.attr or not node.attr["vocab_file"].s
    if _UNSAFE_STATELESS.search(node.op):
        return False
    return bool(_SAFE_STATEFUL.fullmatch(node.op)) or is_stateless_core_op(node.op)


def unsafe_ops(library: Any) -> list[str]:
    names = [function.signature.name for function in library.function]
    # A function that was named like an op would hide it, and a name from outside the library could be any op.
    if (
        names != [f"embedded_{place}" for place in range(len(names))]
        or library.gradient
        or library.registered_gradients
    ):
        raise bad_graph("an embedded graph has functions that tensorhelm did not write")
    known = set(names)
    if any(
        called.name not in known or called.attr for node in nodes_of(library) for called in function_attributes(node)
    ):
        raise bad_graph("an embedded graph calls a function that it does not hold")
    return sorted({node.op for node in nodes_of(library) if node.op not in known and not _is_safe(node)})

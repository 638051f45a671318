"""Finds the ops in a stored graph that could do more than compute. One that holds state must be known to be safe."""

import re
from collections.abc import Callable, Collection
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.bundles.library import function_attributes, nodes_of
from tensorhelm.graph.core.program import bad_graph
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
# A whole model also makes its own variables, tables and queues, and may pass values through a dataset in memory.
_SAFE_IN_WHOLE_MODEL = re.compile(
    r"VarHandleOp|Variable(V2)?|TemporaryVariable|DestroyResourceOp|(Anonymous)?(Mutable(Dense)?)?HashTable\w*"
    r"|LookupTable\w+|InitializeTable(V2|FromDataset)|TensorArray\w*|Stack|\w*Queue\w*|Mutex\w+|ConsumeMutexLock"
    r"|Empty|DeepCopy|GuaranteeConst|DeviceIndex|BatchFunction|Add\w+ToTensorsMap|TakeManySparseFromTensorsMap"
    r"|Stateful(Uniform|StandardNormal|TruncatedNormal|RandomBinomial)\w*|StatelessRandomGetAlg|NonDeterministicInts"
    r"|Random(Crop|Poisson)|(Anonymous|Make|Delete|OneShot)?Iterator(V\d|GetNext\w*)?|DatasetToSingleElement"
    r"|(Tensor(Slice)?|Range|(Parallel|Flat)?Map|(Padded)?Batch|Unbatch|Zip|Repeat|Take|Skip|Filter|Prefetch|Reduce"
    r"|Model|Optimize|Options|Finalize|MaxIntraOpParallelism|PrivateThreadPool)Dataset(V\d)?"
)
# The ops that only read a file, and which of their inputs is its path.
_READERS = {
    **dict.fromkeys(("ReadFile", "Restore", "RestoreSlice", "RestoreV2"), 0),
    **dict.fromkeys(("InitializeTableFromTextFile", "InitializeTableFromTextFileV2"), 1),
}


def is_safe(node: Any) -> bool:
    if node.op == "PrintV2":
        return "output_stream" not in node.attr or not node.attr["output_stream"].s.startswith(b"file:")
    if node.op == "FixedUnigramCandidateSampler":
        return "vocab_file" not in node.attr or not node.attr["vocab_file"].s
    if _UNSAFE_STATELESS.search(node.op):
        return False
    return bool(_SAFE_STATEFUL.fullmatch(node.op)) or is_stateless_core_op(node.op)


def is_safe_in_whole_model(node: Any, is_own_file: Callable[[str], bool]) -> bool:
    """`is_own_file` tells whether a tensor is sure to be the path of one of the model's own files."""
    if node.op in _READERS:
        return len(node.input) > _READERS[node.op] and is_own_file(node.input[_READERS[node.op]])
    return is_safe(node) or bool(_SAFE_IN_WHOLE_MODEL.fullmatch(node.op) and hasattr(tf.raw_ops, node.op))


def refuse_ops(subject: str, ops: Collection[str]) -> None:
    if ops:
        raise ModelError(
            "CODE_NOT_ALLOWED",
            f"{subject} has ops that can run code or reach outside it: {', '.join(sorted(ops))}. "
            "If you trust the model, pass allowCode: true.",
        )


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
    return sorted({node.op for node in nodes_of(library) if node.op not in known and not is_safe(node)})

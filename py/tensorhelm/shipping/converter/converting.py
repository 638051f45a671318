"""Turns the middle of a split graph into an ONNX model, and opens that in ONNX Runtime."""

import importlib
import re
import threading
import traceback
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError, essence
from tensorhelm.shipping.converter.complex_numbers import is_complex, rewrite_complex
from tensorhelm.shipping.converter.rewrites import REWRITES, Rewrite, even_log
from tensorhelm.shipping.converter.tools import import_converter, import_onnx
from tensorhelm.shipping.graph.copying import Copier, Scope
from tensorhelm.shipping.graph.freezing import Frozen, refuse_randomness
from tensorhelm.shipping.graph.splitting import Split
from tensorhelm.shipping.refusals import LACKING, unconvertible

OPSET = 18
# The version of the file format that came with that opset. A later one would keep older runtimes out for nothing.
IR_VERSION = 8
# The converter keeps a model's functions in a global.
_converting = threading.Lock()
# These keep equal values equal.
_UNIFORM = re.compile(r"Add(V2)?|Sub|Mul|RealDiv|Maximum|Minimum|Reshape|ExpandDims|Squeeze|Transpose")


def rescaled_logs(graph: Any) -> set[str]:
    """Those whose least value is taken. Scaling from the least to the greatest would turn silence into noise."""
    waiting, seen = [op.inputs[0].op for op in graph.get_operations() if op.type == "Min"], set()
    while waiting:
        if (op := waiting.pop()) not in seen:
            seen.add(op)
            waiting += [tensor.op for tensor in op.inputs if _UNIFORM.fullmatch(op.type)]
    return {op.name for op in seen if op.type == "Log"}


class _Rewriter(Copier):
    def __init__(self, graph: Any) -> None:
        self.graph_def = graph.as_graph_def(add_shapes=True)
        super().__init__(self.graph_def)
        self._rescaled_logs = rescaled_logs(graph)

    def _rewrite_of(self, op: Any, name: str) -> Rewrite | None:
        if is_complex(op):
            return rewrite_complex
        return even_log if name in self._rescaled_logs else REWRITES.get(op.type)

    def make(self, node: Any, inputs: list[Any], name: str) -> Sequence[Any]:
        outputs = super().make(node, inputs, name)
        if outputs and outputs[0].op.op_def.is_stateful:
            refuse_randomness([(node.op, name)])
        rewrite = self._rewrite_of(outputs[0].op, name) if outputs else None
        if rewrite is None:
            return outputs
        with tf.name_scope(name):
            result = rewrite(outputs[0].op)
        if result is None:
            return outputs
        results = list(tf.nest.flatten(result))
        for new, old in zip(results, outputs, strict=True):
            new.set_shape(old.shape)
        return results


def _retype(onnx_op: str) -> tuple[Any, list[str]]:
    def handle(graph: Any, node: Any, name: str, arguments: Any) -> None:
        node.type, node.domain = onnx_op, ""

    return handle, []


def _reshape(graph: Any, node: Any, name: str, arguments: Any) -> None:
    """Without `allowzero`, ONNX reads a size of 0 as "the same as before"."""
    node.domain = ""
    sizes = node.inputs[1].get_tensor_value(as_list=False).astype("int64") if node.inputs[1].is_const() else None
    if sizes is None:
        graph.insert_new_node_on_input(node, "Cast", node.input[1], input_index=1, to=import_onnx().TensorProto.INT64)
    else:
        graph.replace_input(node, node.input[1], graph.make_const(f"{node.name}/sizes", sizes).output[0], 1)
    if sizes is None or not sizes.all():
        node.set_attr("allowzero", 1)


def _resize(graph: Any, node: Any, name: str, arguments: Any) -> None:
    """From a known shape the converter makes a scale, and 7 times 13/7 is 12 to some versions of ONNX Runtime."""
    node.domain, images = "", node.input[0]
    shape = graph.get_shape(images)
    if shape:
        graph.set_shape(images, [shape[0], -1, -1, shape[3]])
    importlib.import_module("tf2onnx.onnx_opset.nn").Resize.version_11(graph, node)
    if shape:
        graph.set_shape(images, shape)


_DIRECT = {
    # The converter makes a choice by multiplying, through which a NaN that was not chosen leaks.
    "SelectV2": _retype("Where"),
    # It divides whole numbers as floats.
    "FloorMod": _retype("Mod"),
    "TruncateDiv": _retype("Div"),
    # It takes the logarithm of float64 in float32.
    "Log": _retype("Log"),
    "Reshape": (_reshape, []),
    "ResizeBilinear": (_resize, []),
    "ResizeNearestNeighbor": (_resize, []),
}
# One times random products, so that its result differs from run to run. The other writes such zeros.
_SKIPPED_PASSES = ("einsum_optimizer", "reshape_optimizer")


def _middle(frozen: Frozen, split: Split, feeds: dict[str, Any], fetches: dict[str, Any]) -> Any:
    rewriter = _Rewriter(frozen.graph)
    with tf.Graph().as_default() as graph:
        given = {t.name: tf.compat.v1.placeholder(t.dtype, t.shape, name) for name, t in feeds.items()}
        # The results' names are taken first, so that no copied op can have one.
        for name in fetches:
            graph.unique_name(name)
        numbers = ((name, value) for name, value in split.constants.items() if value.dtype != object)
        folded = {name: value for name, value in numbers if frozen.graph.get_tensor_by_name(name).op.type != "Const"}
        given |= {name: tf.constant(value, name="folded") for name, value in folded.items()}
        scope = Scope(rewriter, rewriter.graph_def.node, given, "")
        for name, tensor in fetches.items():
            tf.identity(scope.value(tensor.name), f"{name}/")
    result = graph.as_graph_def(add_shapes=True)
    for node in _all_nodes(result):
        # The converter takes loops and branches whole.
        node.attr.pop("_lower_using_switch_merge", None)
    return tf.compat.v1.graph_util.extract_sub_graph(result, [*feeds, *fetches])


def _all_nodes(graph_def: Any) -> list[Any]:
    return [*graph_def.node, *(node for function in graph_def.library.function for node in function.node_def)]


def _onnx_nodes(graph: Any) -> Iterator[Any]:
    for node in graph.node:
        yield node
        for attribute in node.attribute:
            yield from _onnx_nodes(attribute.g)


def _named_in(text: str, frozen: Frozen) -> Any:
    """The model's own node that `text` names. A node that stands in for it has a name that starts with its own."""
    nodes = _all_nodes(frozen.graph.as_graph_def())
    named = [node for node in nodes if node.name in text and node.op not in ("Const", "Placeholder", "Identity")]
    return max(named, key=lambda node: len(node.name), default=None)


def blame(error: Exception, frozen: Frozen, doing: str, name: str = "") -> ModelError:
    """Without its `name`, the op is the one that the error is about, or else any that it mentions."""
    subject = re.search(r"(?:Name:'|with name '|[Nn]ode \()([^')]+)", str(error))
    reason = re.sub(r"\.at\d+|\[ONNXRuntimeError\] : \d+ : \w+ : |/\S+\.(cc|h):\d+ ", "", essence(error))[:400]
    if node := _named_in(name or (subject[1] if subject else ""), frozen) or _named_in(str(error), frozen):
        return unconvertible(node.op, node.name, f"fails {doing} ({reason})")
    return ModelError("NOT_EXPORTABLE", f"The model can't be exported to ONNX: it fails {doing} ({reason}).")


def _failed_name(error: BaseException) -> str:
    """The converter's errors seldom name the node, which each of its handlers has as an argument."""
    for frame, _ in traceback.walk_tb(error.__traceback__):
        arguments = frame.f_code.co_varnames[: frame.f_code.co_argcount]
        if "node" in arguments and hasattr(frame.f_locals.get("node"), "skip_conversion"):
            return str(frame.f_locals["node"].name)
    return ""


def _lacking_node(graph_def: Any) -> Any:
    """The converter goes on past an op that it lacks, and may then fail at a later one that is not to blame."""
    opsets = importlib.import_module("tf2onnx.handler").tf_op.get_opsets()
    known = {op for opset in opsets[""] for op in opset} | set(_DIRECT)
    # It converts the lists of a loop together with the loop.
    return next(
        (node for node in graph_def.node if node.op not in known and not node.op.startswith("TensorList")), None
    )


def _name_helpers(graph: Any) -> None:
    """A node that the converter has added gets the name of the op that it works for, so that an error can name that."""
    owners: dict[str, str] = {}
    for node in reversed(graph.node):
        owner = node.name
        if re.fullmatch(r"[A-Za-z]+__\d+", node.name):
            owner = next((owners[name] for name in node.output if name in owners), node.name)
            node.name = f"{owner}/{node.name}"
        owners |= dict.fromkeys(node.input, owner)


def _finish(process: Callable[[], Any]) -> bytes:
    optimizer, onnx = importlib.import_module("tf2onnx.optimizer"), import_onnx()
    passes = {name: each for name, each in optimizer._get_optimizers().items() if name not in _SKIPPED_PASSES}
    graph = process()
    try:
        graph = optimizer.optimize_graph(graph, False, passes)
    except Exception:
        # A pass that fails leaves the graph half changed. ONNX Runtime has passes of its own.
        graph = process()
    model = graph.make_model("", graph_name="model")
    model.ir_version = IR_VERSION
    _name_helpers(model.graph)
    for node in _onnx_nodes(model.graph):
        if not onnx.defs.has(node.op_type, node.domain):
            raise unconvertible(node.op_type, node.name, LACKING)
    return bytes(model.SerializeToString())


def convert(frozen: Frozen, split: Split, feeds: dict[str, Any], fetches: dict[str, Any]) -> bytes:
    """`feeds` and `fetches` are tensors of the frozen graph, by the names that the ONNX model gives them."""
    tf2onnx = import_converter()
    if not fetches:
        return _empty_model()
    graph_def = _middle(frozen, split, feeds, fetches)
    inputs, outputs = ([f"{name}:0" for name in side] for side in (feeds, fetches))
    names = {f"{name}:0": name for name in (*feeds, *fetches)}
    with _converting, tf.Graph().as_default() as graph:
        try:
            tf.import_graph_def(tf2onnx.tf_loader.tf_optimize(inputs, outputs, graph_def), name="")
            options = {"input_names": inputs, "output_names": outputs, "tensors_to_rename": names}
            return _finish(
                lambda: tf2onnx.tfonnx.process_tf_graph(graph, opset=OPSET, custom_op_handlers=_DIRECT, **options)
            )
        except (ModelError, MemoryError):
            raise
        except Exception as error:
            if node := _lacking_node(graph_def):
                raise unconvertible(node.op, node.name, LACKING) from error
            raise blame(error, frozen, "in the converter", _failed_name(error)) from error


def _empty_model() -> bytes:
    """For a model that is all steps. The folder has the same files for every model."""
    helper = import_onnx().helper
    node = helper.make_node("Constant", [], ["nothing"], value_float=0.0)
    graph = helper.make_graph([node], "model", [], [helper.make_tensor_value_info("nothing", 1, [])])
    model = helper.make_model(graph, ir_version=IR_VERSION, opset_imports=[helper.make_opsetid("", OPSET)])
    return bytes(model.SerializeToString())

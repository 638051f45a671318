"""The layers of a model, with the shapes of their outputs and the numbers of their weights."""

from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.protocol.base import LayerSummary
from tensorhelm.devices.gpu import target
from tensorhelm.graph.core.program import references
from tensorhelm.graph.core.store import GLOBAL_STEP, OPTIMIZER_PREFIX, Entry
from tensorhelm.graph.speed.attention import is_worth_compiling
from tensorhelm.graph.speed.cells import cell_of
from tensorhelm.graph.speed.layers import LOOPING
from tensorhelm.process.values import spec_of
from tensorhelm.training.model.model import Model


def _row(name: str, kind: str, outputs: Any, entries: list[Entry]) -> LayerSummary:
    sizes = [(entry.variable.shape.num_elements(), entry.trainable) for entry in entries]
    shapes = [spec_of(output).shape for output in tf.nest.flatten(outputs) if tf.is_tensor(output)]
    return LayerSummary(name, kind, shapes, sum(size for size, _ in sizes), sum(size for size, can in sizes if can))


def summarize(model: Model) -> list[LayerSummary]:
    """In the order of prediction. Layers that only training calls follow, and then the variables of no layer."""
    saved = (entry for entry in model.store.saved() if entry.state_of is None and entry.name != GLOBAL_STEP)
    left = {entry.name: entry for entry in saved if not entry.name.startswith(OPTIMIZER_PREFIX)}
    rows: dict[str, LayerSummary] = {}
    for trace in (name for name in ("predict", "train") if name in model.declarations):
        builder = model.declarations[trace].builder
        for index, node in enumerate(builder.program.nodes):
            if "shown" in node.args:
                outputs = builder.values.get(index, [])[: node.args["shown"]]
                rows.setdefault(node.args["label"], _row(node.args["label"], "rnn", outputs, []))
            source = node.args.get({"call": "layer", "embeddedCall": "model"}.get(node.op, ""))
            if source is None or node.args["label"] in rows:
                continue
            parts = [builder.program.nodes[each] for each in builder.program.closure(references(source))]
            names = {part.args.get("name") for part in parts if part.op in ("layer", "embedded")}
            if None in names:
                # A whole model from Keras knows its own layers. One from Python has only variables.
                if layers := builder.resolve(source).opened.bundle.layers:
                    return list(layers)
                continue
            own = [left.pop(name) for name, entry in list(left.items()) if entry.layer in names]
            kind = builder.program.nodes[source["id"]].args.get("kind", "layers.pretrained").partition(".")[2]
            outputs = builder.values.get(index)
            if node.op == "embeddedCall" and outputs:
                outputs = [output for output in outputs if output.shape.rank != 0 and output.dtype != tf.bool]
            rows[node.args["label"]] = _row(node.args["label"], kind, outputs, own)
    return [*rows.values(), *(_row(name, "variable", entry.variable, [entry]) for name, entry in left.items())]


def _is_fused(layer: Any) -> bool:
    if isinstance(layer, keras.layers.BatchNormalization):
        return bool(layer.built) and len(layer.get_build_config()["input_shape"]) == 4
    return isinstance(layer, keras.layers.MultiHeadAttention)


def _is_large_attention(layer: Any) -> bool:
    if not (isinstance(layer, keras.layers.MultiHeadAttention) and layer.built):
        return False
    query, value = (layer.get_build_config()["shapes_dict"][name] for name in ("query_shape", "value_shape"))
    return len(query) == 3 and is_worth_compiling(query[1], value[1])


def describe_plan(model: Model) -> list[str]:
    plan, builder = model.plan, model.declarations["train"].builder
    layers = [value for value in builder.values.values() if isinstance(value, keras.Layer)]
    has_loops = any(isinstance(layer, LOOPING) and cell_of(layer) for layer in layers)
    sizes = model.sizes("train")
    in_step, in_op = (sizes.small_step, sizes.small_ops) if sizes else (0, 0)
    choices = {
        "on the GPU": target.has_gpu,
        "the whole step compiled with XLA": model.request.xla,
        "recurrent loops compiled with XLA": plan.compiles_loops and has_loops,
        "attention compiled with XLA": plan.compiles_attention and any(map(_is_large_attention, layers)),
        "fused layers": plan.rewrites_layers and any(map(_is_fused, layers)),
        f"one thread for each op in batches of up to {in_op}": in_op > in_step,
        f"one thread for batches of up to {in_step}": in_step,
    }
    return [phrase for phrase, is_chosen in choices.items() if is_chosen] or ["Keras's own ops, on all threads"]

"""Turns the signatures that a SavedModel states into ones that run."""

from collections.abc import Iterator, Mapping
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.foreign.loaders.graphs.session import Binding, SessionGraph
from tensorhelm.foreign.loaders.model import Signature
from tensorhelm.foreign.loaders.walk import tensor_name


def _shape(info: Any) -> list[int | None] | None:
    shape = tf.TensorShape(info.tensor_shape)
    return shape.as_list() if info.HasField("tensor_shape") and shape.rank is not None else None


def _split_sparse(key: str, infos: Mapping[str, Any]) -> Binding | None:
    """TF2 writes a sparse argument `x` as three inputs: its indices `x`, its values `x_1` and its shape `x_2`."""
    if f"{key}_1" not in infos or f"{key}_2" not in infos:
        return None
    parts = indices, _, sizes = infos[key], infos[f"{key}_1"], infos[f"{key}_2"]
    rank = (_shape(sizes) or [None])[0]
    if rank is None or [_shape(part) for part in parts] != [[None, rank], [None], [rank]]:
        return None
    is_sparse = indices.dtype == sizes.dtype == tf.int64.as_datatype_enum
    return Binding(key, tuple(part.name for part in parts), [None] * rank) if is_sparse else None


def bindings_of(infos: Mapping[str, Any], are_inputs: bool) -> Iterator[Binding]:
    taken: set[str] = set()
    for key in sorted(infos):
        info = infos[key]
        if key in taken:
            continue
        if are_inputs and (sparse := _split_sparse(key, infos)):
            taken |= {f"{key}_1", f"{key}_2"}
            yield sparse
        elif info.HasField("coo_sparse"):
            parts = info.coo_sparse
            names = (parts.indices_tensor_name, parts.values_tensor_name, parts.dense_shape_tensor_name)
            yield Binding(key, tuple(map(tensor_name, names)), _shape(info))
        elif info.HasField("composite_tensor"):
            # The parts of a ragged value, numbered as TensorFlow numbers those of an argument.
            for place, part in enumerate(info.composite_tensor.components):
                yield Binding(f"{key}_{place}" if place else key, (tensor_name(part.name),), _shape(part))
        else:
            yield Binding(key, (tensor_name(info.name),), _shape(info))


def stated_signatures(host: SessionGraph, meta_graph: Any) -> tuple[dict[str, Signature], list[str]]:
    """The signatures that can be called from Node, and the reason against each of the others."""
    signatures, refused = {}, []
    for name, stated in sorted(meta_graph.signature_def.items()):
        if name.startswith("__saved_model_"):
            continue
        try:
            inputs, outputs = list(bindings_of(stated.inputs, True)), list(bindings_of(stated.outputs, False))
            signatures[name] = host.signature(name, inputs, outputs)
        except (ModelError, KeyError, ValueError) as error:
            refused.append(f'The signature "{name}" was left out: {error}')
    return signatures, refused

"""Reads from a graph what its tf.Example parsers expect."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.protocol.models import ExampleFeatureInfo
from tensorhelm.foreign.loaders.walk import Reach, node_name

_PARSERS = ("ParseExample", "ParseExampleV2", "ParseSingleExample")


def _constant(tensor: str, scope: Mapping[str, Any]) -> Any:
    """The constant behind a tensor, seen through the ops that only pass values on. None if it is computed."""
    node = scope.get(node_name(tensor))
    while node is not None and node.op in ("Identity", "Reshape"):
        node = scope.get(node_name(node.input[0]))
    return tf.make_ndarray(node.attr["value"].tensor) if node is not None and node.op == "Const" else None


def _keys(tensors: Sequence[str], scope: Mapping[str, Any]) -> list[bytes]:
    values = [_constant(tensor, scope) for tensor in tensors]
    return [key for value in values if value is not None for key in value.ravel().tolist()]


def _declared_by(node: Any, scope: Mapping[str, Any]) -> Iterator[ExampleFeatureInfo]:
    def listed(attribute: str) -> Any:
        # Reading a protobuf map at a missing key would add that key.
        return node.attr[attribute].list if attribute in node.attr else tf.compat.v1.AttrValue().list

    def dtypes(*attributes: str) -> list[Any]:
        return [tf.as_dtype(number).name for attribute in attributes for number in listed(attribute).type]

    inputs = [tensor for tensor in node.input if not tensor.startswith("^")]
    dense_dtypes, list_dtypes = dtypes("Tdense"), dtypes("sparse_types", "ragged_value_types")
    defaults = inputs[len(inputs) - len(dense_dtypes) :]
    if node.op == "ParseSingleExample":
        dense_keys, list_keys = list(listed("dense_keys").s), list(listed("sparse_keys").s)
    elif node.op == "ParseExampleV2":
        dense_keys, list_keys = _keys([inputs[3]], scope), _keys([inputs[2], inputs[4]], scope)
    else:
        keys = _keys(inputs[2 : len(inputs) - len(defaults)], scope)
        dense_keys, list_keys = keys[len(list_dtypes) :], keys[: len(list_dtypes)]
    if (len(dense_keys), len(list_keys)) != (len(dense_dtypes), len(list_dtypes)):
        return
    yield from (ExampleFeatureInfo(key.decode(), dtype) for key, dtype in zip(list_keys, list_dtypes, strict=True))
    for key, dtype, shape, default in zip(
        dense_keys, dense_dtypes, listed("dense_shapes").shape, defaults, strict=True
    ):
        sizes = [dimension.size for dimension in shape.dim]
        count = None if -1 in sizes else math.prod(sizes)
        value = _constant(default, scope)
        yield ExampleFeatureInfo(key.decode(), dtype, bool(count) and value is not None and value.size == 0, count)


def parsed_values(graph_def: Any) -> dict[str, ExampleFeatureInfo]:
    """By the name of the tensor that holds its values, each feature that is parsed outside any function."""
    scope = {node.name: node for node in graph_def.node}
    found: dict[str, ExampleFeatureInfo] = {}
    for node in (node for node in graph_def.node if node.op in _PARSERS):
        features = list(_declared_by(node, scope))
        sparse, dense = (
            len(node.attr[name].list.type) if name in node.attr else 0 for name in ("sparse_types", "Tdense")
        )
        # The results are sparse indices, values and shapes, dense values and ragged ones. Dense features come last.
        first_ragged, first_dense = 3 * sparse + dense, 3 * sparse
        ragged = range(first_ragged, first_ragged + len(features) - sparse - dense)
        places = [*range(sparse, 2 * sparse), *ragged, *range(first_dense, first_ragged)]
        found |= {f"{node.name}:{place}": feature for place, feature in zip(places, features, strict=False)}
    return found


def example_features(reach: Reach) -> list[ExampleFeatureInfo] | None:
    """None where nothing parses tf.Example records."""
    features: dict[str, ExampleFeatureInfo] = {}
    for node, scope in reach.everything:
        for feature in _declared_by(node, scope) if node.op in _PARSERS else ():
            if feature.required or feature.key not in features:
                features[feature.key] = feature
    return [features[key] for key in sorted(features)] or None

"""Makes tf.Example records for a model that parses them."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.protocol.base import Spec


@dataclass(frozen=True)
class Feature:
    key: str
    spec: Spec
    # What the parser gives for it: the values, where it is sparse.
    tensor: Any
    is_required: bool


def parsed_features(placeholder: Any, constants: dict[str, np.ndarray]) -> list[Feature]:
    """Empty unless the placeholder goes straight into a parser."""
    return [
        feature
        for op in placeholder.consumers()
        if op.type in ("ParseExample", "ParseExampleV2")
        for feature in _features_of(op, constants)
    ]


def _features_of(op: Any, constants: dict[str, np.ndarray]) -> list[Feature]:
    sparse, shapes = len(op.get_attr("sparse_types")), op.get_attr("dense_shapes")
    given = [constants.get(tensor.name, np.zeros(0)) for tensor in op.inputs[2:]]
    keys = [key.decode() for value in given[: len(given) - len(shapes)] for key in value.ravel()]
    tensors = [*op.outputs[sparse : 2 * sparse], *op.outputs[3 * sparse :]]
    features = []
    for place, (key, tensor) in enumerate(zip(keys, tensors, strict=False), -sparse):
        count = tf.TensorShape(shapes[place]).num_elements() if 0 <= place < len(shapes) else None
        is_required = count is not None and given[place - len(shapes)].size == 0
        features.append(Feature(key, Spec(tensor.dtype.name, [None, count]), tensor, is_required))
    return features


def to_records(features: list[Feature], columns: list[np.ndarray], has_gaps: bool) -> np.ndarray:
    """A list of any length gets one value, which every model takes. `has_gaps` leaves some features out."""
    records = []
    for row in range(min(map(len, columns))):
        example = tf.train.Example()
        for place, (feature, column) in enumerate(zip(features, columns, strict=True)):
            if not (has_gaps and not feature.is_required and (row + place) % 4 == 0):
                lists = example.features.feature[feature.key]
                kind = {"string": "bytes_list", "float32": "float_list"}.get(feature.spec.dtype, "int64_list")
                is_list = (feature.spec.shape or [None])[-1] is None
                getattr(lists, kind).value.extend(column[row][: 1 if is_list else None].tolist())
        records.append(example.SerializeToString())
    return np.array(records, object)

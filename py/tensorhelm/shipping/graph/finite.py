"""What keeps NaN and infinity from an export's weights."""

import itertools
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.protocol.models import ModelPort
from tensorhelm.foreign.loaders.examples import parsed_values
from tensorhelm.foreign.loaders.exposure import exposed_features, exposed_inputs
from tensorhelm.foreign.loaders.origin import GraphOrigin, Origin
from tensorhelm.graph.finite.flow import PRODUCT
from tensorhelm.graph.finite.guard import exposure_in, subject_of
from tensorhelm.graph.finite.weights import spoiled
from tensorhelm.shipping.graph.freezing import Check, Frozen


def finite_inputs(origin: Origin, ports: Sequence[ModelPort]) -> list[dict[str, Any]]:
    """The runtime checks these itself, so they add no output to the ONNX model."""
    starts = [0, *itertools.accumulate(3 if port.spec.sparse else 1 for port in ports)]
    return [
        {"slot": starts[at] + ports[at].spec.sparse, "key": ports[at].key, "allowsInfinity": allows_infinity}
        for at, allows_infinity in exposed_inputs(origin, ports).items()
    ]


def check_parsed_features(frozen: Frozen, origin: GraphOrigin) -> None:
    """Adds the checks that the model itself makes of the features in tf.Example records."""
    is_parsing = any("Example" in op.type for op in frozen.graph.get_operations())
    parsed = parsed_values(frozen.graph.as_graph_def()) if is_parsing else {}
    floats = {name: feature.key for name, feature in parsed.items() if "float" in feature.dtype}
    exposed = exposed_features(origin, list(floats.values())) if floats else {}
    with frozen.graph.as_default():
        for name, key in floats.items():
            if key in exposed:
                values = frozen.graph.get_tensor_by_name(name)
                is_fine = ~tf.math.is_nan(values) if exposed[key] else tf.math.is_finite(values)
                frozen.checks.append(Check(tf.reduce_all(is_fine), f'"{key}"', True))


def check_computed_values(frozen: Frozen, keys: Sequence[str]) -> None:
    """Adds a check for each value that meets a weight and may be NaN though the inputs have passed."""
    names = {tensor.name: f'"{key}"' for tensor, key in zip(frozen.inputs, keys, strict=True)}
    with frozen.graph.as_default():
        for exposed in exposure_in(frozen.graph, frozen.inputs, frozen.outputs).exposed():
            if exposed.tensor not in names:
                total = tf.reduce_sum(frozen.graph.get_tensor_by_name(exposed.tensor))
                frozen.checks.append(Check(tf.math.is_finite(total), subject_of(exposed, names), True))


def require_finite_constants(frozen: Frozen, constants: Mapping[str, np.ndarray]) -> None:
    """A loaded model does not say which of its values are weights, but what is done with them does."""
    ops = (op for op in frozen.graph.get_operations() if PRODUCT.fullmatch(op.type) or op.type == "BiasAdd")
    for tensor in (tensor for op in ops for tensor in op.inputs if tensor.name in constants):
        if not np.isfinite(constants[tensor.name]).all():
            raise spoiled(tensor.op.name)

"""Embedded TensorFlow graphs, whose weights are ordinary variables of the store."""

import dataclasses
import functools
import itertools
from collections.abc import Callable, Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol.base import Spec
from tensorhelm.graph.bundles.bundle import MASKED, Weight, deserialize, is_sequence
from tensorhelm.graph.bundles.opened import OpenedBundle, open_bundle
from tensorhelm.graph.bundles.seeding import SEED_DTYPE
from tensorhelm.graph.core import assets
from tensorhelm.graph.core.builder import DROPPED_MASKS, NodeCall, as_tensor
from tensorhelm.graph.core.constant_table import has_private_keys, salted_hashes
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.core.store import GLOBAL_STEP, check_same_shape
from tensorhelm.graph.masks.counted import Term, note_terms
from tensorhelm.graph.masks.tensors import fits
from tensorhelm.graph.optimizing.class_weights import class_weights_for, no_class_loss
from tensorhelm.private.masks import mask_of, set_mask


@dataclasses.dataclass
class Embedded:
    opened: OpenedBundle
    variables: list[Any]
    tables: list[Any]

    def call(
        self, name: str, inputs: Sequence[Any], seed: Any = None, may_assign: bool = True, inline: bool = False
    ) -> list[Any]:
        part = self.opened.bundle.parts[name]
        arguments = [*tf.nest.flatten(inputs, expand_composites=True), *itertools.starmap(self._capture, part.captures)]
        results = iter(self.opened.function(name, may_assign)([*arguments, *[seed] * part.is_random], inline))
        outputs = [
            tf.SparseTensor(*itertools.islice(results, 3)) if spec.sparse else next(results) for spec in part.outputs
        ]
        for output, spec in zip(outputs, part.outputs, strict=True):
            output.set_shape(spec.shape)
        for index, mask in zip(part.masked, outputs[len(outputs) - len(part.masked) :], strict=True):
            set_mask(outputs[index], mask)
        if part.counted:
            note_terms(outputs[0], [Term(*outputs[1 + 2 * index : 3 + 2 * index]) for index in range(part.counted)])
        return outputs

    def constrain(self, part: str, value: Any) -> Any:
        return self.call(part, [value])[0]

    def _capture(self, kind: str, index: int) -> Any:
        if kind == "constant":
            # An export to ONNX must be able to read it, as it may be a table's default.
            with tf.init_scope():
                value = deserialize(self.opened.bundle.constants[index]).numpy()
            return tf.constant(value)
        if kind == "table":
            return self.tables[index].resource_handle
        # An export finds its variables among those that the function has watched.
        tf.compat.v1.get_default_graph().watch_variable(self.variables[index])
        return self.variables[index].handle


def _variable(call: NodeCall, model: Embedded, weight: Weight) -> Any:
    store, layer = call.context.store, call.get("name")
    name = f"{layer}/{weight.name}" if layer else weight.name
    if name == GLOBAL_STEP:
        return store.global_step()
    if name not in store.entries:
        if call.get("weightsRefusal"):
            raise ModelError("AMBIGUOUS_LAYER", call["weightsRefusal"])
        initial_value = functools.partial(deserialize, weight.value)
        saved = weight.saved and not call.get("unsaved")
        entry = store.create(name, initial_value, trainable=weight.trainable, saved=saved)
        entry.layer, entry.settled = layer, True
        if weight.is_state:
            entry.layer, entry.state_of, entry.optional = None, "all", True
        entry.constraint = functools.partial(model.constrain, weight.constraint) if weight.constraint else None
    elif call.context.declaring:
        with tf.init_scope():
            check_same_shape(store[name], deserialize(weight.value).shape)
    return store[name].variable


def _table(keys: Any, values: Any, salt: list[int] | None) -> Any:
    if salt and has_private_keys(keys.dtype, values.dtype):
        # In the order of the keys, the hashes would tell something of those.
        hashes = salted_hashes(keys, salt)
        keys, values = (tf.gather(column, hashes.numpy().argsort()) for column in (hashes, values))
    # Each lookup in the graph brings its own default.
    return tf.lookup.StaticHashTable(tf.lookup.KeyValueTensorInitializer(keys, values), tf.zeros([], values.dtype))


@op("embedded", floating=True)
def embedded(call: NodeCall) -> Embedded:
    opened = open_bundle(assets.find(call["asset"]), call.context.store)
    if call.get("distrusted") or not assets.is_trusted(call.builder.program):
        opened.require_safe()
    salt, tables = opened.salt(), call.keep(dict[bool, list[Any]])
    if bool(salt) not in tables:
        with tf.init_scope():
            tables[bool(salt)] = [
                _table(deserialize(keys), deserialize(values), salt) for keys, values in opened.bundle.tables
            ]
    model = Embedded(opened, [], tables[bool(salt)])
    model.variables = [_variable(call, model, weight) for weight in opened.bundle.variables]
    return model


def _conform(call: NodeCall, value: Any, spec: Spec) -> Any:
    """Numbers are cast, as Keras casts them."""
    value, shape = as_tensor(value), tf.TensorShape(spec.shape)
    is_sparse = isinstance(value, tf.SparseTensor)
    expected = f"{call.label} expects {'sparse ' * spec.sparse}{spec.dtype} {shape}"
    found = f"but got {'sparse ' * is_sparse}{value.dtype.name} {value.shape}."
    if is_sparse != spec.sparse or (value.dtype == tf.string) != (spec.dtype == "string"):
        raise ModelError("DTYPE_MISMATCH", f"{expected}, {found}")
    if not is_sparse and value.shape.rank == 1 and spec.shape and spec.shape[1:] == [1]:
        value = value[:, None]
    if not value.shape.is_compatible_with(shape):
        raise ModelError("SHAPE_MISMATCH", f"{expected}, {found}")
    return tf.cast(value, spec.dtype)


def _with_masks(call: NodeCall, model: Embedded, inputs: list[Any]) -> tuple[str, list[Any]]:
    """The part to call and its inputs. A layer that can take masks has a second part, with one for each sequence."""
    name, masks = call["part"], [mask_of(value) for value in call["inputs"]]
    if all(mask is None for mask in masks):
        return name, inputs
    pairs = list(zip(inputs, masks, strict=True))
    is_usable = all(
        mask is None or (value.shape.rank == 3 and mask.shape.rank == 2 and fits(mask, value)) for value, mask in pairs
    )
    if not is_usable or name + MASKED not in model.opened.bundle.parts:
        call.builder.shared[DROPPED_MASKS][call.index] = (
            f'The pretrained layer "{call.label}" can\'t use the mask of its input, so in it padding counts as data. '
            "Only a Keras model whose layers all follow a mask can."
        )
        return name, inputs
    specs = model.opened.bundle.parts[name].inputs
    sequences = (pair for pair, spec in zip(pairs, specs, strict=True) if is_sequence(spec))
    given = [
        tf.ones(tf.shape(value)[:2], tf.bool) if mask is None else tf.cast(mask, tf.bool) for value, mask in sequences
    ]
    return name + MASKED, [*inputs, *given]


@op("embeddedCall")
def embedded_call(call: NodeCall) -> list[Any]:
    """With `statistics`, the part's assignments are updates of moving statistics, which only training makes."""
    model: Embedded = call["model"]
    part = model.opened.bundle.parts[call["part"]]
    specs = part.inputs[:-1] if part.classes else part.inputs
    inputs = [_conform(call, value, spec) for value, spec in zip(call["inputs"], specs, strict=True)]
    name, inputs = _with_masks(call, model, inputs)
    class_weights = class_weights_for(call, part.classes or None)
    if part.classes:
        inputs.append(tf.zeros([0]) if class_weights is None else class_weights)
    elif class_weights is not None:
        raise no_class_loss(0)
    may_assign = call.context.updates_statistics or not call.get("statistics")
    seed = tf.cast(call.bundle_key(), SEED_DTYPE) if model.opened.bundle.parts[name].is_random else None
    # Across a call, no result has a gradient for another, though it may be computed from it.
    inline = len(part.outputs) > 1 and bool(call.builder.program.with_op("gradients"))
    outputs = model.call(name, inputs, seed, may_assign, inline or call.context.inlines)
    for index in range(part.counted if call.context.replica.share is not None else 0):
        mean, count = outputs[1 + 2 * index : 3 + 2 * index]
        outputs[0] += call.context.replica.reweigh(mean, count) - mean
    return outputs


@op("embeddedPenalty")
def embedded_penalty(call: NodeCall) -> Callable[[], Any]:
    """In the form in which `regularization` takes a penalty."""
    return lambda: call["value"]

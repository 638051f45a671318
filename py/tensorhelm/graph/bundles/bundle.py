"""The format of a bundle, and how traced functions become one."""

import contextlib
import itertools
import weakref
from collections.abc import Iterable
from typing import Any, Literal

import msgspec
import tensorflow as tf
from tensorflow.core.framework.tensor_pb2 import TensorProto

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol.base import LayerSummary, Message, Spec
from tensorhelm.graph.bundles.custom_gradients import store_custom_gradients
from tensorhelm.graph.bundles.library import library_of
from tensorhelm.graph.bundles.seeding import take_seeds
from tensorhelm.graph.core import assets
from tensorhelm.graph.mistakes.compiled import CompiledLoss
from tensorhelm.process.values import spec_of

_KEY_DTYPES = (tf.string, tf.int64, tf.int32)

# Ends the name of a part that also takes a mask for each input that is a sequence.
MASKED = "/masked"


def is_sequence(spec: Spec) -> bool:
    return not spec.sparse and len(spec.shape or ()) == 3


class Part(Message):
    """A function. Its arguments are the inputs, the captures and, if it is random, a seed."""

    # A FunctionDefLibrary.
    library: bytes
    inputs: list[Spec]
    outputs: list[Spec]
    captures: list[tuple[Literal["variable", "table", "constant"], int]]
    is_random: bool
    # The outputs that have a mask. The masks follow all other outputs, in this order.
    masked: list[int] = msgspec.field(default_factory=list)
    # How many means with a count of their own the first output sums. Each mean and its count follow it.
    counted: int = 0
    # If it has a loss of classes, their number. Then its last input is a weight for each.
    classes: int = 0


class Weight(Message):
    name: str
    # A TensorProto, as are the contents of tables and the constants. A view spares a second copy of the weights.
    value: memoryview
    trainable: bool
    saved: bool
    # The part that constrains it.
    constraint: str | None = None
    # Whether it is the state of a stateful recurrent layer.
    is_state: bool = False


class Bundle(Message):
    version: Literal[1]
    parts: dict[str, Part]
    variables: list[Weight]
    tables: list[tuple[bytes, bytes]]
    constants: list[bytes]
    # Of a whole Keras model.
    layers: list[LayerSummary] = msgspec.field(default_factory=list)
    losses: list[CompiledLoss] = msgspec.field(default_factory=list)
    # The layers whose outputs its part `activations` gives.
    activations: list[str] = msgspec.field(default_factory=list)


# The functions that each bundle of this process was made from. They own the Python that its PyFunc ops call.
origins: weakref.WeakKeyDictionary[assets.Asset, list[Any]] = weakref.WeakKeyDictionary()


def _serialize(value: Any) -> bytes:
    return bytes(tf.io.serialize_tensor(value).numpy())


def deserialize(stored: bytes | memoryview) -> Any:
    data = bytes(stored)
    return tf.io.parse_tensor(data, tf.as_dtype(TensorProto.FromString(data).dtype))


def table_contents(handle: Any) -> tuple[Any, Any]:
    """A handle doesn't tell its table's dtypes, but a lookup with the wrong ones fails. An export would abort."""
    for keys, values in itertools.product(_KEY_DTYPES, (*_KEY_DTYPES, tf.float32, tf.float64, tf.bool)):
        with contextlib.suppress(tf.errors.OpError):
            tf.raw_ops.LookupTableFindV2(
                table_handle=handle, keys=tf.zeros([1], keys), default_value=tf.zeros([], values)
            )
            contents = tf.raw_ops.LookupTableExportV2(table_handle=handle, Tkeys=keys, Tvalues=values)
            return contents.keys, contents.values
    raise ModelError("UNSUPPORTED_MODEL", "The model holds a resource that is neither a variable nor a lookup table.")


def _tensorflow_variable(variable: Any) -> Any:
    return variable if isinstance(variable, tf.Variable) else variable.value


class Packer:
    """Collects functions over eager variables and tables."""

    def __init__(self, *kept: object) -> None:
        self._bundle = Bundle(1, {}, [], [], [])
        self._captures: dict[int, Any] = {}
        self._kept = list(kept)
        self.losses = self._bundle.losses
        self.activations = self._bundle.activations

    def add_variable(self, name: str, variable: Any, *, trainable: bool, saved: bool = True) -> None:
        constraint = getattr(variable, "constraint", None) if trainable else None
        variable = _tensorflow_variable(variable)
        weight = Weight(name, memoryview(_serialize(variable)), trainable, saved)
        self._remember(variable.handle, "variable", self._bundle.variables, weight)
        if constraint is not None:
            weight.constraint = f"constraint/{name}"
            constrain = tf.function(lambda value: [constraint(value)], autograph=False)
            self.add_part(weight.constraint, constrain.get_concrete_function(tf.TensorSpec.from_tensor(variable[...])))

    def describe(self, layers: list[LayerSummary]) -> None:
        self._bundle.layers = layers

    def add_state(self, name: str, variable: Any) -> None:
        self.add_variable(name, variable, trainable=False)
        weight = self._bundle.variables[-1]
        weight.is_state, weight.value = True, memoryview(_serialize(tf.zeros(variable.shape, variable.dtype)))

    def add_remaining(self, prefix: str, variables: Iterable[Any]) -> None:
        """State that is no weight, such as a metric's. It is neither trained nor saved."""
        for variable in variables:
            if id(_tensorflow_variable(variable).handle) not in self._captures:
                self.add_variable(f"{prefix}{len(self._bundle.variables)}", variable, trainable=False, saved=False)

    def add_part(
        self,
        name: str,
        concrete: Any,
        masked: Iterable[int] = (),
        counted: int = 0,
        classes: int = 0,
        is_differentiated: bool = True,
    ) -> None:
        """`concrete` takes tensors and gives a list of them. Each is dense or sparse."""
        self.add_remaining("state/", concrete.variables)
        library = library_of(concrete, store_custom_gradients if is_differentiated else None)
        is_random = take_seeds(library)
        self._kept.append(concrete)
        self._bundle.parts[name] = Part(
            library.SerializeToString(deterministic=True),
            [spec_of(spec) for spec in tf.nest.flatten(concrete.structured_input_signature)],
            [spec_of(output) for output in concrete.structured_outputs],
            [self._capture(tensor) for tensor in concrete.captured_inputs],
            is_random,
            list(masked),
            counted,
            classes,
        )

    def output_shape(self, part: str) -> list[Any]:
        """Of its first result."""
        return list(self._bundle.parts[part].outputs[0].shape or ())

    def local_variables(self, part: str) -> list[str]:
        weights = [
            self._bundle.variables[index] for kind, index in self._bundle.parts[part].captures if kind == "variable"
        ]
        return [weight.name for weight in weights if not weight.saved]

    def finish(self) -> assets.Asset:
        asset = assets.register(msgspec.msgpack.encode(self._bundle))
        if any(b"PyFunc" in part.library for part in self._bundle.parts.values()):
            origins[asset] = self._kept
        return asset

    def _capture(self, tensor: Any) -> Any:
        if id(tensor) not in self._captures and tensor.dtype == tf.resource:
            keys, values = (each.numpy() for each in table_contents(tensor))
            order = keys.argsort()
            self._remember(tensor, "table", self._bundle.tables, (_serialize(keys[order]), _serialize(values[order])))
        elif id(tensor) not in self._captures:
            self._remember(tensor, "constant", self._bundle.constants, _serialize(tensor))
        return self._captures[id(tensor)]

    def _remember(self, tensor: Any, kind: str, members: list[Any], member: Any) -> None:
        # Kept, so that no other tensor gets its id.
        self._kept.append(tensor)
        self._captures[id(tensor)] = (kind, len(members))
        members.append(member)

"""Builds the graph of a signature, op by op.

A quantized tensor is held as its levels in float32, whose sums are whole numbers and so exact. ONNX Runtime's own
8-bit kernels are not used, since they overflow on some processors.
"""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import TensorhelmError, essence
from tensorhelm.base.protocol.models import ModelPort
from tensorhelm.foreign.loaders.origin import GraphOrigin, LiteOrigin, origin_of_function
from tensorhelm.private.lite_schema import OP_NAMES, custom_options, parse_model
from tensorhelm.shipping.lite.ops import PRODUCTS, find_op
from tensorhelm.shipping.lite.tensors import Quantization, constant_of, dtype_of, quantization_of, shape_of
from tensorhelm.shipping.refusals import KEEPS_STATE, LACKING, lite_scope, unconvertible

# The ranges of the activations that an op may have fused into it, by their numbers in the format.
_RANGES = {1: (0, np.inf), 2: (-1, 1), 3: (0, 6)}
_STATEFUL = re.compile(r"ASSIGN_VARIABLE|SVDF|RNN|LSTM")


class LiteFile:
    def __init__(self, origin: LiteOrigin, inputs: Sequence[ModelPort], outputs: Sequence[ModelPort]) -> None:
        self._signature, self._inputs, self._outputs = origin.signature, inputs, outputs
        self.content = origin.path.read_bytes()
        self.model = parse_model(self.content)
        # Whether a graph has been built in which the values between ops are rounded.
        self.is_quantized = False

    def kind_of(self, op: Any) -> str:
        code = self.model.operatorCodes[op.opcodeIndex]
        name = OP_NAMES[max(code.builtinCode, code.deprecatedBuiltinCode)]
        return str(code.customCode.decode()) if name == "CUSTOM" else name

    def graph(self, rounds: bool = True) -> GraphOrigin:
        """Without `rounds`, the values between ops are not rounded, which shows how much that changes."""
        stated = next((s for s in self.model.signatureDefs or () if s.signatureKey.decode() == self._signature), None)
        subgraph = self.model.subgraphs[stated.subgraphIndex if stated else 0]
        given, wanted = subgraph.inputs, subgraph.outputs
        if stated:
            given, wanted = (
                [next(each.tensorIndex for each in side if each.name.decode() == port.key) for port in ports]
                for side, ports in ((stated.inputs, self._inputs), (stated.outputs, self._outputs))
            )

        def run(*values: Any) -> list[Any]:
            builder = _Builder(self, subgraph, rounds)
            builder.build({index: builder.from_stored(index, x) for index, x in zip(given, values, strict=True)})
            return [builder.stored(index) for index in wanted]

        specs = [tf.TensorSpec(port.spec.shape, port.spec.dtype) for port in self._inputs]
        return origin_of_function(tf.function(run, autograph=False).get_concrete_function(*specs))


class _Builder:
    def __init__(self, file: LiteFile, subgraph: Any, rounds: bool) -> None:
        self._file, self._subgraph, self._rounds = file, subgraph, rounds
        self._values: dict[int, Any] = {}

    def _quantization(self, index: int) -> Quantization | None:
        return quantization_of(self._subgraph.tensors[index])

    def from_stored(self, index: int, value: Any) -> Any:
        quantization = self._quantization(index)
        return tf.cast(value, tf.float32) - quantization.zero_point if quantization else value

    def stored(self, index: int) -> Any:
        value, quantization = self.held(index), self._quantization(index)
        dtype = dtype_of(self._subgraph.tensors[index])
        return tf.cast(tf.round(value) + quantization.zero_point, dtype) if quantization else value

    def held(self, index: int) -> Any:
        if index not in self._values:
            tensor = self._subgraph.tensors[index]
            value = constant_of(tensor, self._file.model.buffers[tensor.buffer], self._file.content)
            # Widened here, since the ops of such a model compute in float32.
            value = value.astype(np.float32) if value.dtype == np.float16 else value
            self._values[index] = self.from_stored(index, tf.constant(value))
        return self._values[index]

    def _real(self, index: int) -> Any:
        if index < 0:
            return None
        quantization = self._quantization(index)
        return self.held(index) * quantization.scale if quantization else self.held(index)

    def _round(self, value: Any) -> Any:
        self._file.is_quantized = True
        return tf.round(value) if self._rounds else value

    def build(self, given: dict[int, Any]) -> None:
        self._values |= given
        ops = [(op, self._file.kind_of(op)) for op in self._subgraph.operators or ()]
        # The op that keeps a state is named, and not one that prepares for it.
        for op, kind in ops:
            if _STATEFUL.fullmatch(kind):
                raise unconvertible(kind, self._name(op), KEEPS_STATE)
        for op, kind in ops:
            try:
                with tf.name_scope(lite_scope(kind, self._name(op))):
                    self._values |= zip(op.outputs, tf.nest.flatten(self._make(op, kind)), strict=True)
            except TensorhelmError:
                raise
            except Exception as error:
                raise unconvertible(kind, self._name(op), f"can't be converted ({essence(error)[:300]})") from error

    def _name(self, op: Any) -> str:
        """That of its result, which starts with the layer's. The names of the ops that were fused follow a `;`."""
        index = next(iter([] if op.outputs is None else op.outputs), None)
        name = b"" if index is None else self._subgraph.tensors[index].name or b""
        return name.decode(errors="replace").partition(";")[0] or f"op_{self._subgraph.operators.index(op)}"

    def _make(self, op: Any, kind: str) -> Any:
        if kind in PRODUCTS:
            return self._product(op, kind)
        if kind == "WHILE":
            return self._loop(op)
        if kind == "IF":
            return self._branch(op)
        if kind == "CAST":
            return self.from_stored(op.outputs[0], self._cast(op))
        if not (make := find_op(kind)):
            raise unconvertible(kind, self._name(op), LACKING)
        options = op.builtinOptions if op.customOptions is None else custom_options(op)
        if kind == "AVERAGE_POOL_2D" and self._rounds and (quantization := self._quantization(op.inputs[0])):
            # Ties are common here, and go away from the stored zero.
            mean = make(options, self.held(op.inputs[0]))
            return self._finish(op, mean + 1e-3 * tf.sign(mean + quantization.zero_point), quantization.scale)
        results = tf.nest.flatten(make(options, *map(self._real, op.inputs)))
        if "LSTM" in kind:
            return self._quantized(op.outputs[0], results[0])
        return [self._finish(op, result, place=place) for place, result in enumerate(results)]

    def _cast(self, op: Any) -> Any:
        return tf.cast(self.stored(op.inputs[0]), dtype_of(self._subgraph.tensors[op.outputs[0]]))

    def _quantized(self, index: int, value: Any, scale: Any = 1, bounds: Sequence[float] = (-np.inf, np.inf)) -> Any:
        """`value` times `scale` is the real value. The factors are joined as TensorFlow Lite joins them."""
        if not (quantization := self._quantization(index)):
            return value
        least, greatest = np.round(np.array(bounds, np.float32) / quantization.scale)
        levels = self._round(value * (np.float32(scale) / quantization.scale))
        return tf.clip_by_value(
            levels, max(least, quantization.least_level), min(greatest, quantization.greatest_level)
        )

    def _finish(self, op: Any, value: Any, scale: Any = 1, place: int = 0) -> Any:
        """Applies the fused activation, and quantizes."""
        activation = getattr(op.builtinOptions, "fusedActivationFunction", 0)
        if activation and activation not in _RANGES:
            raise ValueError("its fused activation is no ReLU")
        if self._quantization(op.outputs[place]):
            return self._quantized(op.outputs[place], value, scale, _RANGES.get(activation, (-np.inf, np.inf)))
        if activation == 2:
            return tf.clip_by_value(value, -1, 1)
        return {1: tf.nn.relu, 3: tf.nn.relu6}[activation](value) if activation else value

    def _product(self, op: Any, kind: str) -> Any:
        operands = list(op.inputs)
        sizes = []
        if kind == "TRANSPOSE_CONV":
            sizes, operands = [self.held(operands[0])], [operands[2], operands[1], *operands[3:]]
        x, kernel, bias = [*operands, -1][:3]
        of_x, of_kernel = self._quantization(x), self._quantization(kernel)

        def multiply(left: Any, right: Any) -> Any:
            return PRODUCTS[kind](op.builtinOptions, left, right, *sizes)

        if of_x and of_kernel and self._quantization(op.outputs[0]):
            total = multiply(self.held(x), self.held(kernel))
            total = total if bias < 0 else total + self.held(bias)
            # The sums are whole already. Rounding keeps optimizers from moving the scale into the kernel.
            return self._finish(op, self._round(total), of_x.scale * of_kernel.scale.ravel())
        if of_kernel and not of_x:
            # A convolution with a window of one pixel runs as a matrix product, whose rows are the pixels.
            has_window = "CONV" in kind and self.held(kernel).shape[1:3] != [1, 1]
            total = multiply(self._round_rows(self.held(x), [1, 2, 3] if has_window else [-1]), self.held(kernel))
            total = total * of_kernel.scale.ravel()
        else:
            total = multiply(self._real(x), self._real(kernel))
        return self._finish(op, total if bias < 0 else total + self._real(bias))

    def _round_rows(self, x: Any, axes: list[int]) -> Any:
        """Where only the kernel is quantized, each row of the operand is rounded to 256 levels of its own."""
        least = tf.minimum(tf.reduce_min(x, axes, keepdims=True), 0)
        scale = tf.maximum(tf.maximum(tf.reduce_max(x, axes, keepdims=True), 0) - least, 1e-30) / 255
        return tf.minimum(self._round(x / scale), self._round(least / scale) + 255) * scale

    def _call(self, index: int, values: Sequence[Any]) -> list[Any]:
        subgraph = self._file.model.subgraphs[index]
        builder = _Builder(self._file, subgraph, self._rounds)
        builder.build(dict(zip(subgraph.inputs, values, strict=True)))
        return [builder.held(index) for index in subgraph.outputs]

    def _branch(self, op: Any) -> Any:
        condition, *values = map(self.held, op.inputs)
        return tf.cond(
            tf.reshape(condition, []),
            lambda: self._call(op.builtinOptions.thenSubgraphIndex, values),
            lambda: self._call(op.builtinOptions.elseSubgraphIndex, values),
        )

    def _loop(self, op: Any) -> Any:
        condition, body = op.builtinOptions.condSubgraphIndex, op.builtinOptions.bodySubgraphIndex
        subgraph, starts = self._file.model.subgraphs[body], list(map(self.held, op.inputs))

        def invariant(start: Any, index: int) -> Any:
            tensor = subgraph.tensors[index]
            sizes = shape_of(tensor) if tensor.shapeSignature is None else tensor.shapeSignature
            stated = tf.TensorShape([None if size < 0 else size for size in sizes])
            return start.shape.most_specific_compatible_shape(stated)

        shapes = list(map(invariant, starts, subgraph.inputs))

        def step(*values: Any) -> list[Any]:
            results = self._call(body, values)
            for result, shape in zip(results, shapes, strict=True):
                result.set_shape(shape)
            return results

        return tf.while_loop(lambda *values: tf.reshape(self._call(condition, values)[0], []), step, starts, shapes)

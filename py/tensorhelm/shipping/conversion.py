"""One export, from the model to the moment at which it may be written."""

import contextlib
import itertools
import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import ModelError, TensorhelmError, essence
from tensorhelm.base.protocol.base import Spec
from tensorhelm.base.protocol.models import ModelPort
from tensorhelm.devices.gpu.precision import full_float32
from tensorhelm.foreign.loaders.model import as_array
from tensorhelm.foreign.loaders.origin import GraphOrigin, LiteOrigin, Origin
from tensorhelm.shipping.converter.converting import convert, rescaled_logs
from tensorhelm.shipping.graph.finite import (
    check_computed_values,
    check_parsed_features,
    finite_inputs,
    require_finite_constants,
)
from tensorhelm.shipping.graph.freezing import freeze
from tensorhelm.shipping.graph.rows import has_independent_rows
from tensorhelm.shipping.graph.splitting import split
from tensorhelm.shipping.lite.reading import LiteFile
from tensorhelm.shipping.program import to_json, write_program
from tensorhelm.shipping.quantizing.quantize import Quantized, quantize
from tensorhelm.shipping.quantizing.weights import ops_by_variables
from tensorhelm.shipping.refusals import differing, differing_by_rounding
from tensorhelm.shipping.verifying import examples
from tensorhelm.shipping.verifying.comparing import (
    WIDENED_TOLERANCE,
    difference,
    first_differing_op,
    is_float,
    quantization_gaps,
    rounding_gaps,
)
from tensorhelm.shipping.verifying.session import OnnxSession

Arrays = list[np.ndarray]

# In steps of a quantized output, which each engine rounds its own way.
_QUANTIZED_SLACK = 2
# Each op rounds, so an export is off by several times what one rounding of the weights does.
_GAPS_ALLOWED = 10
# One value that a quantized model rounds otherwise changes many after it, until they differ as if rounded by chance.
_QUANTIZATION_GAPS_ALLOWED = 3
_MOST_QUANTIZATION_SLACK = 0.1


@dataclass(frozen=True)
class Exported:
    """What is to be exported. `run` is the model as it predicts today, with a sparse value as its three parts."""

    origin: Origin
    inputs: list[ModelPort]
    outputs: list[ModelPort]
    run: Callable[[Arrays], Arrays]
    may_be_missing: Sequence[int] = ()
    texts: Sequence[list[str]] = ()


def dense_parts(ports: Sequence[ModelPort]) -> Iterator[tuple[str, Spec]]:
    for port in ports:
        if port.spec.sparse:
            rank = None if port.spec.shape is None else len(port.spec.shape)
            yield f"{port.key}/indices", Spec("int64", [None, rank])
            yield f"{port.key}/values", Spec(port.spec.dtype, [None])
            yield f"{port.key}/dense_shape", Spec("int64", [rank])
        else:
            yield port.key, port.spec


def _name_ports(tensors: Sequence[Any], own: dict[str, str], stem: str, taken: set[str]) -> dict[str, Any]:
    """The model's own names where it has them, so that the file makes sense to other tools."""
    named = {}
    for place, tensor in enumerate(tensors):
        name = re.sub(r"^(?![A-Za-z])", f"{stem}_", re.sub(r"\W", "_", own.get(tensor.name, str(place)), flags=re.A))
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        named[name] = tensor
    return named


class Conversion:
    def __init__(self, exported: Exported, kernels: Sequence[str]) -> None:
        self._exported = exported
        self._made: list[Arrays] = []
        self._quantization_gaps: list[float] = []
        # Of the batch that is being verified: the inputs, what the steps made of them, and TensorFlow's results.
        self._inputs: Arrays = []
        self._fed: Arrays = []
        self._expected: Arrays = []
        self.step_names: list[str] = []
        self.defaults: list[Any] = []
        for key, spec in dense_parts([*exported.inputs, *exported.outputs]):
            if spec.dtype.startswith("complex"):
                message = f'The model can\'t be exported to ONNX: "{key}" is {spec.dtype}, which ONNX Runtime lacks.'
                raise ModelError("NOT_EXPORTABLE", message)
        origin = exported.origin
        self._lite = None
        if isinstance(origin, LiteOrigin):
            self._lite = LiteFile(origin, exported.inputs, exported.outputs)
            origin = self._lite.graph()
        self.model, self.program = self._graph(origin, kernels)
        self._unquantized = self.model
        self.program["finite"] = finite_inputs(exported.origin, exported.inputs)
        self._session = OnnxSession(self.model, self._frozen)
        self._session.open()

    def close(self) -> None:
        self._session.close()

    def quantize(self, integer_products: bool) -> Quantized:
        frozen = self._frozen
        made = quantize(self._unquantized, ops_by_variables(frozen.graph, frozen.variables), integer_products)
        self._session.close()
        self.model, self._session = made.model, OnnxSession(made.model, frozen)
        self._session.open()
        return made

    def _graph(self, origin: GraphOrigin, kernels: Sequence[str]) -> tuple[bytes, dict[str, Any]]:
        inputs, outputs = (list(dense_parts(side)) for side in (self._exported.inputs, self._exported.outputs))
        frozen = self._frozen = freeze(origin, [spec for _, spec in inputs])
        check_parsed_features(frozen, origin)
        check_computed_values(frozen, [key for key, _ in inputs])
        parts = self._split = split(frozen, kernels)
        require_finite_constants(frozen, parts.constants)
        tensors = [*frozen.outputs, *frozen.inputs]
        own = {tensor.name: key for tensor, (key, _) in zip(tensors, [*outputs, *inputs], strict=True)}
        taken: set[str] = set()
        feeds, fetches = _name_ports(parts.feeds, own, "input", taken), _name_ports(parts.fetches, own, "output", taken)
        program, self.step_names = write_program(frozen, parts, list(feeds), list(fetches))
        program["independentRows"] = has_independent_rows(frozen, parts)
        names = dict(zip((key for key, _ in inputs), origin.inputs, strict=True))
        self.defaults = [self._default(origin, names[p.key]) if p.optional else None for p in self._exported.inputs]
        return convert(frozen, parts, feeds, fetches), program

    def _default(self, origin: GraphOrigin, name: str) -> Any:
        """One that is computed from other inputs is none, and then the input must be given."""
        try:
            return to_json(as_array(origin.read(name, lambda tensor: tensor)))
        except tf.errors.OpError:
            return None

    def program_text(self) -> str:
        return json.dumps(self.program, ensure_ascii=False, allow_nan=False)

    def _hints(self) -> Iterator[examples.Hints]:
        placeholders = iter(self._frozen.inputs)
        for port, texts in itertools.zip_longest(self._exported.inputs, self._exported.texts):
            parts = [next(placeholders) for _ in dense_parts([port])]
            values = parts[len(parts) // 2]
            if texts:
                yield examples.Hints(texts=texts)
            else:
                yield examples.hints_for(values, self._split.constants)

    def make_examples(self) -> tuple[list[Arrays], str | None]:
        """The made batches that TensorFlow takes, and why it refused the first plain one that it did."""
        exported, reason = self._exported, None
        maker = examples.ExampleMaker(
            [port.spec for port in exported.inputs], list(self._hints()), exported.may_be_missing
        )

        def taken(recipes: Sequence[examples.Recipe], length: tuple[int, int]) -> list[Arrays]:
            nonlocal reason
            batches = []
            for batch in (maker.make(recipe, length) for recipe in recipes):
                try:
                    # For a batch with no rows, oneDNN's convolution gives the shape of its input.
                    shapes = (tf.TensorShape(spec.shape) for _, spec in dense_parts(exported.outputs))
                    if all(map(tf.TensorShape.is_compatible_with, shapes, map(np.shape, exported.run(batch)))):
                        batches.append(batch)
                    else:
                        reason = reason or "Its results don't have the shapes that it declares."
                except (tf.errors.OpError, TensorhelmError, ValueError) as error:
                    reason = reason or essence(error)
            return batches

        self._try_empty([maker.make(recipe, examples.LENGTHS[0]) for recipe in examples.EMPTY])
        others = [*examples.HARD, *examples.EMPTY]
        if rescaled_logs(self._frozen.graph):
            # TensorFlow's logarithm is uneven too, so its own result for a row of zeros changes with the batch.
            others = [recipe for recipe in others if recipe.values != "least" and not recipe.is_padded]
        for length in examples.lengths_for(self._frozen.graph, self._split.constants):
            plain = taken(examples.PLAIN, length)
            batches = plain + taken(others, length)
            if len(plain) == len(examples.PLAIN):
                self._made, reason = batches, None
                break
            self._made = max(self._made, batches, key=len)
        return self._made, reason

    def _try_empty(self, batches: Sequence[Arrays]) -> None:
        """Some of ONNX Runtime's kernels divide by a length. Where that ends the process, the runtime must not ask."""
        for batch in batches if self._split.fetches else ():
            with contextlib.suppress(tf.errors.OpError, ModelError):
                self.run(self._frozen.run(self._split.feeds, batch))
        self.program["refusesEmpty"] = self._session.has_crashed

    def run(self, values: Arrays) -> Arrays:
        self._fed = values
        feeds, fetches = ([port["name"] for port in self.program[side]] for side in ("feeds", "fetches"))
        return self._session.run(fetches, dict(zip(feeds, values, strict=True)))

    def _reference(self, inputs: Arrays) -> Arrays:
        with full_float32():
            expected, frozen = self._exported.run(inputs), self._frozen
        if not frozen.was_widened:
            return expected
        # Rounding to 16 bits would hide real faults, so the export is held to the float32 graph, and that to the model.
        wide = list(map(as_array, frozen.run(frozen.outputs, inputs)))
        for tensor, found, narrow in zip(frozen.outputs, wide, expected, strict=True):
            if is_float(narrow) and (problem := difference(found, narrow, WIDENED_TOLERANCE)):
                raise differing(tensor.op.type, tensor.op.name, f"in float32, in which it would run, it {problem}")
        return wide

    def expect(self, inputs: Arrays) -> None:
        self._inputs, self._expected = inputs, self._reference(inputs)

    def _quantization_gap(self, lite: LiteFile, place: int) -> float:
        """Over many batches, since one row says little. It is measured once."""
        if not self._quantization_gaps:
            unrounded = freeze(lite.graph(rounds=False), [port.spec for port in self._exported.inputs])
            batches = [batch for batch in (self._inputs, *self._made) if all(map(np.size, batch))]
            self._quantization_gaps = quantization_gaps(self._frozen, unrounded, batches)
        return self._quantization_gaps[place]

    def compare(self, results: Arrays) -> None:
        ports, inputs = self._exported.outputs, self._inputs
        is_quantized = [port.quantization is not None for port in ports for _ in dense_parts([port])]
        compared = zip(dense_parts(ports), results, self._expected, is_quantized, strict=True)
        gaps: list[float] = []
        lite = self._lite if self._lite and self._lite.is_quantized else None
        for place, ((key, _), found, expected, may_round) in enumerate(compared):
            problem = difference(found, expected, slack=_QUANTIZED_SLACK * may_round)
            if problem and lite and (may_round or is_float(expected)):
                gap = self._quantization_gap(lite, place)
                slack = _QUANTIZED_SLACK * may_round + _QUANTIZATION_GAPS_ALLOWED * gap
                problem = difference(found, expected, slack=slack, most=_MOST_QUANTIZATION_SLACK)
            elif problem and is_float(expected):
                gaps = gaps or rounding_gaps(self._frozen, self._split, inputs, self._fed)
                problem = difference(found, expected, slack=_GAPS_ALLOWED * gaps[place])
            if problem:
                shapes = ", ".join(str(list(value.shape)) for value in inputs[:4])
                detail = f'on inputs of shape {shapes}, the output "{key}" {problem}'
                if lite:
                    raise differing_by_rounding(detail)
                op = first_differing_op(self._frozen, self._split, inputs, self._fed) or self._frozen.outputs[place].op
                raise differing(op.type, op.name, detail)

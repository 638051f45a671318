"""Looks through the graphs of one model, once they have been built."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.errors import Warn
from tensorhelm.graph import assets
from tensorhelm.graph.builder import Builder, at
from tensorhelm.graph.host import Declaration
from tensorhelm.graph.program import Program
from tensorhelm.mistakes.broadcasts import mistaken_broadcasts
from tensorhelm.mistakes.compiled import CompiledLoss, compiled_losses
from tensorhelm.mistakes.losses import ONE_UNIT_ADVICE, Loss, Mistake, check_predictions
from tensorhelm.mistakes.origins import Origins
from tensorhelm.mistakes.ranges import Range, RangeWatch
from tensorhelm.protocol.estimator import StoredTrace


def _losses(builder: Builder) -> Iterator[tuple[int, Loss, Any]]:
    """Each loss and metric that was built, with its encoded predictions. The losses come first."""
    nodes = builder.program.nodes
    for index in sorted(builder.values, key=lambda index: (nodes[index].op == "metric", index)):
        op, args = nodes[index].op, nodes[index].args
        if op in ("loss", "metric") and "predictions" in args:
            options = builder.resolve(args["options"])
            axis = options["axis"] if isinstance(options.get("axis"), int) else -1
            loss = Loss(args["kind"], f"tf.{args['kind']}", bool(options.get("fromLogits")), axis)
            yield index, loss, args["predictions"]
        elif op.startswith("tf.nn.") and op.endswith("WithLogits"):
            yield index, Loss(op, op, axis=args["axis"] if isinstance(args.get("axis"), int) else -1), args["logits"]


def _compiled_losses(program: Program) -> Iterator[tuple[int, CompiledLoss]]:
    for index in program.with_op("embeddedCall"):
        args = program.nodes[index].args
        if args["part"] == "train":
            asset = assets.find(program.nodes[args["model"]["id"]].args["asset"])
            yield from ((index, compiled) for compiled in compiled_losses.get(asset, ()))


def review_session(declaration: Declaration, warn: Warn) -> None:
    _Review(warn).read(declaration.builder)


def review_model(
    declarations: Mapping[str, Declaration], traces: Mapping[str, StoredTrace], warn: Warn
) -> RangeWatch | None:
    """Gives the watch over what only the training data can show, if there is any such thing."""
    review = _Review(warn)
    for name, declaration in declarations.items():
        trace = traces[name]
        review.read(declaration.builder, [trace.loss, [[metric.value, metric.update] for metric in trace.metrics]])
    train = traces.get("train")
    return review.watch(declarations["train"].builder, [train.loss, train.train_op]) if train else None


class _Review:
    """Warns once of each kind of mistake, since one slip shows in every mode, and in the loss and its metrics."""

    def __init__(self, warn: Warn) -> None:
        self._warn = warn
        self._reported: set[str] = set()
        self._origins = Origins()

    def read(self, builder: Builder, judged: Any = ()) -> None:
        """`judged` holds the encoded losses and metrics, where the graph alone doesn't show what they are."""
        program = builder.program
        self._read_softmaxes(builder)
        for index, loss, encoded in _losses(builder):
            predictions = builder.resolve(encoded)
            if tf.is_tensor(predictions) and (mistake := check_predictions(loss, predictions, self._origins)):
                self._report(mistake._replace(site=program.site(index)))
        for index, compiled in _compiled_losses(program):
            if compiled.mistake:
                self._report(compiled.mistake._replace(site=program.site(index)))
        ends = [index for op in ("loss", "metric", "minimize") for index in program.with_op(op)]
        for mistake in mistaken_broadcasts(builder, program.closure(ends) | program.needed_by(judged)):
            self._report(mistake)
        for watched in self._ranges(builder):
            values = builder.resolve(watched.values)
            known = tf.get_static_value(values) if tf.is_tensor(values) else values
            result = builder.values[watched.node]
            all_count = watched.weights is None and tf.is_tensor(result) and result.shape.rank == 0
            if known is None or not all_count or np.size(known) == 0 or np.asarray(known).dtype.kind not in "iuf":
                continue
            if found := watched.check(float(np.min(known)), float(np.max(known))):
                self._report(found)

    def watch(self, builder: Builder, step: Any) -> RangeWatch | None:
        """`step` holds the encoded loss and train op."""
        needed = builder.program.needed_by(step)
        ranges = [
            watched
            for watched in self._ranges(builder)
            if watched.node in needed
            and builder.program.nodes[watched.node].block == 0
            and isinstance(values := builder.resolve(watched.values), tf.Tensor)
            and values.dtype not in (tf.bool, tf.string)
        ]
        return RangeWatch(ranges, self._report) if ranges else None

    def _ranges(self, builder: Builder) -> Iterator[Range]:
        program = builder.program
        for index, loss, predictions in _losses(builder):
            node, site = program.nodes[index], program.site(index)
            weights = node.args.get("weights")
            if node.op == "metric":
                continue
            # Along other axes than the last, weights and unreduced losses don't line up with the values.
            has_axis = node.op == "loss" and builder.resolve(node.args["options"]).get("axis") not in (None, -1)
            if has_axis and (weights is not None or builder.values[index].shape.rank != 0):
                continue
            if loss.lowest_label is not None:
                yield Range(index, site, node.args["labels"], loss.lowest_label, loss.not_binary, weights, predictions)
            origin = self._origins.of(builder.resolve(predictions))
            if loss.takes_probabilities and (origin is None or origin.kind == "weight"):
                yield Range(index, site, predictions, 0, loss.not_probabilities, weights, predictions)
        for index, compiled in _compiled_losses(program):
            inputs, loss = program.nodes[index].args["inputs"], compiled.loss
            if compiled.labels is not None and loss.lowest_label is not None:
                weights = None if compiled.weights is None else inputs[compiled.weights]
                labels = inputs[compiled.labels]
                yield Range(index, program.site(index), labels, loss.lowest_label, loss.not_binary, weights)

    def _read_softmaxes(self, builder: Builder) -> None:
        seen = set()
        for index, value in sorted(builder.values.items()):
            node = builder.program.nodes[index]
            # Attention to a single key is sound, though its scores are all 1.
            attends = node.op == "call" and "Attention" in type(builder.resolve(node.args["layer"])).__name__
            for tensor in value if isinstance(value, list) else [value]:
                origin = self._origins.of(tensor)
                if origin is None or origin.op.type not in ("Softmax", "LogSoftmax") or origin.op in seen:
                    continue
                seen.add(origin.op)
                # Inside an embedded graph the shapes are not known.
                shape = origin.op.inputs[0].shape if origin.is_rearranged else tensor.shape
                if shape.rank and shape[-1] == 1 and not attends:
                    message = "A softmax over one unit gives the same value for every input, so nothing can be learned."
                    advice = f'{ONE_UNIT_ADVICE} If another axis is meant, give it as "axis".'
                    self._report(Mistake("SOFTMAX_OF_ONE_UNIT", f"{message} {advice}", builder.program.site(index)))

    def _report(self, mistake: Mistake) -> None:
        if mistake.code not in self._reported:
            self._reported.add(mistake.code)
            self._warn(mistake.code, mistake.message + at(mistake.site))

"""Recurrent layers as two compiled loops, one forwards and one backwards, that do only what has to be done in turn.

The gradients of the inputs and the weights are taken for all steps at once. One step is too small to share among
cores, so each part of the batch gets a loop of its own.
"""

import functools
from collections.abc import Callable
from typing import Any, NamedTuple

import tensorflow as tf

from tensorhelm.graph.speed.cells import Cell
from tensorhelm.graph.speed.compiling import rounded_up
from tensorhelm.graph.speed.gradients import Tensors, with_gradient

_LEAST_STEPS = 16
_PARTS = 2
# Up to so many inputs and units, one product of both is quicker than two. Beyond, it no longer fits the cache.
_MOST_JOINED = 96


class _Form(NamedTuple):
    """What a pair of loops is traced for."""

    cell: Cell
    has_mask: bool
    # Whether it gives each step's output, and whether it keeps what a gradient needs.
    gives_all: bool
    keeps: bool
    joins_products: bool


def _swapped(sequences: Any) -> Any:
    return tf.transpose(sequences, [1, 0, 2])


def _compiled(function: Callable[..., Any], *ranks: Any) -> Any:
    """With open sizes it is traced once for the process, and XLA compiles it once for each set of sizes."""
    specs = tf.nest.map_structure(lambda rank: tf.TensorSpec([None] * rank), ranks)
    signature = [tf.TensorSpec([], tf.int32), tf.TensorSpec([None, None, 1], tf.bool), *specs]
    return tf.function(function, signature, autograph=False, jit_compile=True)


def _loops(form: _Form) -> tuple[Any, Any]:
    """The first `count` steps are taken. What goes from one loop to the other is `[steps, rows, width]`."""
    cell, has_mask, gives_all, keeps, joins_products = form

    def arrays(count: int, like: Any, width: Any) -> list[Any]:
        # XLA needs the shape of an array's elements before the loop, so a first one is written.
        first = tf.zeros([tf.shape(like)[1], width])
        return [tf.TensorArray(tf.float32, tf.shape(like)[0]).write(0, first) for _ in range(count)]

    def forward(count: Any, mask: Any, x: Any, kernel: Any, recurrent: Any, biases: Any, starts: Any) -> Any:
        by_step, mask = _swapped(x), _swapped(mask)
        joined, bias = tf.concat([kernel, recurrent], 0), biases[0] + biases[1]

        def products(now: Any, state: Any) -> tuple[Any, Any]:
            if joins_products:
                return tf.concat([now, state], 1) @ joined, bias
            return now @ kernel + biases[0], state @ recurrent + biases[1]

        def body(step: Any, states: Any, outputs: Any, kept: Any) -> Any:
            # With one product for all steps, XLA would read it through slices that it can't vectorize.
            new, values = cell.advance(*products(by_step[step] if keeps else x[:, step], states[0]), states)
            if has_mask:
                new = [tf.where(mask[step], *pair) for pair in zip(new, states, strict=True)]
            kept = [array.write(step, value) for array, value in zip(kept, [*values, *states], strict=False)]
            return step + 1, list(new), [array.write(step, new[0]) for array in outputs], kept

        counts = (int(gives_all), keeps * (cell.kept + cell.states))
        start = (0, starts, *(arrays(each, by_step, tf.shape(recurrent)[0]) for each in counts))
        _, ends, outputs, kept = tf.while_loop(lambda step, *_: step < count, body, start)
        return [*ends, *(_swapped(array.stack()) for array in outputs)], [
            *[by_step] * keeps,
            *(array.stack() for array in kept),
        ]

    def backward(count: Any, mask: Any, recurrent: Any, of_ends: Any, of_outputs: Any, kept: Any) -> Any:
        mask, transposed, of_outputs = _swapped(mask), tf.transpose(recurrent), list(map(_swapped, of_outputs))

        def body(step: Any, of_states: Any, found: Any) -> Any:
            values = [array[step] for array in kept]
            of_new = [sum((each[step] for each in of_outputs), of_states[0]), *of_states[1:]]
            taken = [tf.where(mask[step], each, 0.0) for each in of_new] if has_mask else of_new
            parts, (direct, *others) = cell.go_back(taken, values[: cell.kept], values[cell.kept :])
            of_old = [parts[-1] @ transposed + direct, *others]
            if has_mask:
                of_old = [tf.where(mask[step], *pair) for pair in zip(of_old, of_new, strict=True)]
            found = [array.write(step, part) for array, part in zip(found, parts, strict=True)]
            return step - 1, of_old, found

        found = arrays(cell.products, kept[0], tf.shape(transposed)[0])
        _, of_starts, found = tf.while_loop(lambda step, *_: step >= 0, body, (count - 1, of_ends, found))
        return of_starts, [array.stack() for array in found]

    states = [2] * cell.states
    return (
        _compiled(forward, 3, 2, 2, 2, states),
        _compiled(backward, 2, states, [3] * gives_all, [3] * (cell.kept + cell.states)),
    )


@functools.cache
def _scan(form: _Form) -> Callable[..., list[Any]]:
    """Gives the last states, and then each step's output if it gives all."""
    cell, (forward_loop, backward_loop) = form.cell, _loops(form)

    def forward(count: Any, mask: Any, x: Any, kernel: Any, recurrent: Any, biases: Any, *starts: Any) -> Any:
        return forward_loop(count, mask, x, kernel, recurrent, biases, list(starts))

    def backward(upstream: Tensors, inputs: Tensors, kept: Tensors) -> Tensors:
        (count, mask, _, kernel, recurrent), (x, *kept) = inputs[:5], kept
        of_ends, of_outputs = upstream[: cell.states], upstream[cell.states :]
        of_starts, parts = backward_loop(count, mask, recurrent, of_ends, of_outputs, kept)
        parts = [tf.reshape(part[:count], [-1, kernel.shape[1]]) for part in parts]
        of_x = tf.reshape(tf.matmul(parts[0], kernel, transpose_b=True), tf.shape(x[:count]))
        of_biases = [tf.raw_ops.BiasAddGrad(out_backprop=part) for part in parts]
        found = [
            tf.pad(_swapped(of_x), [[0, 0], [0, tf.shape(x)[0] - count], [0, 0]]),
            tf.matmul(tf.reshape(x[:count], [-1, kernel.shape[0]]), parts[0], transpose_a=True),
            tf.matmul(tf.reshape(kept[cell.kept][:count], [-1, recurrent.shape[0]]), parts[-1], transpose_a=True),
            tf.stack([of_biases[0], of_biases[-1]]),
        ]
        return [None, None, *found, *of_starts]

    if not form.keeps:
        return lambda *values: list(forward(*values)[0])
    return with_gradient(forward, backward, cell.states + form.gives_all, 6 + cell.states)


def run(layer: Any, cell: Cell, x: Any, starts: Tensors, mask: Any, is_differentiated: bool) -> tuple[Any, Any, Any]:
    """What Keras's `inner_loop` gives: the last output, all outputs, and the last states."""
    own, (rows, count, _) = layer.cell, tf.unstack(tf.shape(x))
    if mask is not None:
        mask = tf.reshape(tf.cast(mask, tf.bool), [rows, count, 1])
    if layer.go_backwards:
        x, mask = tf.reverse(x, [1]), mask if mask is None else tf.reverse(mask, [1])
    part_rows = rounded_up((rows + _PARTS - 1) // _PARTS, 3)
    extra_rows = [0, _PARTS * part_rows - rows]
    extra_steps = [0, 0 if x.shape[1] else rounded_up(tf.maximum(count, _LEAST_STEPS), 1) - count]

    def in_parts(values: Any) -> Any:
        return tf.split(tf.pad(values, [extra_rows, extra_steps, [0, 0]]), _PARTS)

    kernel, recurrent = (tf.convert_to_tensor(weight) for weight in (own.kernel, own.recurrent_kernel))
    biases = tf.reshape(own.bias, [-1, kernel.shape[1]]) if own.use_bias else tf.zeros([2, kernel.shape[1]])
    biases = tf.pad(biases, [[0, 2 - biases.shape[0]], [0, 0]])
    masks = [tf.ones([1, 1, 1], tf.bool)] * _PARTS if mask is None else in_parts(mask)
    states = zip(*(tf.split(tf.pad(start, [extra_rows, [0, 0]]), _PARTS) for start in starts), strict=True)
    joins_products = cell.products == 1 and kernel.shape[0] + own.units <= _MOST_JOINED
    scan = _scan(_Form(cell, mask is not None, layer.return_sequences, is_differentiated, joins_products))
    parts = [
        scan(count, part_mask, part, kernel, recurrent, biases, *part_states)
        for part_mask, part, part_states in zip(masks, in_parts(x), states, strict=True)
    ]

    def joined(values: list[Any], shape: list[Any]) -> Any:
        return tf.ensure_shape(tf.concat(values, 0)[:rows], [x.shape[0], *shape, own.units])

    ends = [joined([part[index] for part in parts], []) for index in range(cell.states)]
    last, outputs = ends[0], ends[0][:, None]
    if layer.return_sequences:
        outputs = joined([part[-1][:, :count] for part in parts], [x.shape[1]])
    if mask is None:
        return last, outputs, ends
    # A masked step repeats the output before it, or gives zeros if there is none.
    has_output = mask if layer.zero_output_for_mask else tf.cumsum(tf.cast(mask, tf.int32), 1) > 0
    return tf.where(tf.reduce_any(has_output[:, -1:], 1), last, 0.0), tf.where(has_output, outputs, 0.0), ends

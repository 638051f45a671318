"""Branches and loops. Their functions take and give flat lists."""

import functools
from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import NodeCall, as_tensor, effects
from tensorhelm.graph.core.operands import to_dtype, to_operand
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.masks.tensors import fill_padding, spread
from tensorhelm.private.building import scratch_graph
from tensorhelm.private.masks import mask_of, set_mask


def _scalar(call: NodeCall, what: str, value: Any, dtype: Any) -> Any:
    is_bare = value is not None and not tf.is_tensor(value)
    scalar = to_dtype(value, dtype) if is_bare else value
    fits = scalar is not None and (scalar.dtype == dtype or (scalar.dtype.is_integer and dtype.is_integer))
    if not fits or scalar.shape.rank not in (0, None):
        found = "missing" if scalar is None else f"{scalar.dtype.name} with shape {scalar.shape}"
        advice = " To choose element by element, use tf.where." if call.label == "tf.cond" else ""
        message = f"The {what} of {call.label} must be one {dtype.name}, but it is {found}.{advice}"
        raise ModelError("INVALID_ARGUMENT", message)
    return tf.cast(scalar, dtype)


def _tensors(values: list[Any]) -> list[Any]:
    return [as_tensor(to_operand(value)) for value in values]


def _like(call: NodeCall, values: list[Any], dtypes: list[Any]) -> list[Any]:
    results = [as_tensor(to_dtype(value, dtype)) for value, dtype in zip(values, dtypes, strict=True)]
    for index, (result, dtype) in enumerate(zip(results, dtypes, strict=True)):
        if result.dtype != dtype:
            message = f"Value {index} of {call.label} is {dtype.name} in one place and {result.dtype.name} in another."
            raise ModelError("DTYPE_MISMATCH", f"{message} Use tf.cast.")
    return results


def _rehearse(function: Callable[[], list[Any]]) -> list[Any]:
    """Builds a function where it will never run, to learn the dtypes that TensorFlow wants to know beforehand."""
    with scratch_graph("rehearsal").as_default():
        return function()


@op("branch")
def branch(call: NodeCall) -> Any:
    kinds, branches = call["kinds"], call["branches"]
    dtypes: list[Any] = []

    def results_of(function: Callable[[], list[Any]]) -> list[Any]:
        return [_after(value) if kind == "op" else value for kind, value in zip(kinds, function(), strict=True)]

    first = call.node.args["branches"][0]["result"]
    if not all(isinstance(result, dict) and result["$"] in ("node", "tensor") for result in first):
        # A bare number takes the dtype that another branch has in its place.
        for place in zip(*(_rehearse(functools.partial(results_of, function)) for function in branches), strict=True):
            dtypes.append(to_operand(next(filter(tf.is_tensor, place), place[0])).dtype)

    def build(function: Callable[[], list[Any]]) -> list[Any]:
        results = results_of(function)
        if not dtypes:
            dtypes.extend(result.dtype for result in results)
        return _like(call, results, dtypes)

    builders = [functools.partial(build, function) for function in branches]
    if "predicate" in call.node.args:
        results = tf.cond(_scalar(call, "predicate", call["predicate"], tf.bool), *builders)
    else:
        results = tf.switch_case(_scalar(call, "index", call["index"], tf.int32), builders)
    results = results if isinstance(results, list) else [results]
    return [tf.group(result) if kind == "op" else result for kind, result in zip(kinds, results, strict=True)]


def _after(value: Any) -> Any:
    """A branch can give only tensors, so one stands in for an op."""
    with tf.control_dependencies(effects(value)):
        return tf.constant(True)


def _loop(
    call: NodeCall, condition: Any, body: Any, start: list[Any], shapes: Any = None, limit: Any = None
) -> list[Any]:
    """Counts the iterations, which gives each one random numbers of its own. Both functions get the count first."""

    def test(count: Any, values: list[Any]) -> Any:
        with call.builder.in_iteration(count):
            return condition(count, values)

    def advance(count: Any, values: list[Any]) -> Any:
        with call.builder.in_iteration(count):
            return count + 1, body(count, values)

    invariants = shapes and (tf.TensorShape([]), shapes)
    return list(tf.while_loop(test, advance, (0, start), shape_invariants=invariants, maximum_iterations=limit)[1])


@op("whileLoop")
def while_loop(call: NodeCall) -> Any:
    start, condition, body = _tensors(call["start"]), call["condition"], call["body"]
    shapes, limit = call.get("shapeInvariants"), call.get("maximumIterations")
    if shapes is not None and len(shapes) != len(start):
        message = f'"shapeInvariants" needs a shape for each of the {len(start)} loop variables, but has {len(shapes)}.'
        raise ModelError("INVALID_ARGUMENT", message)

    def advance(count: Any, values: list[Any]) -> list[Any]:
        results = _like(call, body(*values), [value.dtype for value in start])
        for index, (before, after) in enumerate(zip(values, results, strict=True)):
            if not before.shape.is_compatible_with(after.shape):
                raise ModelError(
                    "SHAPE_MISMATCH",
                    f"Loop variable {index} of tf.whileLoop goes from shape {before.shape} to {after.shape}. "
                    'Put null for the sizes that change in "shapeInvariants".',
                )
        return _keep_shapes(values, results)

    return _loop(
        call,
        lambda _, values: _scalar(call, "condition", condition(*values), tf.bool),
        advance,
        start,
        shapes and [tf.TensorShape([None if tf.is_tensor(size) else size for size in shape]) for shape in shapes],
        None if limit is None else _scalar(call, '"maximumIterations"', limit, tf.int32),
    )


def _keep_shapes(before: list[Any], after: list[Any]) -> list[Any]:
    """TensorFlow refuses a shape that is merely less well known after an iteration. This checks it at run time."""
    return [
        new
        if new.shape.is_subtype_of(old.shape) or isinstance(new, tf.SparseTensor)
        else tf.ensure_shape(new, old.shape)
        for old, new in zip(before, after, strict=True)
    ]


def _rows(call: NodeCall) -> tuple[list[Any], Any]:
    """The tensors to walk, and their number of rows."""
    elements = _tensors(call.resolve_operand(call.node.args["elements"]))
    if not elements or any(isinstance(item, tf.SparseTensor) or item.shape.rank == 0 for item in elements):
        raise ModelError("SHAPE_MISMATCH", f"The elements of {call.label} must be dense tensors with a first axis.")
    lengths = [tf.shape(item)[0] for item in elements]
    message = f"The elements of {call.label} differ in their number of rows."
    with tf.control_dependencies([tf.debugging.assert_equal(lengths[0], other, message) for other in lengths[1:]]):
        return elements, tf.identity(lengths[0])


def _walk(
    call: NodeCall,
    rows: tuple[list[Any], Any],
    advance: Any,
    start: list[Any],
    outputs: list[Any],
    reverse: bool = False,
) -> tuple[list[Any], list[Any]]:
    """The last state and the stacks. `advance(state, row)` gives the next state and what to stack, like `outputs`."""
    elements, length = rows
    # Unstacked once, because the gradient of each slice would be as large as the whole.
    sources = [tf.TensorArray(item.dtype, length, element_shape=item.shape[1:]).unstack(item) for item in elements]
    stacks = [tf.TensorArray(output.dtype, length, element_shape=output.shape) for output in outputs]

    def body(count: Any, values: list[Any]) -> list[Any]:
        index = length - 1 - count if reverse else count
        state, written = advance(values[: len(start)], [source.read(index) for source in sources])
        return [*state, *(stack.write(index, item) for stack, item in zip(values[len(start) :], written, strict=True))]

    results = _loop(call, lambda count, _: count < length, body, [*start, *stacks], limit=length)
    stacked = [stack.stack() for stack in results[len(start) :]]
    for item, output in zip(stacked, outputs, strict=True):
        item.set_shape(elements[0].shape[:1].concatenate(output.shape))
    return results[: len(start)], stacked


@op("mapFn")
def map_fn(call: NodeCall) -> Any:
    body = call["body"]
    outputs = _rehearse(lambda: _tensors(body(*(item[0] for item in _rows(call)[0]))))
    return _walk(call, _rows(call), lambda _, row: ([], _tensors(body(*row))), [], outputs)[1]


@op("fold")
def fold(call: NodeCall) -> Any:
    body, start, keeps_all = call["body"], _tensors(call["start"]), call["keepsAll"]

    def advance(state: list[Any], row: list[Any]) -> tuple[list[Any], list[Any]]:
        results = _keep_shapes(state, _like(call, body(*state, *row), [value.dtype for value in start]))
        return results, results if keeps_all else []

    last, stacked = _walk(call, _rows(call), advance, start, start if keeps_all else [], call["reverse"])
    return stacked or last


def _check_states(call: NodeCall, what: str, states: list[Any]) -> None:
    shapes, wanted = [state.shape for state in states], [[None, size] for size in call["sizes"]]
    if len(shapes) != len(wanted) or not all(map(tf.TensorShape.is_compatible_with, shapes, wanted)):
        message = f"{what} of {call.label} gives states of the shapes {', '.join(map(str, shapes))}"
        raise ModelError("SHAPE_MISMATCH", f'{message}, but "stateSize" is {call["sizes"]}.')


@op("rnn")
def rnn(call: NodeCall) -> list[Any]:
    """The output and the last states. A masked step keeps the states and repeats the output, as in Keras."""
    body, given, mask = call["body"], call["sequences"], call.get("mask")
    mask, steps = mask_of(given) if mask is None else mask, _tensors([given])[0]
    if (steps.shape.rank or 0) < 3:
        raise ModelError("SHAPE_MISMATCH", f"{call.label} takes [batch, steps, features], but it got {steps.shape}.")
    steps, batch, length = tf.cast(steps, tf.float32), tf.shape(steps)[0], tf.shape(steps)[1]
    is_real = tf.ones([batch, length], tf.bool) if mask is None else tf.cast(_tensors([mask])[0], tf.bool)
    rows = [fill_padding(steps, is_real), is_real]
    rows = [tf.reverse(row, [1]) for row in rows] if call.get("goBackwards") else rows
    states = _tensors(call.get("start") or [tf.zeros([batch, size]) for size in call["sizes"]])
    _check_states(call, '"initialState"', states)
    like, *made = _rehearse(lambda: _tensors(body(steps[:, 0], *states)))
    _check_states(call, "The cell", made)
    start = [tf.zeros([batch, *like.shape[1:]], like.dtype), *states]

    def advance(before: list[Any], row: list[Any]) -> tuple[list[Any], list[Any]]:
        after = _like(call, body(row[0], *before[1:]), [value.dtype for value in start])
        if mask is not None:
            after = [tf.where(spread(row[1], new.shape.rank), new, old) for new, old in zip(after, before, strict=True)]
        after = _keep_shapes(before, after)
        return after, after[:1] if call.get("returnSequences") else []

    by_step = list(map(_swap_first_axes, rows))
    last, stacked = _walk(call, (by_step, length), advance, start, start[:1] if call.get("returnSequences") else [])
    if not stacked:
        return last
    outputs = _swap_first_axes(stacked[0])
    outputs = fill_padding(outputs, rows[1]) if call.get("zeroOutputForMask") else outputs
    set_mask(outputs, None if mask is None else rows[1])
    return [outputs, *last[1:]]


def _swap_first_axes(value: Any) -> Any:
    return tf.transpose(value, [1, 0, *range(2, value.shape.rank)])

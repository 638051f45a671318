"""Limits the threads of one function's ops. TensorFlow's own setting is fixed for the whole process.

Only a tf.data pipeline can have a limit of its own, so the function becomes the `map` of an endless one.
"""

import functools
import re
from collections.abc import Callable, Sequence
from typing import Any

import tensorflow as tf

_WRAPPING = re.compile(
    r"Error in user-defined function passed to \S+ transformation with iterator: \S+ "
    r"|Function invocation produced OutOfRangeError: "
)

# Makes a concrete function from a function and its signature.
Trace = Callable[..., Any]


def _kinds(tensors: Sequence[Any]) -> dict[str, Any]:
    return {"output_types": [each.dtype for each in tensors], "output_shapes": [each.shape for each in tensors]}


class Confined:
    """Calls must not overlap, since the arguments go through one variable."""

    def __init__(self, trace: Trace, function: Callable[..., Any], signature: Any, in_op: int, is_single: bool) -> None:
        specs = tf.nest.flatten(signature, expand_composites=True)
        self._mailbox = mailbox = tf.Variable(tf.raw_ops.OptionalNone(), trainable=False)

        def call(count: Any) -> Any:
            leaves = tf.raw_ops.OptionalGetValue(optional=mailbox, **_kinds(specs))
            # A map must give something.
            return count, function(*tf.nest.pack_sequence_as(signature, leaves, expand_composites=True))

        # Through `Dataset.map`, it would be a function inside a function, whose loops can't overlap their iterations.
        self._traced = traced = trace(call, tf.TensorSpec([], tf.int64))
        counts = tf.data.experimental.to_variant(tf.data.Dataset.range(tf.int64.max))
        results = tf.raw_ops.MapDataset(
            input_dataset=counts,
            other_arguments=traced.captured_inputs,
            f=traced,
            preserve_cardinality=True,
            **_kinds(traced.outputs),
        )
        options = tf.data.Options()
        # Either might add a prefetch, which would make calls that nobody asked for.
        options.autotune.enabled = False
        options.experimental_optimization.apply_default_optimizations = False
        options.threading.max_intra_op_parallelism = in_op
        if is_single:
            options.threading.private_threadpool_size = 1
        result_specs = tuple(tf.TensorSpec(each.shape, each.dtype) for each in traced.outputs)
        self._results = iter(tf.data.experimental.from_variant(results, result_specs).with_options(options))
        (iterator,) = tf.nest.flatten(self._results, expand_composites=True)
        # A small step takes less time than the Python around `get_next` and `assign` would.
        self._next = functools.partial(tf.raw_ops.IteratorGetNextSync, iterator=iterator, **_kinds(traced.outputs))
        self._post = functools.partial(tf.raw_ops.AssignVariableOp, resource=mailbox.handle)
        self._nothing = tf.raw_ops.OptionalNone()
        self._structure = traced.structured_outputs[1]
        self._is_flat = isinstance(self._structure, list) and all(isinstance(x, tf.Tensor) for x in self._structure)

    def __call__(self, leaves: Sequence[Any]) -> Any:
        self._post(value=tf.raw_ops.OptionalFromValue(components=leaves))
        try:
            _, *results = self._next()
        except tf.errors.OpError as error:
            kind = tf.errors.OutOfRangeError if "produced OutOfRangeError" in error.message else type(error)
            raise kind(None, None, _WRAPPING.sub("", error.message)) from None
        finally:
            self._post(value=self._nothing)
        if self._is_flat:
            return results
        return tf.nest.map_structure(lambda like: None if like is None else results.pop(0), self._structure)

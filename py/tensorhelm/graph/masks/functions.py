"""Passes a mask through those of TensorFlow's functions that treat each step of a sequence by itself."""

from typing import Any

import tensorflow as tf

from tensorhelm.graph.masks.tensors import fits, intersect
from tensorhelm.private.masks import mask_of, set_mask

_ELEMENTWISE = """
    abs add add_n cast ceil clip_by_value cos divide divide_no_nan dropout elu ensure_shape equal erf exp expm1 floor
    gelu greater greater_equal leaky_relu less less_equal log log1p log_sigmoid logical_and logical_not logical_or
    maximum minimum multiply negative not_equal pow reciprocal relu relu6 round rsqrt selu sigmoid sign silu sin
    softplus softsign sqrt square squared_difference stop_gradient subtract tanh truediv
"""
_ALONG_GIVEN_AXES = """
    argmax argmin concat cumsum expand_dims l2_normalize norm reduce_all reduce_any reduce_logsumexp reduce_max
    reduce_mean reduce_min reduce_prod reduce_std reduce_sum reduce_variance split squeeze stack unstack
"""
# The axis that each works along unless it is given another. With None, it must be given one.
_DEFAULT_AXES: dict[str, Any] = {
    **dict.fromkeys(_ELEMENTWISE.split(), ()),
    **dict.fromkeys(_ALONG_GIVEN_AXES.split()),
    **dict.fromkeys(["softmax", "log_softmax", "one_hot", "top_k"], -1),
}
# Their axis is one of the result's.
_ADDING_AN_AXIS = ("expand_dims", "one_hot", "stack")


def _leaves_steps_alone(name: str, keywords: dict[str, Any], operand: Any) -> bool:
    steps, rank = mask_of(operand).shape.rank, operand.shape.rank + (name in _ADDING_AN_AXIS)
    if name == "matmul":
        is_turned = keywords.get("transpose_a") or keywords.get("adjoint_a")
        return operand is keywords["a"] and not is_turned and rank > steps
    axes = tf.nest.flatten(keywords.get("axis", _DEFAULT_AXES.get(name)))
    return all(isinstance(axis, int) and axis % rank >= steps for axis in axes)


def pass_mask_on(path: str, keywords: dict[str, Any], result: Any) -> None:
    """`path` is the function's, below `tf`. One that mixes or moves the steps gives a result with no mask."""
    name = path.removeprefix("math.").removeprefix("nn.")
    if name not in _DEFAULT_AXES and name != "matmul":
        return
    operands = [value for value in tf.nest.flatten(keywords) if mask_of(value) is not None and value.shape.rank]
    operands = [value for value in operands if _leaves_steps_alone(name, keywords, value)]
    for output in tf.nest.flatten(result) if operands else ():
        # Broadcasting may have put other axes in front of an operand's, or stretched them.
        is_elementwise = _DEFAULT_AXES.get(name) == ()
        alike = (value for value in operands if not is_elementwise or value.shape.rank == output.shape.rank)
        masks = [
            mask for mask in map(mask_of, alike) if fits(mask, output) and mask.shape == output.shape[: mask.shape.rank]
        ]
        if len({mask.shape.rank for mask in masks}) == 1 and mask_of(output) is None:
            set_mask(output, intersect(masks))


def pass_mask_through_subscript(source: Any, subscripts: tuple[Any, ...], result: Any) -> None:
    """A range of the steps has the same range of the mask."""
    mask = mask_of(source)
    if mask is None or not fits(mask, source):
        return
    if any(each is Ellipsis for each in subscripts):
        place = next(place for place, each in enumerate(subscripts) if each is Ellipsis)
        skipped = source.shape.rank - sum(each is not None and each is not Ellipsis for each in subscripts)
        subscripts = (*subscripts[:place], *[slice(None)] * skipped, *subscripts[place + 1 :])
    leading = subscripts[: mask.shape.rank]
    if all(isinstance(each, slice) for each in leading):
        set_mask(result, mask[leading])

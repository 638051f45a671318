"""Lookup tables, and the trees of a table estimator."""

from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core import forest
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.constant_table import ConstantTable
from tensorhelm.graph.core.operands import to_operand
from tensorhelm.graph.core.registry import op


@op("table", floating=True)
def table(call: NodeCall) -> Any:
    with tf.init_scope():
        return ConstantTable(call["keys"], call.get("values"), call["defaultValue"], call.get("buckets", 0))


@op("lookup")
def lookup(call: NodeCall) -> Any:
    found, keys = call["table"], to_operand(call.resolve_operand(call.node.args["keys"]), tf.int64)
    takes_text = found.key_dtype == tf.string
    if keys is None or not (keys.dtype == tf.string if takes_text else keys.dtype.is_integer):
        expected, given = "strings" if takes_text else "integers", "nothing" if keys is None else keys.dtype.name
        raise ModelError("DTYPE_MISMATCH", f"The table's keys are {expected}, but lookup got {given}.")
    return found.lookup(keys)


@op("forest")
def sum_of_trees(call: NodeCall) -> Any:
    lists = map(call.operand, forest.Trees._fields)
    trees = forest.Trees(*(tf.reshape(each, [-1, call["nodes"], *each.shape[1:]]) for each in lists))
    # A declaration is never run, and one level gives it every shape.
    depth = 1 if call.context.declaring else call["depth"]
    return forest.forest(call.operand("x"), trees, call.operand("count"), depth)

"""Works out the dtypes in a graph. TensorFlow.js takes them from the values, so a file may state few or wrong ones."""

from typing import Any

import tensorflow as tf

from tensorhelm.foreign.loaders.walk import node_name
from tensorhelm.graph.core.walks import data_inputs, in_order

# TensorFlow.js has no narrow types: a cast to one neither rounds nor wraps around.
_WIDER = {
    narrow.as_datatype_enum: wide.as_datatype_enum
    for narrow, wide in ((tf.float16, tf.float32), (tf.int8, tf.int32), (tf.uint8, tf.int32))
}


def widen(node: Any) -> None:
    for value in node.attr.values():
        if value.WhichOneof("value") == "type":
            value.type = _WIDER.get(value.type, value.type)
        elif value.WhichOneof("value") == "list":
            value.list.type[:] = [_WIDER.get(each, each) for each in value.list.type]


def widen_arguments(function: Any) -> None:
    for argument in (*function.signature.input_arg, *function.signature.output_arg):
        argument.type = _WIDER.get(argument.type, argument.type)


def in_running_order(nodes: list[Any]) -> list[Any]:
    """Each after its inputs, but for those that come back around a loop."""
    by_name = {node.name: node for node in nodes}

    def needs(name: str) -> list[str]:
        sources = map(node_name, data_inputs(by_name[name]))
        return [source for source in sources if source in by_name and by_name[source].op != "NextIteration"]

    return [by_name[name] for name in in_order(reversed(by_name), needs)]


def state_input_types(node: Any, definition: Any, dtypes: list[int | None]) -> None:
    """Sets the attributes that follow from the inputs."""
    lists = [argument for argument in definition.input_arg if argument.number_attr or argument.type_list_attr]
    if len(lists) > 1:
        return
    place, stated = 0, set()
    for argument in definition.input_arg:
        count = len(dtypes) - len(definition.input_arg) + 1 if argument in lists else 1
        own = [dtype for dtype in dtypes[place : place + count] if dtype]
        place += count
        if argument.number_attr:
            node.attr[argument.number_attr].i = count
        if argument.type_attr and own and argument.type_attr not in stated:
            stated.add(argument.type_attr)
            node.attr[argument.type_attr].type = own[0]
        if argument.type_list_attr and len(own) == count:
            node.attr[argument.type_list_attr].list.type[:] = own


def output_types(node: Any, definition: Any) -> dict[str, list[int]]:
    """By the names of the op's output arguments."""
    defaults = {each.name: each.default_value for each in definition.attr}

    def value(name: str) -> Any:
        return node.attr[name] if name in node.attr else defaults[name]

    def types(argument: Any) -> list[int]:
        if argument.type_list_attr:
            return list(value(argument.type_list_attr).list.type)
        return [argument.type or value(argument.type_attr).type] * (
            value(argument.number_attr).i if argument.number_attr else 1
        )

    return {argument.name: types(argument) for argument in definition.output_arg}

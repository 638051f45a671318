"""Reads `tf.raw_ops`, whose definitions give the type of each input, attribute and output."""

import inspect
from typing import Any

import tensorflow as tf
from tensorflow.python.framework import op_def_registry

from tf_generator.model import DOCS, Parameter, Wrapper, camel_case, matches

# Beside these, an op is left out if it is stateful or deprecated, or uses a type that no graph tensor has.
LEFT_OUT = {
    "runs Python, or ends the process": "*PyFunc* Abort",
    "takes a path": "ReadFile MatchingFiles ImmutableConst GenerateVocabRemapping *codeProto* Debug* Copy* Sharded*",
    "part of the runtime": """Enter Exit Merge Switch NextIteration LoopCond ControlTrigger NoOp Placeholder* Const
        FakeParam Batch Unbatch* TensorArray* Inplace* ParallelConcat CheckPinned Fact *Summary*""",
    "random, with a state of its own": "Fractional* Kmeans* KMC2* ExtractGlimpse* Sdca*",
    "for other hardware": "*TPU* Xla* *SparseCore* Cudnn* *uantiz* BoostedTrees*",
}

_ATTRIBUTE_KINDS = {"int": "size", "float": "float", "bool": "bool", "string": "string", "type": "dtype"}
_ATTRIBUTE_KINDS |= {f"list({name})": f"{kind}[]" for name, kind in _ATTRIBUTE_KINDS.items()}
_ATTRIBUTE_KINDS |= {"shape": "sizes", "list(shape)": "sizes[]"}


def _is_plain(dtype: Any) -> bool:
    return not dtype.is_quantized and dtype not in (tf.resource, tf.variant)


def _computes(definition: Any) -> bool:
    arguments = [*definition.input_arg, *definition.output_arg]
    return (
        bool(definition.output_arg)
        and not (definition.is_stateful or definition.deprecation.version)
        and not any(item.is_ref or (item.type and not _is_plain(tf.as_dtype(item.type))) for item in arguments)
        and all(attribute.type in _ATTRIBUTE_KINDS for attribute in definition.attr)
    )


def _only_integers(attribute: Any) -> bool:
    allowed = attribute.allowed_values.list.type
    return bool(allowed) and all(tf.as_dtype(dtype).is_integer for dtype in allowed)


def _python_parameters(op: str, names: list[str]) -> dict[str, inspect.Parameter]:
    """Python's parameter for each of the definition's names. It renames a few, and keeps their order."""
    found = [p for p in inspect.signature(getattr(tf.raw_ops, op)).parameters.values() if p.name != "name"]
    renamed = (name for name in names if all(parameter.name != name for parameter in found))
    return {parameter.name if parameter.name in names else next(renamed): parameter for parameter in found}


class _Op:
    def __init__(self, definition: Any) -> None:
        self.definition = definition
        self.attributes = {attribute.name: attribute for attribute in definition.attr}
        typed = [item.type_attr for item in definition.input_arg if item.type_attr]
        # The dtype that flows to the result: one that an output has, if there is one.
        flowing = [item.type_attr for item in definition.output_arg if item.type_attr in typed]
        self.main = next(iter(flowing or [name for name in typed if name == "T"]), None)
        inferred = {name for i in definition.input_arg for name in (i.type_attr, i.number_attr, i.type_list_attr)}
        self.given = [attribute for attribute in definition.attr if attribute.name not in inferred]
        self.in_python = _python_parameters(definition.name, [i.name for i in (*definition.input_arg, *self.given)])

    def input_kind(self, item: Any) -> str:
        if item.type:
            kind = f"{tf.as_dtype(item.type).name}*"
        elif item.type_list_attr:
            kind = "any*"
        else:
            integers = _only_integers(self.attributes[item.type_attr])
            kind = ("I" if integers else "T") if item.type_attr == self.main else ("int*" if integers else "any*")
        return kind + ("[]" if item.number_attr or item.type_list_attr else "")

    def attribute_kind(self, attribute: Any) -> str:
        if attribute.type == "string" and attribute.allowed_values.list.s:
            return "|".join(f"'{choice.decode()}'" for choice in attribute.allowed_values.list.s)
        if attribute.type == "type" and attribute.HasField("default_value"):
            return f"dtype={tf.as_dtype(attribute.default_value.type).name}"
        return _ATTRIBUTE_KINDS[attribute.type]

    def output_kind(self, item: Any) -> str:
        given = [attribute.name for attribute in self.given]
        if item.type:
            kind = str(tf.as_dtype(item.type).name)
        elif item.type_attr in given:
            kind = f"@{self.in_python[item.type_attr].name}"
        else:
            kind = "T" if item.type_attr == self.main else "any"
        count = item.number_attr or item.type_list_attr
        if count and count not in given:
            count = next(i.name for i in self.definition.input_arg if count in (i.number_attr, i.type_list_attr))
        return f"{kind}*{self.in_python[count].name}" if count else kind

    def result(self) -> str:
        outputs = self.definition.output_arg
        if len(outputs) == 1:
            return self.output_kind(outputs[0])
        return "{" + ",".join(f"{camel_case(item.name)}:{self.output_kind(item)}" for item in outputs) + "}"

    def parameters(self) -> list[Parameter]:
        kinds = {item.name: self.input_kind(item) for item in self.definition.input_arg}
        kinds |= {attribute.name: self.attribute_kind(attribute) for attribute in self.given}
        return [
            Parameter(parameter.name, kinds[name], parameter.default is parameter.empty, parameter.default)
            for name, parameter in self.in_python.items()
        ]


def read_raw_ops() -> list[Wrapper]:
    left_out = " ".join(LEFT_OUT.values())
    definitions = (op_def_registry.get(name) for name in sorted(vars(tf.raw_ops)) if not matches(left_out, [name]))
    ops = {definition.name: _Op(definition) for definition in definitions if definition and _computes(definition)}
    return [
        Wrapper("raw", camel_case(name), f"raw_ops.{name}", f"{DOCS}raw_ops/{name}", op.parameters(), op.result())
        for name, op in ops.items()
    ]

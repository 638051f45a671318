"""The TypeScript type of each kind of parameter and result."""

import re

from tf_generator.model import Parameter, camel_case

_TYPES = {
    "T": "Operand<D>",
    "I": "Operand<D>",
    "S": "GraphSparseTensor<D>",
    "sparse": "GraphSparseTensor",
    "any*": "Operand",
    "bare*": "Operand",
    "int*": "Operand<IntDType>",
    "float*": "Operand<FloatDType>",
    "int": "number",
    "float": "number",
    "size": "Size",
    "sizes": "PartialShape",
    "shape": "Shape",
    "bool": "boolean",
    "dtype": "DType",
    "values": "TensorLike",
    "function": "TensorFunction",
    "window": "WindowName",
    "features": "FeatureList",
    "masks": "MaskList",
    "states": "StateList",
    "activation": "ActivationName | TensorFunction",
    "initializer": "Initializer | InitializerName | Tensor",
    "regularizer": "Regularizer | RegularizerName",
    "constraint": "Constraint | ConstraintName",
    "schedule": "LearningRateSchedule",
    "layer": "LayerHandle",
}
# Without NoInfer, the place where a result is used would decide the dtype of bare numbers.
_DERIVED = {
    "T": "NoInfer<D>",
    "real": "RealOf<NoInfer<D>>",
    "complex": "ComplexOf<NoInfer<D>>",
    "quotient": "Quotient<NoInfer<D>>",
    "any": "DType",
}


def _alternative(kind: str) -> str:
    if kind.endswith("[]"):
        item = _alternative(kind[:-2])
        return f"readonly ({item})[]" if " " in item else f"readonly {item}[]"
    return _TYPES.get(kind) or (f"Operand<'{kind[:-1]}'>" if kind.endswith("*") else kind)


def type_of(kind: str) -> str:
    return " | ".join(dict.fromkeys(map(_alternative, kind.partition("=")[0].split("|"))))


def variable_for(python_name: str) -> str:
    """The type variable that carries a parameter's value into the result's type."""
    name = camel_case(python_name)
    return f"{name[0].upper()}{name[1:]}Arg"


def operand_variable(parameters: list[Parameter]) -> list[str]:
    letters = {letter for p in parameters for letter in re.findall(r"(?:^|\|)([TIS])\b", p.kind)}
    return [f"D extends DType = '{'int32' if 'I' in letters else 'float32'}'"] if letters else []


def _dtype(kind: str) -> str:
    if kind.startswith("@"):
        return f"NoInfer<{variable_for(kind[1:])}>"
    return _DERIVED.get(kind, f"'{kind}'")


def counted_by(result: str) -> list[str]:
    """The parameters that give the lengths of the lists in a result."""
    return re.findall(r"\*(\w+)", result)


def result_type(result: str, counts: set[str]) -> str:
    """`counts` are the parameters that have a type variable."""
    if result.startswith("{"):
        members = [(name, result_type(kind, counts)) for name, kind in (m.split(":") for m in result[1:-1].split(","))]
        by_name = "; ".join(f"{name}: {member}" for name, member in members)
        return f"[{', '.join(member for _, member in members)}] & {{ {by_name} }}"
    kind, _, count = result.partition("*")
    if count:
        item = result_type(kind, counts)
        return f"Repeated<{item}, {variable_for(count)}>" if count in counts else f"{item}[]"
    if kind.startswith("S"):
        return f"GraphSparseTensor<{_dtype(kind[2:-1] or 'T')}>"
    return "Operation" if kind == "op" else f"GraphTensor<{_dtype(kind)}>"

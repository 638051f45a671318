"""Writes the wrappers. Each is a type, and a row that ts/tf/define.ts turns into a function."""

import dataclasses
import json
import re
from collections.abc import Callable, Mapping

from tf_generator.model import Parameter, Wrapper, camel_case, qualified
from tf_generator.type_text import counted_by, operand_variable, result_type, type_of, variable_for

HEADER = "// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.\n"

_IMPORTS = """Attention Bidirectional Cell ComplexOf Constraint DType Encoded FeatureList FloatDType GraphSparseTensor
    GraphTensor Initializer IntDType LayerHandle LearningRateSchedule MaskList Metric MetricValue NamedOptions Operand
    Operation Optimizer PartialShape Quotient RealOf Recurrent Regularizer Repeated Same Shape Size StateList States
    AdaptOr LookupHandle LossFunction MetricFunction MetricKind
    Tensor TensorFunction TensorLike WindowName CellOf ActivationName InitializerName RegularizerName ConstraintName"""
_OBJECTS = {
    "initializers": "Initializer",
    "regularizers": "Regularizer",
    "constraints": "Constraint",
    "schedules": "LearningRateSchedule",
}
_NAME = Parameter("name", "string", False)
# TypeScript acts on these options itself, so the sidecar's table has none of them.
_INPUT_SHAPE = Parameter("input_shape", "sizes", False)
_ADAPT = Parameter("adapt", "bool", False)
_FOR_ADAPTING = {"discretization": [Parameter("num_bins", "int", False), Parameter("epsilon", "float", False)]}
# The required options that `adapt: true` stands in for.
_LEARNED = ("mean", "variance", "bin_boundaries", "vocabulary")
_TOKENS = {"stringLookup": "string", "textVectorization": "string", "integerLookup": "number"}


def file_of(module: str) -> str:
    return module or "core"


def _row(parameters: list[Parameter]) -> str:
    items = (f"{p.name}{'' if p.required else '?'}:{p.kind.partition('=')[0]}" for p in parameters)
    return json.dumps(" ".join(items))


def _fields(parameters: list[Parameter], types: Mapping[str, str]) -> list[str]:
    typed = ((p, types.get(p.python_name) or type_of(p.kind)) for p in parameters)
    return [f"{p.name}: {text}" if p.required else f"{p.name}?: {text} | undefined" for p, text in typed]


def _options(parameters: list[Parameter], types: Mapping[str, str]) -> str:
    mark = "" if any(parameter.required for parameter in parameters) else "?"
    body = "; ".join(_fields(parameters, types))
    return f"options{mark}: {{ {body} }}" if body else "options?: Record<string, never>"


def _arguments(parameters: list[Parameter], types: Mapping[str, str]) -> str:
    positional = _fields([parameter for parameter in parameters if parameter.required], types)
    optional = [parameter for parameter in parameters if not parameter.required]
    return ", ".join(positional + ([_options(optional, types)] if optional else []))


def _generic(variables: list[str]) -> str:
    return f"<{', '.join(variables)}>" if variables else ""


def _carry(parameters: list[Parameter], defaults: Mapping[str, str | None]) -> tuple[list[str], dict[str, str]]:
    """Type variables for those of the parameters that `defaults` names, and the types to give the parameters."""
    carried = [parameter for parameter in parameters if parameter.python_name in defaults]
    types = {parameter.python_name: variable_for(parameter.python_name) for parameter in carried}
    variables = [
        f"const {types[p.python_name]} extends {type_of(p.kind)} = {defaults[p.python_name] or type_of(p.kind)}"
        for p in carried
    ]
    return variables, types


def _function(wrapper: Wrapper) -> tuple[str, str]:
    parameters, result = wrapper.parameters, wrapper.result
    operands = operand_variable(parameters)
    defaults: dict[str, str | None] = {}
    for parameter in parameters:
        name, default = parameter.python_name, parameter.kind.partition("=")[2]
        if re.search(rf"@{name}\b", result):
            defaults[name] = "D" if default == "T" else f"'{default}'" if default else None
        elif name in counted_by(result) and "D>" not in type_of(parameter.kind):
            defaults[name] = None
    variables, types = _carry(parameters, defaults)
    is_single = not re.search(r"[{*]", result)
    arguments = _arguments(parameters + ([_NAME] if is_single else []), types)
    signature = f"{_generic(operands + variables)}({arguments}) => {result_type(result, set(types))}"
    layout = re.sub(r"(?<=\*)\w+", lambda match: camel_case(match[0]), result)
    return signature, f"defineFunction('tf.{qualified(wrapper.module, wrapper.name)}', {_row(parameters)}, '{layout}')"


def _layer(wrapper: Wrapper) -> tuple[str, str]:
    kind, count = wrapper.result.rstrip("12"), wrapper.result[-1]
    defaults: dict[str, str | None] = {"return_state": "false", "merge_mode": "'concat'", "sparse": "false"}
    defaults |= {"invert": "false", "cell": None} if kind in ("Encoded", "Rnn") else {}
    defaults |= {"output_mode": "'int'" if "'int'" in _row(wrapper.parameters) else None}
    defaults |= {"layer": None} if kind == "Bidirectional" else {}
    variables, types = _carry(wrapper.parameters, defaults)
    if kind != "Encoded":
        variables.append("F extends FloatDType = 'float32'")
        types["dtype"] = "F"
    inverse = {"stringLookup": "'string'", "integerLookup": "'int64'"}.get(wrapper.name)
    encoded = f"Encoded<OutputModeArg, SparseArg{f', InvertArg, {inverse}' if inverse else ''}>"
    output = {
        "Float": "GraphTensor<F>",
        "Same": "GraphTensor<Same<NoInfer<D>, F>>",
        "Recurrent": f"Recurrent<F, ReturnStateArg, Repeated<GraphTensor<F>, {count}>>",
        "Rnn": "Recurrent<F, ReturnStateArg, States<CellArg>>",
        "Cell": f"Cell<F, Repeated<GraphTensor<F>, {count}>>",
        "StackedCells": "Cell<F, GraphTensor<F>[][]>",
        "Bidirectional": "Bidirectional<F, LayerArg, MergeModeArg>",
        "Attention": "Attention<F, ReturnAttentionScoresArg>",
        "Encoded": encoded,
    }[kind].replace("<F", "<NoInfer<F>")
    call_variables, call_types = _carry(wrapper.call, {"return_attention_scores": "false"})
    call = f"{_generic(operand_variable(wrapper.call) + call_variables)}({_arguments(wrapper.call, call_types)})"
    learned = [p for p in wrapper.parameters if p.required and p.python_name in _LEARNED]
    parameters = [dataclasses.replace(p, required=False) if p in learned else p for p in wrapper.parameters]
    parameters += [*([_ADAPT] if learned else []), *_FOR_ADAPTING.get(wrapper.name, []), _INPUT_SHAPE]
    if wrapper.name == "timeDistributed":
        types["layer"] = "Omit<LayerHandle, 'resetState'>"
    options = _options([*parameters, _NAME], types)
    if learned:
        options = f"{options.replace('options?', 'options')} & AdaptOr<{' | '.join(repr(p.name) for p in learned)}>"
    handle = f"LookupHandle<{_TOKENS[wrapper.name]}>" if wrapper.name in _TOKENS else "LayerHandle"
    row = f"'layers.{wrapper.name}', {_row(parameters)}, {_row(wrapper.call)}, '{wrapper.result}'"
    return f"{_generic(variables)}({options}) => ({call} => {output}) & {handle}", f"defineLayer({row})"


def _loss(wrapper: Wrapper) -> tuple[str, str]:
    parameters = wrapper.call + wrapper.parameters
    signature = f"(({_options([*parameters, _NAME], {})}) => GraphTensor<'float32'>)"
    signature += f" & (({_options(wrapper.parameters, {})}) => LossFunction)"
    return signature, f"defineLoss('losses.{wrapper.name}', {_row(parameters)})"


def _metric(wrapper: Wrapper) -> tuple[str, str]:
    parameters = wrapper.call + wrapper.parameters
    # The option that decides whether there is one value or a list of them.
    deciding = {"thresholds": "number", "average": "null", "class_aggregation": "'uniform_average'"}
    variables, types = _carry(parameters, {} if wrapper.name == "auc" else deciding)
    value = next((f"MetricValue<NoInfer<{variable}>>" for variable in types.values()), "number")
    signature = f"{_generic(variables)}({_options(parameters, types)}) => Metric<{value}>"
    if len(wrapper.call) == 3:
        later = (
            f"{_generic(variables)}({_options(wrapper.parameters, types)}) => MetricFunction<'{wrapper.name}', {value}>"
        )
        by_default = "number[]" if "average" in types else "number"
        signature = f"({signature}) & ({later}) & MetricKind<'{wrapper.name}', {by_default}>"
    return signature, f"defineMetric('metrics.{wrapper.name}', {_row(parameters)})"


def _optimizer(wrapper: Wrapper) -> tuple[str, str]:
    signature = f"({_options([*wrapper.parameters, _NAME], {})}) => Optimizer"
    return signature, f"defineOptimizer('optimizers.{wrapper.name}', {_row(wrapper.parameters)})"


def _object(wrapper: Wrapper) -> tuple[str, str]:
    signature = f"({_options(wrapper.parameters, {})}) => {_OBJECTS[wrapper.module]}"
    return signature, f"defineObject('{wrapper.module}.{wrapper.name}', {_row(wrapper.parameters)})"


_WRITERS: dict[str, Callable[[Wrapper], tuple[str, str]]] = {
    "layers": _layer,
    "losses": _loss,
    "metrics": _metric,
    "optimizers": _optimizer,
    **dict.fromkeys(_OBJECTS, _object),
}


def write_module(module: str, wrappers: list[Wrapper]) -> str:
    body = []
    for wrapper in wrappers:
        if wrapper.module == module:
            signature, value = _WRITERS.get(module, _function)(wrapper)
            body.append(f"/** @see {wrapper.link} */\nexport const {wrapper.name}: {signature} = {value};\n")
        for alias in (name for place, name in wrapper.aliases if place == module):
            renamed = wrapper.name if alias == wrapper.name else f"{wrapper.name} as {alias}"
            source = "" if wrapper.module == module else f" from './{file_of(wrapper.module)}.js'"
            body.append(f"export {{ {renamed} }}{source};\n")
    text = "".join(body)
    words = set(re.findall(r"\w+", re.sub(r"/\*\*.*| = define.*", "", text)))
    definer = re.findall(r"define[A-Z]\w+", text)[0]
    return (
        f"{HEADER}import {{ {definer} }} from '../define.js';\n"
        f"import type {{ {', '.join(sorted(words.intersection(_IMPORTS.split())))} }} from '../types.js';\n\n{text}"
    )


def write_identifiers(identifiers: Mapping[str, Mapping[str, str]]) -> str:
    lines = [
        f"export const {family}Names = {json.dumps(list(names))} as const;\n"
        f"export type {family.capitalize()}Name = (typeof {family}Names)[number];\n"
        for family, names in identifiers.items()
    ]
    return HEADER + "".join(lines)

"""Writes the wrappers. Each is a type, and a row that ts/tf/define.ts turns into a function."""

import dataclasses
import json
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from tf_generator.hovers import Hovers, comment
from tf_generator.model import Parameter, Wrapper, camel_case
from tf_generator.type_text import counted_by, operand_variable, result_type, type_of, variable_for

HEADER = "// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.\n"

_IMPORTS = """Attention Bidirectional Cell ComplexOf Constraint DType Encoded FeatureList FloatDType GraphSparseTensor
    GraphTensor Initializer IntDType LayerHandle LearningRateSchedule MaskList Metric MetricValue NamedOptions Operand
    Operation Optimizer PartialShape Quotient RealOf Recurrent Regularizer Repeated Same Shape Size StateList States
    AdaptOr Compared LayerCallOptions LookupHandle LossFunction MetricFunction MetricKind
    Tensor TensorFunction TensorLike WindowName CellOf ActivationName InitializerName RegularizerName ConstraintName"""
_OBJECTS = {
    "initializers": "Initializer",
    "regularizers": "Regularizer",
    "constraints": "Constraint",
    "schedules": "LearningRateSchedule",
}
_NAME = Parameter("name", "string", False)
_TRAINING = Parameter("training", "bool", False)
# TypeScript acts on these options itself, so the sidecar's table has none of them.
_INPUT_SHAPE = Parameter("input_shape", "sizes", False)
_ADAPT = Parameter("adapt", "bool", False, False)
_FOR_ADAPTING = {"discretization": [Parameter("num_bins", "int", False), Parameter("epsilon", "float", False, 0.01)]}
# The required options that `adapt: true` stands in for.
_LEARNED = ("mean", "variance", "bin_boundaries", "vocabulary")
_TOKENS = {"stringLookup": "string", "textVectorization": "string", "integerLookup": "number"}
# An interface is named after its function, and these tell apart the functions of one name.
_SUFFIXES = {"layers": "", "optimizers": "", "schedules": "", "losses": "Loss", "metrics": "Metric"}
_SUFFIXES |= {module: _OBJECTS[module] for module in ("initializers", "regularizers", "constraints")}
# ts/tf/positional.ts wraps these, so their generated types are not public.
_WRAPPED = ("tf.range", "tf.where")
_WITHOUT_TENSORS = "Given only its options, it gives a function of the tensors, as `Estimator.fromLayers` takes it."


class _Written(NamedTuple):
    signature: str
    value: str
    # Those that the hover lists.
    options: list[Parameter]


def _file_of(module: str) -> str:
    return module or "core"


def _row(parameters: list[Parameter]) -> str:
    items = (f"{p.name}{'' if p.required else '?'}:{p.kind.partition('=')[0]}" for p in parameters)
    return json.dumps(" ".join(items))


def _fields(parameters: list[Parameter], types: Mapping[str, str]) -> list[str]:
    typed = ((p, types.get(p.python_name) or type_of(p.kind)) for p in parameters)
    return [f"{p.name}: {text}" if p.required else f"{p.name}?: {text} | undefined" for p, text in typed]


def _generic(variables: list[str]) -> str:
    return f"<{', '.join(variables)}>" if variables else ""


def _argument(options: list[Parameter], text: str) -> str:
    return f"options{'' if any(option.required for option in options) else '?'}: {text}"


def _interface_name(wrapper: Wrapper, role: str) -> str:
    name = wrapper.name[0].upper() + wrapper.name[1:]
    if (suffix := _SUFFIXES.get(wrapper.module)) is None:
        return f"{wrapper.module.capitalize()}{name}Options"
    return f"{name.removesuffix(suffix)}{suffix}{role}Options"


class _Interfaces:
    """Gives each set of options a name. They share one file, which tensorhelm/types exports."""

    def __init__(self, hovers: Hovers) -> None:
        self.hovers = hovers
        self.declared: dict[str, str] = {}

    def declare(
        self,
        wrapper: Wrapper,
        options: list[Parameter],
        variables: Sequence[str] = (),
        types: Mapping[str, str] | None = None,
        role: str = "",
    ) -> str:
        """Gives the type as a signature writes it. The interface takes those of the `variables` that it uses."""
        if not options:
            return "Record<string, never>"
        if options == [_NAME]:
            return "NamedOptions"
        if options == [_TRAINING]:
            return "LayerCallOptions"
        fields = _fields(options, types or {})
        if wrapper.title in _WRAPPED:
            return f"{{ {'; '.join(fields)} }}"
        name = _interface_name(wrapper, role)
        if name in self.declared:
            raise SystemExit(f"The options of {wrapper.title} can't be called {name}, which is taken.")
        words = re.findall(r"\w+", " ".join(fields))
        plain = (variable.removeprefix("const ") for variable in variables)
        used = {variable.split()[0]: variable for variable in plain if variable.split()[0] in words}
        own = [variable if "D" in used else re.sub(r"= D$", "= DType", variable) for variable in used.values()]
        members = (f"{self.hovers.of_option(wrapper, o)}  {field};\n" for o, field in zip(options, fields, strict=True))
        about = comment([f"The options of {'a call of the layer from ' if role else ''}`{wrapper.title}`."])
        self.declared[name] = f"{about}export interface {name}{_generic(own)} {{\n{''.join(members)}}}\n"
        return name + _generic(list(used))

    def argument(self, wrapper: Wrapper, options: list[Parameter]) -> str:
        return _argument(options, self.declare(wrapper, options))

    def arguments(
        self,
        wrapper: Wrapper,
        parameters: list[Parameter],
        variables: list[str],
        types: Mapping[str, str],
        role: str = "",
    ) -> str:
        """The required parameters by position, and the others in a last object."""
        found = _fields([parameter for parameter in parameters if parameter.required], types)
        if options := [parameter for parameter in parameters if not parameter.required]:
            found.append(_argument(options, self.declare(wrapper, options, variables, types, role)))
        return f"{_generic(variables)}({', '.join(found)})"


def _carry(parameters: list[Parameter], defaults: Mapping[str, str | None]) -> tuple[list[str], dict[str, str]]:
    """Type variables for those of the parameters that `defaults` names, and the types to give the parameters."""
    carried = [parameter for parameter in parameters if parameter.python_name in defaults]
    types = {parameter.python_name: variable_for(parameter.python_name) for parameter in carried}
    variables = [
        f"const {types[p.python_name]} extends {type_of(p.kind)} = {defaults[p.python_name] or type_of(p.kind)}"
        for p in carried
    ]
    return variables, types


def _function(wrapper: Wrapper, interfaces: _Interfaces) -> _Written:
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
    arguments = interfaces.arguments(wrapper, parameters + ([_NAME] if is_single else []), operands + variables, types)
    layout = re.sub(r"(?<=\*)\w+", lambda match: camel_case(match[0]), result)
    value = f"defineFunction('{wrapper.title}', {_row(parameters)}, '{layout}')"
    options = [parameter for parameter in parameters if not parameter.required]
    return _Written(f"{arguments} => {result_type(result, set(types))}", value, options)


def _layer(wrapper: Wrapper, interfaces: _Interfaces) -> _Written:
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
    call_variables = operand_variable(wrapper.call) + call_variables
    call = interfaces.arguments(wrapper, wrapper.call, call_variables, call_types, "Call")
    learned = [p for p in wrapper.parameters if p.required and p.python_name in _LEARNED]
    parameters = [dataclasses.replace(p, required=False) if p in learned else p for p in wrapper.parameters]
    parameters += [*([_ADAPT] if learned else []), *_FOR_ADAPTING.get(wrapper.name, []), _INPUT_SHAPE]
    if wrapper.name == "timeDistributed":
        types["layer"] = "Omit<LayerHandle, 'resetState'>"
    options = _argument(parameters, interfaces.declare(wrapper, [*parameters, _NAME], variables, types))
    if learned:
        options = f"{options.replace('options?', 'options')} & AdaptOr<{' | '.join(repr(p.name) for p in learned)}>"
    handle = f"LookupHandle<{_TOKENS[wrapper.name]}>" if wrapper.name in _TOKENS else "LayerHandle"
    row = f"'layers.{wrapper.name}', {_row(parameters)}, {_row(wrapper.call)}, '{wrapper.result}'"
    signature = f"{_generic(variables)}({options}) => ({call} => {output}) & {handle}"
    return _Written(signature, f"defineLayer({row})", [*parameters, _NAME])


def _now_or_later(wrapper: Wrapper, hovers: Hovers, now: str, later: str) -> str:
    """At a call with overloads, an editor shows the comment of the signature and not that of the name."""
    first = hovers.of_name(wrapper, wrapper.call + wrapper.parameters)
    second = hovers.of_name(wrapper, wrapper.parameters, _WITHOUT_TENSORS)
    return f"{{\n{first}{now};\n{second}{later};\n}}"


def _loss(wrapper: Wrapper, interfaces: _Interfaces) -> _Written:
    options = interfaces.declare(wrapper, wrapper.parameters)
    now = f"(options: Compared & {options} & NamedOptions): GraphTensor<'float32'>"
    later = f"({_argument(wrapper.parameters, options)}): LossFunction"
    signature = _now_or_later(wrapper, interfaces.hovers, now, later)
    value = f"defineLoss('losses.{wrapper.name}', {_row(wrapper.call + wrapper.parameters)})"
    return _Written(signature, value, wrapper.call + wrapper.parameters)


def _metric(wrapper: Wrapper, interfaces: _Interfaces) -> _Written:
    parameters = wrapper.call + wrapper.parameters
    definition = f"defineMetric('metrics.{wrapper.name}', {_row(parameters)})"
    if len(wrapper.call) < 3:
        return _Written(f"({interfaces.argument(wrapper, parameters)}) => Metric<number>", definition, parameters)
    # The option that decides whether there is one value or a list of them.
    deciding = {"thresholds": "number", "average": "null", "class_aggregation": "'uniform_average'"}
    variables, types = _carry(parameters, {} if wrapper.name == "auc" else deciding)
    value = next((f"MetricValue<NoInfer<{variable}>>" for variable in types.values()), "number")
    options = interfaces.declare(wrapper, wrapper.parameters, variables, types)
    now = f"{_generic(variables)}(options: Compared{f' & {options}' if wrapper.parameters else ''}): Metric<{value}>"
    later = f"{_generic(variables)}({_argument(wrapper.parameters, options)})"
    later += f": MetricFunction<'{wrapper.name}', {value}>"
    by_default = "number[]" if "average" in types else "number"
    calls = _now_or_later(wrapper, interfaces.hovers, now, later)
    return _Written(f"{calls} & MetricKind<'{wrapper.name}', {by_default}>", definition, parameters)


def _optimizer(wrapper: Wrapper, interfaces: _Interfaces) -> _Written:
    signature = f"({interfaces.argument(wrapper, [*wrapper.parameters, _NAME])}) => Optimizer"
    value = f"defineOptimizer('optimizers.{wrapper.name}', {_row(wrapper.parameters)})"
    return _Written(signature, value, wrapper.parameters)


def _object(wrapper: Wrapper, interfaces: _Interfaces) -> _Written:
    signature = f"({interfaces.argument(wrapper, wrapper.parameters)}) => {_OBJECTS[wrapper.module]}"
    value = f"defineObject('{wrapper.module}.{wrapper.name}', {_row(wrapper.parameters)})"
    return _Written(signature, value, wrapper.parameters)


_WRITERS: dict[str, Callable[[Wrapper, _Interfaces], _Written]] = {
    "layers": _layer,
    "losses": _loss,
    "metrics": _metric,
    "optimizers": _optimizer,
    **dict.fromkeys(_OBJECTS, _object),
}


def _import(text: str, names: Iterable[str], source: str) -> str:
    words = set(re.findall(r"\w+", re.sub(r"(?s:/\*\*.*?\*/)| = define.*", "", text)))
    used = sorted(words.intersection(names))
    return f"import type {{ {', '.join(used)} }} from '{source}';\n" if used else ""


def _module(module: str, wrappers: list[Wrapper], interfaces: _Interfaces) -> str:
    body = []
    for wrapper in wrappers:
        if wrapper.module == module:
            signature, value, options = _WRITERS.get(module, _function)(wrapper, interfaces)
            hover = interfaces.hovers.of_name(wrapper, options)
            body.append(f"{hover}export const {wrapper.name}: {signature} = {value};\n")
        for alias in (name for place, name in wrapper.aliases if place == module):
            renamed = wrapper.name if alias == wrapper.name else f"{wrapper.name} as {alias}"
            source = "" if wrapper.module == module else f" from './{_file_of(wrapper.module)}.js'"
            body.append(f"export {{ {renamed} }}{source};\n")
    text = "".join(body)
    definer = re.findall(r"define[A-Z]\w+", text)[0]
    imports = _import(text, _IMPORTS.split(), "../types.js") + _import(text, interfaces.declared, "./options.js")
    return f"{HEADER}import {{ {definer} }} from '../define.js';\n{imports}\n{text}"


def write_modules(wrappers: list[Wrapper]) -> dict[str, str]:
    """The text of each file, by its name without the extension."""
    hovers = Hovers(wrappers)
    interfaces = _Interfaces(hovers)
    modules = sorted({module for w in wrappers for module in (w.module, *(place for place, _ in w.aliases))})
    files = {_file_of(module): _module(module, wrappers, interfaces) for module in modules}
    hovers.check_options()
    options = "".join(interfaces.declared.values())
    return {**files, "options": f"{HEADER}{_import(options, _IMPORTS.split(), '../types.js')}\n{options}"}


def write_identifiers(identifiers: Mapping[str, Mapping[str, str]]) -> str:
    lines = [
        f"export const {family}Names = {json.dumps(list(names))} as const;\n"
        f"/** The strings that may stand for one of Keras's {family}s, in its spelling or in camelCase. */\n"
        f"export type {family.capitalize()}Name = (typeof {family}Names)[number];\n"
        for family, names in identifiers.items()
    ]
    return HEADER + "".join(lines)

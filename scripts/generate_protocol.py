"""Writes the protocol's TypeScript types from its Python definition. With --check it fails if they are stale."""

import json
import sys
from pathlib import Path
from typing import Any

from msgspec import inspect

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "py"))

from tensorhelm.base.protocol import load_methods  # noqa: E402
from tensorhelm.base.protocol.base import PROTOCOL_VERSION  # noqa: E402
from tensorhelm.base.protocol.messages import Header  # noqa: E402

TARGET = ROOT / "ts" / "sidecar" / "generated" / "protocol.ts"

SIMPLE_TYPES: dict[type, str] = {
    inspect.NoneType: "null",
    inspect.BoolType: "boolean",
    inspect.IntType: "number",
    inspect.FloatType: "number",
    inspect.StrType: "string",
    inspect.BytesType: "Uint8Array",
    inspect.AnyType: "unknown",
    inspect.RawType: "unknown",
}


class Writer:
    def __init__(self) -> None:
        self.interfaces: dict[str, str] = {}
        self._classes: dict[str, type] = {}

    def type_of(self, annotation: Any) -> str:
        return self._render(inspect.type_info(annotation))

    def _render(self, info: inspect.Type) -> str:
        if isinstance(info, inspect.UnionType):
            return " | ".join(dict.fromkeys(self._render(member) for member in info.types))
        if isinstance(info, inspect.LiteralType):
            return " | ".join(json.dumps(value) for value in info.values)
        if isinstance(info, inspect.ListType):
            return f"readonly ({self._render(info.item_type)})[]"
        if isinstance(info, inspect.TupleType):
            return f"readonly [{', '.join(self._render(item) for item in info.item_types)}]"
        if isinstance(info, inspect.DictType):
            return f"Readonly<Record<string, {self._render(info.value_type)}>>"
        if isinstance(info, inspect.StructType):
            return self._declare(info)
        return SIMPLE_TYPES[type(info)]

    def _declare(self, info: inspect.StructType) -> str:
        name = info.cls.__name__
        if name in self._classes:
            if self._classes[name] is not info.cls:
                sys.exit(f"Two messages are named {name}.")
            return name
        self._classes[name] = info.cls
        fields = [f"readonly {info.tag_field}: {json.dumps(info.tag)};"] if info.tag else []
        for field in info.fields:
            rendered = self._render(field.type)
            # A field at its default is left out, so an optional one is never null on the wire.
            if not field.required and field.default is None:
                rendered = rendered.removesuffix(" | null")
            fields.append(f"readonly {field.encode_name}{'' if field.required else '?'}: {rendered};")
        body = "".join(f"  {field}\n" for field in fields)
        empty = f"export type {name} = Record<string, never>;\n"
        self.interfaces[name] = f"export interface {name} {{\n{body}}}\n" if fields else empty
        return name


def render() -> str:
    writer = Writer()
    header = writer.type_of(Header)
    tables = {True: "", False: ""}
    for name, method in sorted(load_methods().items()):
        params, result, event = (writer.type_of(part) for part in (method.params, method.result, method.event))
        tables[bool(method.handler)] += f'  "{name}": {{ params: {params}; result: {result}; event: {event} }};\n'
    return "\n".join(
        [
            "// Written by scripts/generate_protocol.py from py/tensorhelm/base/protocol. Do not edit.\n",
            f"export const protocolVersion = {PROTOCOL_VERSION};\n",
            f"export type Header = {header};\n",
            f"export interface SidecarMethods {{\n{tables[True]}}}\n",
            f"export interface NodeMethods {{\n{tables[False]}}}\n",
            *(writer.interfaces[name] for name in sorted(writer.interfaces)),
        ]
    )


def main() -> None:
    text = render()
    if "--check" not in sys.argv:
        TARGET.write_text(text)
    elif TARGET.read_text() != text:
        sys.exit(f"{TARGET.relative_to(ROOT)} is stale. Run: npm run generate")


if __name__ == "__main__":
    main()

"""Writes the codes' types and their page of the docs from codes.txt. With --check it fails if they are stale."""

import re
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
CLASSES = ["InputError", "ModelError", "StateError", "CheckpointError", "SidecarError", "AbortError"]
NOTE = "Written by scripts/generate_codes.py from scripts/codes.txt. Do not edit."
PAGE = "docs/troubleshooting.md"
TABLE_NOTE = f"<!-- {NOTE} -->"


class Row(NamedTuple):
    code: str
    classes: list[str]
    sentence: str
    advice: str


def read_rows() -> list[Row]:
    rows: dict[str, Row] = {}
    for line in (ROOT / "scripts" / "codes.txt").read_text().splitlines():
        if line.startswith("#"):
            continue
        found = re.fullmatch(r"([A-Z_]+) \| ([A-Za-z ]+) \| ([^|]+\.) \| ([^|]+\.)", line)
        classes = [name if name == "Warning" else f"{name}Error" for name in found[2].split()] if found else []
        if not found or found[1] in rows or not set(classes) <= {*CLASSES, "Warning"}:
            sys.exit(f'codes.txt needs one row for each code, like "CODE | Input Model | Cause. | Cure.", not: {line}')
        rows[found[1]] = Row(found[1], classes, found[3], found[4])
    return sorted(rows.values())


def render(rows: list[Row]) -> dict[str, str]:
    typescript, python = f"// {NOTE}\n", f'"""{NOTE}"""\n\nfrom typing import Literal\n'
    for name in [*CLASSES, "Warning"]:
        codes = [row.code for row in rows if name in row.classes]
        owner = "a `TensorhelmWarning`" if name == "Warning" else f"each kind of `{name}`"
        typescript += f"\n/** The `code` of {owner}. */"
        typescript += f"\nexport type {name}Code =" + "".join(f"\n  | '{code}'" for code in codes) + ";\n"
        python += f"\n{name}Code = Literal[\n" + "".join(f'    "{code}",\n' for code in codes) + "]  # fmt: skip\n"
    union = " | ".join(f"{name}Code" for name in CLASSES)
    typescript += "\n/** The `code` of any error that tensorhelm throws. */"
    # What stands above the table is written by hand.
    page = (ROOT / PAGE).read_text().partition(TABLE_NOTE)[0] + TABLE_NOTE
    page += "\n\n| Code | Class | Meaning | What to do |\n| --- | --- | --- | --- |\n"
    page += "".join(f"| `{row.code}` | {', '.join(row.classes)} | {row.sentence} | {row.advice} |\n" for row in rows)
    return {
        "ts/common/generated/codes.ts": f"{typescript}\nexport type ErrorCode = {union};\n",
        "py/tensorhelm/base/codes.py": f"{python}\nErrorCode = {union}\n",
        PAGE: page,
    }


def main() -> None:
    for name, text in render(read_rows()).items():
        if "--check" not in sys.argv:
            (ROOT / name).write_text(text)
        elif (ROOT / name).read_text() != text:
            sys.exit(f"{name} is stale. Run: npm run generate")


if __name__ == "__main__":
    main()

"""Reads graphs from files, and readies them for this machine."""

import codecs
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import tensorflow as tf
from google.protobuf import message, text_format

from tensorhelm.foreign.loaders import refusals

GRAPH_SUFFIXES = (".pb", ".pbtxt")


def read_proto(path: Path, proto: Any, kind: str) -> Any:
    """Fills `proto` from a file in the binary or the text form."""
    head = refusals.read_head(path)
    # Editors and shells on Windows put a byte-order mark before text.
    encoding = "utf-16" if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    if encoding == "utf-16" or head.startswith(codecs.BOM_UTF8):
        head = head.decode(encoding, "ignore").encode()
    is_text = re.match(rb"(\s|#[^\n]*\n)*([a-z_]+\s*[:{<]|#[^\n]*$|$)", head) and not re.search(rb"[\0-\x08\x12]", head)
    try:
        if is_text:
            text_format.Parse(path.read_text(encoding), proto, allow_unknown_field=True)
        else:
            proto.ParseFromString(path.read_bytes())
    except (message.DecodeError, text_format.ParseError, UnicodeDecodeError) as error:
        raise refusals.damaged(path, kind, error) from error
    return proto


def read_graph_def(path: Path) -> Any:
    graph_def = read_proto(path, tf.compat.v1.GraphDef(), "graph")
    if not graph_def.node or not all(node.op for node in graph_def.node):
        raise refusals.not_a_model(path, "Expected a frozen graph, but it has no ops.")
    return graph_def


def all_nodes(graph_def: Any) -> Iterator[Any]:
    """The nodes of a graph and of its functions."""
    yield from graph_def.node
    for function in graph_def.library.function:
        yield from function.node_def

"""Has a bundle's functions look up hashes, so that an export need not hold its tables' keys."""

import re
from typing import Any

import tensorflow as tf

from tensorhelm.graph.bundles.library import nodes_of
from tensorhelm.graph.core.constant_table import HASHES, has_private_keys

_NEEDS_KEYS = re.compile(r"(?!LookupTable(Find|Size)V2)\w*(Lookup|Hash|Initialize)Table\w*")


def needs_keys(library: Any) -> bool:
    """Whether it makes, changes or lists a table."""
    return any(_NEEDS_KEYS.fullmatch(node.op) for node in nodes_of(library))


def look_up_hashes(library: Any, salt: list[int]) -> None:
    """Adds the ops of `salted_hashes` before each lookup."""
    for function in library.function:
        for find in [node for node in function.node_def if node.op == "LookupTableFindV2"]:
            keys, values = (tf.as_dtype(find.attr[name].type) for name in ("Tin", "Tout"))
            if not has_private_keys(keys, values):
                continue
            text = find.input[1]
            if keys != tf.string:
                node = function.node_def.add(name=f"{find.name}/text", op="AsString", input=[text])
                node.attr["T"].type = keys.as_datatype_enum
                text = f"{node.name}:output:0"
            node = function.node_def.add(name=f"{find.name}/hashes", op="StringToHashBucketStrong", input=[text])
            node.attr["num_buckets"].i = HASHES
            node.attr["key"].list.i[:] = salt
            find.input[1] = f"{node.name}:output:0"
            find.attr["Tin"].type = tf.int64.as_datatype_enum

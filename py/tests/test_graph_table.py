"""A stored graph is untrusted: whatever it says, it reaches neither files nor code."""

import re

import pytest
from tensorflow.python.framework import op_def_registry

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol.graph import Graph, Node
from tensorhelm.graph.core.host import Host
from tensorhelm.graph.core.program import Program
from tensorhelm.graph.core.table import load_table, row_of


def build(*nodes):
    return Host([], seed=0).declare(Program(Graph([Node(op, args) for op, args in nodes], [])))


def record(**entries):
    return {"$": "record", "entries": entries}


def layer(kind, **options):
    return "layer", {"name": "layer", "kind": f"layers.{kind}", "options": record(**options)}


FIRST = {"$": "node", "id": 0}


@pytest.mark.parametrize(
    "op", ["tf.io.readFile", "tf.raw.readFile", "tf.raw.eagerPyFunc", "tf.pyFunction", "tf.print", "os.system"]
)
def test_an_op_outside_the_table_is_refused(op):
    with pytest.raises(ModelError, match="there is no op"):
        build((op, {}))


@pytest.mark.parametrize("kind", ["lambda", "tfsmLayer", "torchModuleWrapper", "__class__"])
def test_a_class_outside_the_table_is_refused(kind):
    with pytest.raises(ModelError, match="there is no"):
        build(layer(kind))


@pytest.mark.parametrize("kind", ["stringLookup", "integerLookup", "textVectorization"])
def test_a_vocabulary_is_never_a_path(kind, tmp_path):
    path = tmp_path / "words.txt"
    path.write_text("1\n2\n")
    with pytest.raises(ModelError, match="malformed"):
        build(layer(kind, vocabulary=str(path)))
    with pytest.raises(ModelError, match="must be a number"):
        build(("identity", {"value": str(path)}), layer(kind, vocabulary=FIRST))
    with pytest.raises(ModelError, match="malformed"):
        build(("dimArithmetic", {"operation": "add", "left": str(path), "right": ""}), layer(kind, vocabulary=FIRST))


@pytest.mark.parametrize(
    "option", ["activation", "kernelInitializer", "kernelRegularizer", "kernelConstraint", "dtype"]
)
def test_an_option_never_makes_keras_import_a_module(option, tmp_path, monkeypatch):
    (tmp_path / "planted.py").write_text("open(__file__ + '.ran', 'w').close()")
    monkeypatch.syspath_prepend(tmp_path)
    serialized = record(module="planted", class_name="function", config="run", registered_name="run")
    for value in (serialized, [serialized], "planted.run"):
        with pytest.raises(ModelError, match="malformed"):
            build(layer("dense", units=1, **{option: value}))
    assert not (tmp_path / "planted.py.ran").exists()


def test_an_argument_outside_the_table_is_refused():
    with pytest.raises(ModelError, match="no argument 'weights'"):
        build(layer("embedding", inputDim=1, outputDim=1, weights=[[1]]))
    with pytest.raises(ModelError, match="malformed"):
        build(("tf.signal.stft", {"signals": [1], "frameLength": 1, "frameStep": 1, "windowFn": "__loader__"}))


def test_a_reference_reaches_no_attribute():
    with pytest.raises(ModelError, match="has only one"):
        build(layer("dense", units=1), ("identity", {"value": {**FIRST, "path": ["__class__"]}}))


def test_no_function_in_the_table_takes_a_path_or_keeps_state():
    for name in load_table()["functions"]:
        row = row_of("functions", name)
        suspect = re.compile(r"(^|_)(file|filename|filenames|pattern_file|dir|url|urls|func|token|source)(_|$)")
        assert not [own for own, _ in row["parameters"].values() if suspect.search(own)], name
        if row["path"].startswith("raw_ops."):
            assert not op_def_registry.get(row["path"].removeprefix("raw_ops.")).is_stateful, name

import sys

import pytest

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.keras_versions import installed_class, supported_arguments
from tensorhelm.graph.core.table import Argument, load_table


@pytest.mark.skipif(sys.version_info < (3, 11), reason="Python 3.10 has an older Keras than the table's")
def test_the_pinned_keras_has_every_class_and_option_of_the_table():
    for kind, row in load_table()["classes"].items():
        if not isinstance(row, str):
            arguments = [Argument(name, keyword, of, 7) for name, (keyword, of) in row["parameters"].items()]
            supported = supported_arguments(installed_class(kind, row["path"]), kind, arguments)
            # "unicode" is an option of ours, which never reaches Keras.
            assert {each.name for each in arguments if each not in supported} <= {"trainable", "unicode"}


def test_an_option_that_keras_lacks_is_refused_unless_it_is_off():
    class Older:
        def __init__(self, units, **kwargs): ...

    units = Argument("units", "units", "size", 1)
    assert supported_arguments(Older, "layers.x", [units, Argument("useGate", "use_gate", "bool", False)]) == [units]
    with pytest.raises(ModelError, match=r'"useGate" of tf\.layers\.x needs a newer Keras'):
        supported_arguments(Older, "layers.x", [units, Argument("useGate", "use_gate", "bool", True)])

import random

import numpy as np
import pytest

from tensorhelm.base.errors import TensorhelmError
from tensorhelm.base.protocol.messages import ChunkHeader
from tensorhelm.process.wire.codec import Blobs, array_from_bytes, array_to_bytes


def test_numbers_are_little_endian_and_row_major():
    dtype, data = array_to_bytes(np.array([[1, 2], [3, 4]], np.int16).T)
    assert (dtype, bytes(data)) == ("int16", b"\x01\x00\x03\x00\x02\x00\x04\x00")


def test_strings_are_their_lengths_and_then_their_bytes():
    layout = b"\x02\x00\x00\x00\x00\x00\x00\x00a\x00"
    assert bytes(array_to_bytes(np.array([b"a\x00", b""], object))[1]) == layout
    assert array_from_bytes("string", [2], layout).tolist() == [b"a\x00", b""]


def test_random_bytes_give_the_declared_shape_or_a_refusal():
    generator = random.Random(1)
    accepted = 0
    for _ in range(3000):
        dtype = generator.choice(["float32", "uint8", "bool", "string", "complex128"])
        shape = [generator.choice([-1, 0, 1, 2, 2**40]) for _ in range(generator.randrange(4))]
        try:
            array = array_from_bytes(dtype, shape, generator.randbytes(generator.choice([0, 1, 2, 4, 8, 16])))
        except TensorhelmError as error:
            assert error.code == "MALFORMED_MESSAGE"
        else:
            assert list(array.shape) == shape
            accepted += 1
    assert accepted > 100


def test_a_chunk_out_of_order_is_refused():
    blobs = Blobs()
    blobs.add(ChunkHeader(1, 0, 6), b"ab")
    with pytest.raises(TensorhelmError, match="out of order"):
        blobs.add(ChunkHeader(1, 4, 6), b"ef")

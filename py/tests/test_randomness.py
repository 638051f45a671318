from concurrent.futures import ThreadPoolExecutor

import keras
import numpy as np

from tensorhelm.graph.core.randomness import repeatable_construction


def test_a_seeded_layer_starts_the_same_whatever_another_thread_builds_meanwhile():
    def initial_values(meanwhile):
        with repeatable_construction(3, "dense"), ThreadPoolExecutor(1) as other:
            other.submit(meanwhile).result()
            return keras.initializers.GlorotUniform()([4, 4]).numpy()

    np.testing.assert_array_equal(initial_values(keras.initializers.HeNormal), initial_values(lambda: None))

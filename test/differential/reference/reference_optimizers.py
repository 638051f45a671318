"""Optimizers: tf-keras's, and the papers' updates on its base class where it has none."""

import numpy as np
import tensorflow as tf
from reference_objects import find, keras, keywords


class _Written(keras.optimizers.Optimizer):
    """`update` gets NumPy arrays and a weight's own state, and gives the new weight."""

    def __init__(self, learning_rate, epsilon, beta_1=0.9, beta_2=0.999, **options):
        super().__init__(name="written", **options)
        self._learning_rate = self._build_learning_rate(learning_rate)
        self.epsilon, self.beta_1, self.beta_2 = epsilon, beta_1, beta_2
        self.states = {}

    def update_step(self, gradient, variable):
        state = self.states.setdefault(id(variable), _State(variable))
        rate, count = float(self.learning_rate), int(self.iterations) + 1
        variable.assign(self.update(variable.numpy().astype(float), gradient.numpy(), state, rate, count))

    def moments(self, gradient, state, count):
        state.mean = self.beta_1 * state.mean + (1 - self.beta_1) * gradient
        state.square = self.beta_2 * state.square + (1 - self.beta_2) * gradient**2
        return state.mean / (1 - self.beta_1**count), np.sqrt(state.square / (1 - self.beta_2**count))


class _State:
    def __init__(self, variable):
        self.name, self.mean, self.square, self.fast = variable.name, 0.0, 0.0, None


class Lamb(_Written):
    def update(self, weight, gradient, state, rate, count):
        mean, deviation = self.moments(gradient, state, count)
        step = mean / (deviation + self.epsilon)
        norms = np.linalg.norm(weight), np.linalg.norm(step)
        return weight - rate * step * (norms[0] / norms[1] if all(norms) else 1)


class Muon(_Written):
    def __init__(self, momentum=0.95, nesterov=True, ns_steps=5, exclude_embeddings=True, adam_lr_ratio=1, **options):
        super().__init__(**{"weight_decay": 0.004, **options})
        self.momentum, self.nesterov, self.ns_steps = momentum, nesterov, ns_steps
        self.exclude_embeddings, self.adam_lr_ratio = exclude_embeddings, adam_lr_ratio

    def _uses_adam(self, name, shape):
        return len(shape) != 2 or (self.exclude_embeddings and "embeddings" in name)

    def _apply_weight_decay(self, variables):
        for variable in variables:
            decay = 0.004 if self._uses_adam(variable.name, variable.shape) else self.weight_decay
            variable.assign(variable * (1 - decay * self.learning_rate))

    def update(self, weight, gradient, state, rate, count):
        if self._uses_adam(state.name, weight.shape):
            mean, deviation = self.moments(gradient, state, count)
            # As in Keras's Adam, epsilon is added before the correction for bias.
            return weight - rate * self.adam_lr_ratio * mean / (deviation + self.epsilon / (1 - 0.999**count) ** 0.5)
        state.mean = self.momentum * state.mean + gradient.astype(float)
        step = gradient + self.momentum * state.mean if self.nesterov else state.mean
        # The Newton-Schulz iteration is this polynomial of the singular values.
        left, values, right = np.linalg.svd(step / (np.linalg.norm(step) + 1e-7), full_matrices=False)
        for _ in range(self.ns_steps):
            values = 3.4445 * values - 4.775 * values**3 + 2.0315 * values**5
        return weight - rate * 0.2 * max(weight.shape) ** 0.5 * (left * values) @ right


class ScheduleFreeAdamW(_Written):
    """The weight lies between a fast sequence, which takes the steps, and that sequence's running mean."""

    def __init__(self, warmup_steps=1, **options):
        super().__init__(**options)
        self.warmup_steps = warmup_steps

    def build(self, variables):
        super().build(variables)
        for variable in variables:
            self.states.setdefault(id(variable), _State(variable))
            if self.states[id(variable)].fast is None:
                self.states[id(variable)].fast = variable.numpy().astype(float)

    def update(self, weight, gradient, state, rate, count):
        _, deviation = self.moments(gradient, state, count)
        average = (weight - (1 - self.beta_1) * state.fast) / self.beta_1
        state.fast = state.fast - rate * min(1, count / self.warmup_steps) * gradient / (deviation + self.epsilon)
        average += (state.fast - average) / count
        return (1 - self.beta_1) * state.fast + self.beta_1 * average


_WRITTEN_HERE = {"optimizers.lamb": Lamb, "optimizers.muon": Muon, "optimizers.scheduleFreeAdamW": ScheduleFreeAdamW}


class Updater:
    def __init__(self, described):
        options = keywords(described["options"])
        self._every = options.pop("gradient_accumulation_steps", 1)
        # Scaling the loss and then unscaling its gradients must change nothing.
        options.pop("loss_scale_factor", None)
        self._optimizer = (_WRITTEN_HERE.get(described["kind"]) or find(described["kind"]))(
            **options, jit_compile=False
        )
        self._waiting = []

    def apply(self, gradients, variables):
        """The gradients are dense: tf-keras would clip a sparse one before it sums the rows of repeated ids."""
        self._waiting.append(gradients)
        if len(self._waiting) == self._every:
            means = [tf.add_n(each) / self._every for each in zip(*self._waiting, strict=True)]
            self._optimizer.apply_gradients(zip(means, variables, strict=True), skip_gradients_aggregation=True)
            self._waiting = []
            return
        for variable in variables:
            if variable.constraint:
                variable.assign(variable.constraint(variable))

"""Evaluates expressions with scikit-learn. Reads variables and expressions as JSON, and writes the results."""

import json
import sys

import numpy as np
from scipy import special, stats
from sklearn import metrics


def best(bounded, bound, sought):
    return sought[bounded >= bound].max()


variables, expressions = json.load(sys.stdin)
names = vars(metrics) | {"np": np, "special": special, "stats": stats, "best": best}
names |= {name: np.array(value) for name, value in variables.items()}
print(json.dumps({name: np.asarray(eval(code, names)).tolist() for name, code in expressions.items()}))

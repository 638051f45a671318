"""NaN and infinity never reach a weight: where they could, and the checks that stop them."""

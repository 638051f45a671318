"""Prints the test loss and the seconds of scikit-learn's default boosting on one table, as JSON.

Usage: python boost.py FOLDER ENTRY, where ENTRY is the table's JSON from index.json.
"""

import json
import sys
import time
from pathlib import Path
from typing import Any

import pandas as pd
from sklearn.ensemble import HistGradientBoostingClassifier, HistGradientBoostingRegressor
from sklearn.metrics import log_loss, root_mean_squared_error

MOST_CATEGORIES = 255


def boost(folder: Path, table: dict[str, Any]) -> dict[str, float]:
    start = time.perf_counter()
    train, test = (pd.read_csv(folder / f"{table['name']}.{part}.csv") for part in ("train", "test"))
    features = pd.concat([train, test], ignore_index=True).drop(columns=[table["label"], *table["unread"]])
    for name in table["dates"]:
        dates = pd.to_datetime(features[name], utc=True)
        features[name] = dates.astype("int64")
        for part in ("year", "month", "day", "dayofweek", "hour"):
            features[f"{name}_{part}"] = getattr(dates.dt, part)
    for name in features.select_dtypes(exclude=["number", "bool"]):
        common = features[name][: len(train)].value_counts().index[:MOST_CATEGORIES]
        features[name] = pd.Categorical(features[name].where(features[name].isin(common)), common)

    has_classes = table["task"] == "classes"
    model = (HistGradientBoostingClassifier if has_classes else HistGradientBoostingRegressor)(random_state=0)
    model.fit(features[: len(train)], train[table["label"]])
    seconds = time.perf_counter() - start
    given, labels = features[len(train) :], test[table["label"]]
    if has_classes:
        return {"loss": log_loss(labels, model.predict_proba(given), labels=model.classes_), "seconds": seconds}
    return {"loss": root_mean_squared_error(labels, model.predict(given)), "seconds": seconds}


if __name__ == "__main__":
    print(json.dumps(boost(Path(sys.argv[1]), json.loads(sys.argv[2]))))

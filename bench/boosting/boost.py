"""Prints the test loss and the seconds of scikit-learn's default boosting on one table, as JSON.

Usage: python boost.py FOLDER ENTRY, where ENTRY is the table's JSON from index.json or later.json.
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


def expert_split(train: Any, table: dict[str, Any]) -> Any:
    """Whether each row is among the latest fifth, or in a fifth of the groups."""
    if table["time"]:
        return train[table["time"]] >= sorted(train[table["time"]])[len(train) * 4 // 5]
    return train[table["group"]].isin(train[table["group"]].drop_duplicates().sample(frac=0.2, random_state=0))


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
    known, truths = features[: len(train)], train[table["label"]]
    if "time" in table:
        held = expert_split(train, table).to_numpy()
        model.set_params(early_stopping=True, max_iter=500)
        model.fit(known[~held], truths[~held], X_val=known[held], y_val=truths[held])
        model.set_params(early_stopping=False, max_iter=max(int(model.validation_score_.argmax()), 1))
    model.fit(known, truths)
    seconds = time.perf_counter() - start
    given, labels = features[len(train) :], test[table["label"]]
    if has_classes:
        return {"loss": log_loss(labels, model.predict_proba(given), labels=model.classes_), "seconds": seconds}
    return {"loss": root_mean_squared_error(labels, model.predict(given)), "seconds": seconds}


if __name__ == "__main__":
    print(json.dumps(boost(Path(sys.argv[1]), json.loads(sys.argv[2]))))

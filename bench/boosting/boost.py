"""Prints the test loss and the seconds of another library's boosting on one table, as JSON.

Usage: python boost.py FOLDER ENTRY LIBRARY, where ENTRY is the table's JSON from index.json or later.json.
"""

import json
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from catboost import CatBoostClassifier, CatBoostRegressor
from sklearn.ensemble import HistGradientBoostingClassifier, HistGradientBoostingRegressor
from sklearn.metrics import log_loss, root_mean_squared_error
from sklearn.model_selection import KFold, StratifiedKFold

MOST_CATEGORIES = 255


def expert_split(train: Any, table: dict[str, Any]) -> Any:
    """Whether each row is among the latest fifth, or in a fifth of the groups."""
    if table["time"]:
        return train[table["time"]] >= sorted(train[table["time"]])[len(train) * 4 // 5]
    return train[table["group"]].isin(train[table["group"]].drop_duplicates().sample(frac=0.2, random_state=0))


def scikit_learn(table: dict[str, Any], train: Any, features: Any) -> Any:
    """Its defaults. A table with a key stops early by it, and is then fitted on all rows."""
    for name in features.select_dtypes(exclude=["number", "bool"]):
        common = features[name][: len(train)].value_counts().index[:MOST_CATEGORIES]
        features[name] = pd.Categorical(features[name].where(features[name].isin(common)), common)
    has_classes = table["task"] == "classes"
    model = (HistGradientBoostingClassifier if has_classes else HistGradientBoostingRegressor)(random_state=0)
    known, given, truths = features[: len(train)], features[len(train) :], train[table["label"]]
    if "time" in table:
        held = expert_split(train, table).to_numpy()
        model.set_params(early_stopping=True, max_iter=500)
        model.fit(known[~held], truths[~held], X_val=known[held], y_val=truths[held])
        model.set_params(early_stopping=False, max_iter=max(int(model.validation_score_.argmax()), 1))
    model.fit(known, truths)
    return model.predict_proba(given) if has_classes else model.predict(given)


def catboost(table: dict[str, Any], train: Any, features: Any) -> Any:
    """The mean of five models with its defaults, each stopped early on the fold that it leaves out."""
    categories = list(features.select_dtypes(exclude=["number", "bool"]))
    features[categories] = features[categories].fillna("").astype(str)
    known, given, truths = features[: len(train)], features[len(train) :], train[table["label"]]
    has_classes = table["task"] == "classes"
    options = {"cat_features": categories, "early_stopping_rounds": 50, "verbose": False, "allow_writing_files": False}
    if has_classes:
        options["class_names"] = sorted(truths.unique().tolist())
    results = []
    for kept, held in (StratifiedKFold if has_classes else KFold)(5, shuffle=True, random_state=0).split(known, truths):
        model = (CatBoostClassifier if has_classes else CatBoostRegressor)(**options)
        model.fit(known.iloc[kept], truths.iloc[kept], eval_set=(known.iloc[held], truths.iloc[held]))
        results.append(model.predict_proba(given) if has_classes else model.predict(given))
    return np.mean(results, axis=0)


def boost(folder: Path, table: dict[str, Any], library: str) -> dict[str, float]:
    start = time.perf_counter()
    train, test = (pd.read_csv(folder / f"{table['name']}.{part}.csv") for part in ("train", "test"))
    features = pd.concat([train, test], ignore_index=True).drop(columns=[table["label"], *table["unread"]])
    for name in table["dates"]:
        dates = pd.to_datetime(features[name], utc=True)
        features[name] = dates.astype("int64")
        for part in ("year", "month", "day", "dayofweek", "hour"):
            features[f"{name}_{part}"] = getattr(dates.dt, part)
    results = {"scikit-learn": scikit_learn, "CatBoost": catboost}[library](table, train, features)
    seconds = time.perf_counter() - start
    labels = test[table["label"]]
    if table["task"] == "classes":
        return {"loss": log_loss(labels, results, labels=sorted(train[table["label"]].unique())), "seconds": seconds}
    return {"loss": root_mean_squared_error(labels, results), "seconds": seconds}


if __name__ == "__main__":
    print(json.dumps(boost(Path(sys.argv[1]), json.loads(sys.argv[2]), sys.argv[3])))

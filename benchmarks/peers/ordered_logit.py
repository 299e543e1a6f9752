#!/usr/bin/env python3
"""Fits an ordered logit with a home term by SciPy, and prints its log loss on unseen games as JSON.

Usage: ordered_logit.py TEAMS GAMES.csv UNSEEN.csv. Rows are `home,away,result` under a header, with teams numbered from 0, and a
result of 1, 0 or -1 for the home side. The penalty on the strengths is chosen by cross-validation on GAMES.
"""
import json
import sys

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit
from sklearn.model_selection import KFold

PENALTIES = 2.0 ** np.arange(-5, 3)
teams = int(sys.argv[1])


def loss(model, games, penalty=0.0):
    """With its gradient. A model is the strengths, the home term, and the log of the margin within which a game is drawn."""
    home, away, result = games.T
    strengths, margin = model[:teams], np.exp(model[-1])
    lead = strengths[home] - strengths[away] + model[-2]
    upper = expit(np.choose(result + 1, [-margin, margin, np.inf]) - lead)
    lower = expit(np.choose(result + 1, [-np.inf, -margin, margin]) - lead)
    chance = np.maximum(upper - lower, 1e-300)
    by_upper, by_lower = -upper * (1 - upper) / chance, lower * (1 - lower) / chance
    by_lead = -by_upper - by_lower
    by_margin = np.where(result < 0, -by_upper, by_upper) + np.where(result > 0, by_lower, -by_lower)
    by_strength = np.bincount(home, by_lead, teams) - np.bincount(away, by_lead, teams) + penalty * strengths
    return -np.log(chance).sum() + penalty * strengths @ strengths / 2, np.r_[by_strength, by_lead.sum(), margin * by_margin.sum()]


def fit(games, penalty):
    found = minimize(loss, np.zeros(teams + 2), (games, penalty), jac=True, method="L-BFGS-B")
    assert found.success, found.message
    return found.x


def cross_validated(games, penalty):
    folds = KFold(5, shuffle=True, random_state=0).split(games)
    return sum(loss(fit(games[seen], penalty), games[hidden])[0] for seen, hidden in folds)


known, unseen = (np.loadtxt(path, delimiter=",", skiprows=1, dtype=np.int32) for path in sys.argv[2:4])
best = min(PENALTIES, key=lambda penalty: cross_validated(known, penalty))
print(json.dumps({"logLoss": loss(fit(known, best), unseen)[0] / len(unseen), "penalty": best}))

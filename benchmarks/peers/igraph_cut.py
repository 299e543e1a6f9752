#!/usr/bin/env python3
"""Prints, as JSON, how many edges igraph's heuristic cuts, and the seconds of that call alone.

Usage: igraph_cut.py EDGES.csv, which has a header and `source,target` rows with nodes numbered from 0.
"""
import json
import sys
import time

import igraph

with open(sys.argv[1], encoding="utf-8") as rows:
    next(rows)
    graph = igraph.Graph([tuple(map(int, row.split(","))) for row in rows], directed=True)
started = time.perf_counter()
cut = graph.feedback_arc_set(method="eades")
print(json.dumps({"seconds": time.perf_counter() - started, "cut": len(cut)}))

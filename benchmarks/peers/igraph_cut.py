"""Prints how many edges igraph's heuristic cuts, and the CPU seconds of that call alone.

Standard input has an edge a line: two node numbers, counted from 0.
"""

import sys
import time

import igraph

graph = igraph.Graph([tuple(map(int, line.split())) for line in sys.stdin], directed=True)
start = time.process_time()
cut = graph.feedback_arc_set(method="eades")
print(len(cut), time.process_time() - start)

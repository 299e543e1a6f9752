#!/usr/bin/env python3
"""The fastest solvers we know of in Python for levels and phases. Needs NumPy and SciPy, PyAMG for
`multigrid`, and scikit-sparse 0.5 for `cholmod`.

Usage: solver_peers.py jacobi|multigrid|cholmod|arpack|arpack-whole EDGES.csv

EDGES.csv is one weak component: a header, and `source,target[,weight]` rows with nodes numbered from 0. Each line on
standard input asks for one run, so that the caller can take turns with it. A run prints one JSON object: its seconds,
and a figure to check against. Reading the file is not counted.
"""
import json
import sys
import time

import numpy as np
import scipy.sparse as sp
from scipy.sparse.linalg import cg, eigsh

TOLERANCE = 1e-10
G = 1 / 4


def read(path):
    source, target, *more = np.loadtxt(path, delimiter=",", skiprows=1, unpack=True)
    weight = more[0] if more else np.ones(len(source))
    size = int(max(source.max(), target.max())) + 1
    return sp.csr_matrix((weight, (source.astype(np.int32), target.astype(np.int32))), shape=(size, size))


def levels_system(A):
    out, into = np.asarray(A.sum(1)).ravel(), np.asarray(A.sum(0)).ravel()
    return (sp.diags(out + into) - A - A.T).tocsr(), into - out


def incoherence(A, h, failure):
    if failure:
        sys.exit("The solver did not converge, and so is no baseline.")
    E = A.tocoo()
    return float(np.average((h[E.col] - h[E.row] - 1) ** 2, weights=E.data))


def jacobi(A):
    """Levels by conjugate gradients, scaled by the diagonal."""

    def run():
        laplacian, imbalance = levels_system(A)
        return incoherence(A, *cg(laplacian, imbalance, M=sp.diags(1 / laplacian.diagonal()), rtol=TOLERANCE))

    return run


def multigrid(A):
    """Levels by conjugate gradients with classical multigrid, which on a grid beats PyAMG's smoothed aggregation.

    The last node is held at 0, since rounding can make the whole Laplacian seem indefinite.
    """
    import pyamg

    def run():
        laplacian, imbalance = levels_system(A)
        solver = pyamg.ruge_stuben_solver(laplacian[:-1, :-1])
        h, failure = solver.solve(imbalance[:-1], tol=TOLERANCE, accel="cg", return_info=True)
        return incoherence(A, np.append(h, 0), failure)

    return run


def cholmod(A):
    """Levels by CHOLMOD's exact factor, with the last node held at 0. It fills in, unless the network is a mesh."""
    from sksparse.cholmod import cho_factor

    def run():
        laplacian, imbalance = levels_system(A)
        factor = cho_factor(sp.csc_array(laplacian[:-1, :-1]))
        return incoherence(A, np.append(factor.solve(imbalance[:-1]), 0), False)

    return run


def arpack(A):
    """The regularised eigenvalue of an unweighted network. The matrix is built beforehand, and not timed."""
    both = A.multiply(A.T)
    one_way = (A - both) * (np.exp(-2j * np.pi * G) / 2)
    degree = (np.asarray(A.sum(1)).ravel() + np.asarray(A.sum(0)).ravel()) / 2
    scale = sp.diags(1 / np.sqrt(degree + degree.mean()))
    matrix = (scale @ (both + one_way + one_way.conj().T) @ scale).tocsr()
    start = np.random.default_rng(0).normal(size=len(degree)) + 0j
    return lambda: 1 - float(eigsh(matrix, k=1, which="LA", tol=TOLERANCE, v0=start)[0][0])


PEERS = {"jacobi": jacobi, "multigrid": multigrid, "cholmod": cholmod, "arpack": arpack,
         "arpack-whole": lambda A: lambda: arpack(A)()}

if __name__ == "__main__":
    if len(sys.argv) != 3 or sys.argv[1] not in PEERS:
        sys.exit(__doc__)
    job = PEERS[sys.argv[1]](read(sys.argv[2]))
    for _ in sys.stdin:
        started = time.perf_counter()
        figure = job()
        print(json.dumps({"seconds": time.perf_counter() - started, "figure": figure}), flush=True)

"""The matrix product beside the sgemm of SciPy's BLAS, on the shapes that whitening 51 channels uses, on one thread."""

import ctypes
import statistics
import time

import numpy as np
from native import library, pointer
from scipy.linalg import cython_blas

# Rows, depth and columns: three of CholeskyFactor.solve and one of SpectralFilter. OpenBLAS, like Quell, keeps
# products this small on one thread.
SHAPES = [(36, 175, 32), (36, 32, 32), (36, 32, 192), (102, 51, 32)]
ROUNDS, CALLS = 2, 100_000
# A shared processor slows for seconds at a time, so the two sides take turns.
TURNS = 3


def sgemm():
    """The address of the BLAS's routine."""
    capsule, python = ctypes.py_object(cython_blas.__pyx_capi__["sgemm"]), ctypes.pythonapi
    python.PyCapsule_GetName.restype = ctypes.c_char_p
    python.PyCapsule_GetPointer.restype = ctypes.c_void_p
    return ctypes.c_void_p(python.PyCapsule_GetPointer(capsule, python.PyCapsule_GetName(capsule)))


def time_blas(loop, rows, depth, columns):
    random = np.random.default_rng(1)
    a, b, c = (random.standard_normal(shape, np.float32) for shape in ((rows, depth), (depth, columns), (rows, columns)))
    rounds = []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        loop.repeat(sgemm(), CALLS, rows, depth, columns, pointer(a), pointer(b), pointer(c))
        rounds.append((time.perf_counter() - start) / CALLS)
    return statistics.median(rounds)


def run(bench):
    loop = library("sgemm.c")
    for shape in SHAPES:
        name = "x".join(map(str, shape))
        turns = [(*bench.jmh("product", ROUNDS, shape=name), time_blas(loop, *shape)) for _ in range(TURNS)]
        ours, theirs = map(statistics.median, zip(*turns))
        operations = 2e-9 * np.prod(shape)
        print(f"  {name:12}Quell {operations / ours:6.1f} GFLOP/s, sgemm {operations / theirs:6.1f}")
        bench.target(f"product {name}, share of sgemm's speed", theirs / ours, at_least=0.7)

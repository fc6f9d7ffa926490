"""Prints the median seconds that mpmath's secant method takes on sin(x)^2 - x^2 + 1."""
import statistics
import sys
import time

import mpmath


def f(x: mpmath.mpf) -> mpmath.mpf:
    return mpmath.sin(x) ** 2 - x**2 + 1


def seconds_to_solve() -> float:
    start = time.perf_counter()
    mpmath.findroot(f, (1, 3), solver="secant", maxsteps=200)
    return time.perf_counter() - start


def main() -> None:
    if mpmath.libmp.BACKEND != "gmpy":
        sys.exit("mpmath is not using gmpy2")
    mpmath.mp.dps = int(sys.argv[1])
    print(statistics.median(seconds_to_solve() for _ in range(int(sys.argv[2]))))


if __name__ == "__main__":
    main()

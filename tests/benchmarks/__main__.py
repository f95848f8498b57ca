"""`python -m tests.benchmarks [NAME ...]` runs each bench_NAME.py. Its `run()` yields Figures."""

import importlib
import sys
from pathlib import Path

names = sys.argv[1:] or sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))
missed = 0
for name in names:
    print(f"\n{name}")
    for figure in importlib.import_module(f"tests.benchmarks.bench_{name}").run():
        print(f"  {figure}", flush=True)
        missed += not figure.met
sys.exit(1 if missed else 0)

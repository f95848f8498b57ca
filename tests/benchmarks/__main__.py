"""`python -m tests.benchmarks [NAME ...]` runs each bench_NAME.py. Its `run()` yields Figures."""

import importlib
import subprocess
import sys
from pathlib import Path

names = sys.argv[1:] or sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))
if len(names) > 1:
    # A process for each, since a child's peak memory starts from that of its parent.
    sys.exit(max(subprocess.call([sys.executable, "-m", "tests.benchmarks", name]) != 0 for name in names))
print(f"\n{names[0]}")
missed = 0
for figure in importlib.import_module(f"tests.benchmarks.bench_{names[0]}").run():
    print(f"  {figure}", flush=True)
    missed += not figure.met
sys.exit(1 if missed else 0)

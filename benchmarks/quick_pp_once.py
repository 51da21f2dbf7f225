"""One run of quick_pp's default multimineral solver for `speed.py`, in quick_pp's own environment."""

import json
import sys
import time

import numpy as np
from quick_pp.lithology.multi_mineral import MultiMineral

if __name__ == "__main__":
    logs = dict(np.load(sys.argv[1]))
    start = time.perf_counter()
    MultiMineral().estimate_lithology(
        gr=logs["gamma"], nphi=logs["neutron"] / 100, rhob=logs["density"], pef=logs["pe"], dtc=logs["dt"] * 0.3048
    )
    print(json.dumps({"seconds": time.perf_counter() - start}))

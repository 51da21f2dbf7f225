"""The zone table summed again, a row at a time, as `docs/interpreter/zones.md` defines it.

It shares no arithmetic with the table's own code, so their agreement is a real check.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import fsum, inf, isnan, nan
from typing import NamedTuple

import numpy as np

from ..engine.well_run import WellRun
from ..explain.tables import Columns
from ..explain.tables.zones import zones_of
from ..facts.assembly.depths import reach_of, step_of
from ..facts.errors import Both
from ..facts.logs import Logs
from ..facts.zoning.survey import Survey

_Stretch = tuple[int, float, float]
"""A row, and the top and base of what it stands for."""


class _Verdict(NamedTuple):
    reservoir: str
    pay: str
    pay_low: str
    pay_high: str
    porosity: float
    water_saturation: float

    @property
    def is_net(self) -> bool:
        return "yes" in (self.reservoir, self.pay)

    @property
    def hydrocarbon(self) -> float:
        return self.porosity * (100 - self.water_saturation) / 10_000


_Slab = tuple[float, _Verdict]
"""A thickness, and what it holds."""


def miscounts(run: WellRun, rows: Columns, zones: Columns) -> Iterator[Both]:
    """Each cell of `zones` that the table of samples, or of layers where there are none, does not add up to."""
    blank = _Verdict("", "", "", "", nan, nan)._asdict()
    columns = (rows[name].tolist() if name in rows else [gap] * len(run.logs) for name, gap in blank.items())
    verdicts = [*map(_Verdict, *columns)]
    edges = [(zone.top, zone.base) for zone in zones_of(run)]
    stretches = (_of_layers if run.logs.are_layers else _of_samples)(run.logs, edges)
    for at, ((top, base), own) in enumerate(zip(edges, stretches, strict=True)):
        sums = _sums(base - top, [(lower - upper, verdicts[row]) for row, upper, lower in own])
        if run.well.survey:
            upright = _sums(nan, _upright(run.well.survey, own, verdicts))
            sums |= {f"{name}_vertical": upright[name] for name in ("net", "pay", "hydrocarbon_column")}
        for name, due in sums.items():
            stated, last_digit = float(zones[name][at]), 0.01 if name.endswith(("porosity", "saturation")) else 0.001
            # The table leaves empty what no row has a verdict on.
            if not ((isnan(due) or due == 0) if isnan(stated) else abs(stated - due) <= 2 * last_digit):
                zone = zones["zone_name"][at]
                yield Both(
                    f"in the zone {zone!r}, {name} is {stated:g} in the table and {due:.6g} when summed again",
                    f"в зоне «{zone}» {name} — {stated:g} в таблице и {due:.6g} при повторном суммировании",
                )


def _sums(gross: float, slabs: Sequence[_Slab]) -> dict[str, float]:
    net = [(h, rock) for h, rock in slabs if rock.is_net]
    pay = [(h, rock) for h, rock in net if rock.pay == "yes"]
    return {
        "gross": gross,
        "net": fsum(h for h, _ in net),
        "pay": fsum(h for h, _ in pay),
        "net_to_gross": fsum(h for h, _ in net) / gross if gross else nan,
        "hydrocarbon_column": fsum(h * rock.hydrocarbon for h, rock in pay if not isnan(rock.hydrocarbon)),
        "pay_low": fsum(h for h, rock in pay if rock.pay_low == "yes"),
        "pay_high": fsum(h for h, rock in slabs if "yes" in (rock.pay, rock.pay_high)),
        "net_unknown": gross - fsum(h for h, rock in slabs if rock.reservoir),
        "pay_unknown": fsum(h for h, rock in net if not rock.pay or (rock.pay == "yes" and isnan(rock.hydrocarbon))),
        **_means(pay if any(h for h, _ in pay) else net),
        **{f"net_{name}": mean for name, mean in _means(net).items()},
    }


def _means(slabs: Sequence[_Slab]) -> dict[str, float]:
    return {
        "porosity": _mean((h, rock.porosity) for h, rock in slabs),
        "water_saturation": _mean((h * rock.porosity, rock.water_saturation) for h, rock in slabs),
    }


def _mean(weighted: Iterable[tuple[float, float]]) -> float:
    known = [(weight, value) for weight, value in weighted if not isnan(weight * value)]
    total = fsum(weight for weight, _ in known)
    return fsum(weight * value for weight, value in known) / total if total > 0 else nan


def _upright(survey: Survey, stretches: Sequence[_Stretch], verdicts: Sequence[_Verdict]) -> list[_Slab]:
    ends = survey.tvd_at(np.array([edge for _, *edges in stretches for edge in edges])).tolist()
    return [(abs(ends[2 * at + 1] - ends[2 * at]), verdicts[row]) for at, (row, _, _) in enumerate(stretches)]


def _of_samples(logs: Logs, zones: Iterable[tuple[float, float]]) -> Iterator[list[_Stretch]]:
    """Samples meet half way, or at a zone's edge. Beside a gap in the depths, one stands for half a step."""
    depth, half = logs.depth.tolist(), (step_of(logs.depth) or 1.0) / 2
    widest = max(reach_of(logs.depth, logs.depth_unit), 3 * half)

    def reach(row: int, way: int, own: range) -> float:
        apart = abs(depth[row + way] - depth[row]) if 0 <= row + way < len(depth) else inf
        return half if apart > widest else apart / 2 if row + way in own else apart

    for top, base in zones:
        own = range(bisect_left(depth, top), len(depth) if base == depth[-1] else bisect_left(depth, base))
        yield [(r, max(top, depth[r] - reach(r, -1, own)), min(base, depth[r] + reach(r, 1, own))) for r in own]


def _of_layers(logs: Logs, zones: Iterable[tuple[float, float]]) -> Iterator[list[_Stretch]]:
    """Of layers that overlap, the one that starts deeper counts; of those that start together, the thinner."""
    tops, bases = logs.top.tolist(), logs.base.tolist()
    edges = sorted({*tops, *bases})
    owners: dict[tuple[float, float], int] = {}
    for row in sorted(range(len(tops)), key=lambda row: (tops[row], -bases[row])):
        owners |= dict.fromkeys(
            pairwise(edges[bisect_left(edges, tops[row]) : bisect_left(edges, bases[row]) + 1]), row
        )
    for top, base in zones:
        cut = ((row, max(top, upper), min(base, lower)) for (upper, lower), row in owners.items())
        yield [(row, upper, lower) for row, upper, lower in cut if upper < lower]

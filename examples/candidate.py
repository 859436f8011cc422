"""A solver in Python that answers minlot's line protocol. Check it with:

    ./minlot verify --candidate 'python3 examples/candidate.py'

It tracks the total supply so far. When that falls short, it makes a minimum lot,
or a larger one that runs out exactly at the end of some period.
"""

import json
import sys
from itertools import accumulate

LONGEST = 40


def solve(instance):
    demand = instance["demand"]
    if len(demand) > LONGEST:
        return {"unsupported": f"it takes at most {LONGEST} periods"}
    min_lot = instance["minLot"]
    setup = instance.get("setupCost", 0)
    rates = instance.get("holdingCost", 1)
    if not isinstance(rates, list):
        rates = [rates] * len(demand)
    totals = list(accumulate(demand))

    best = {instance.get("openingStock", 0): (0, [])}  # supply: (cost, lots)
    for needed, rate in zip(totals, rates):
        reached = {}
        for supply, (cost, lots) in best.items():
            choices = [0] if supply >= needed else {max(min_lot, t - supply) for t in totals if t >= needed}
            for lot in choices:
                total = cost + (setup if lot else 0) + rate * (supply + lot - needed)
                if supply + lot not in reached or total < reached[supply + lot][0]:
                    reached[supply + lot] = (total, lots + [lot])
        best = reached

    ends = [plan for supply, plan in best.items() if supply == totals[-1] or instance.get("closing") == "free"]
    if not ends:
        return {"infeasible": True}
    cost, lots = min(ends)
    return {"production": lots, "cost": cost}


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(solve(json.loads(line))), flush=True)

"""An adapter round a function that knows nothing of minlot. Put your own in its place, and run:

    minlot verify --candidate 'python3 adapter.py'
"""

import json
import sys


def wagner_whitin(demand, setup, holding):
    """Returns the cheapest lots, each of which covers a run of whole periods."""
    best = [(0, [])]  # for each number of periods: (cost, lots)
    for end in range(1, len(demand) + 1):
        lot, held, plans = 0, 0, []
        for start in reversed(range(end)):
            held += holding * lot
            lot += demand[start]
            plans.append((best[start][0] + held + (setup if lot else 0), start, lot))
        cost, start, lot = min(plans)
        best.append((cost, best[start][1] + [lot] + [0] * (end - start - 1)))
    return best[-1][1]


for line in sys.stdin:
    instance = json.loads(line)
    demand, setup, holding = instance.pop("demand"), instance.pop("setupCost", 0), instance.pop("holdingCost", 1)
    # minLot is always sent, and any other field only where it matters.
    if instance != {"minLot": 0} or isinstance(holding, list) or isinstance(setup, list):
        answer = {"unsupported": "it takes one setup cost, one holding cost and no other term"}
    else:
        answer = {"production": wagner_whitin(demand, setup, holding)}
    print(json.dumps(answer), flush=True)

"""Plain Gale-Shapley with capacities, from JSON to CSV: gale_shapley.py MARKET RESULT."""

import csv
import gc
import heapq
import json
import sys


def solve(applicants, programmes, capacities):
    ranks = {
        programme: {name: rank for rank, name in enumerate(names)}
        for programme, names in programmes.items()
    }
    held = {programme: [] for programme in programmes}
    remaining = {name: iter(choices) for name, choices in applicants.items()}
    free = list(applicants)
    while free:
        name = free.pop()
        for programme in remaining[name]:
            rank = ranks[programme].get(name)
            if rank is None:
                continue
            heap = held[programme]
            if len(heap) < capacities.get(programme, 1):
                heapq.heappush(heap, (-rank, name))
                break
            if heap and rank < -heap[0][0]:
                free.append(heapq.heapreplace(heap, (-rank, name))[1])
                break
    return {name: programme for programme, heap in held.items() for _, name in heap}


def main(market_path, result_path):
    gc.disable()
    with open(market_path, encoding="utf-8") as file:
        market = json.load(file)
    partners = solve(market["left"], market["right"], market.get("capacities", {}))
    with open(result_path, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["name", "partner"])
        writer.writerows((name, partners.get(name, "")) for name in market["left"])


if __name__ == "__main__":
    main(*sys.argv[1:])

"""Verifies a location result from the instance alone. It shares no logic with the methods."""

import math

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csgraph, csr_array

from boundwalk.solvers.algorithms.decisions import Decisions
from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.checking.verification import Checked
from boundwalk.solvers.errors import require
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.location.result import BottleneckLink, ConflictEntry, LocationResult
from boundwalk.solvers.wording import count, number

# A conflict that takes longer to refute than this many distance look-ups is reported as unverified.
_MOST_LOOKUPS = 50_000_000
# The overhead of one NumPy call, counted in look-ups.
_LOOKUPS_PER_CALL = 5_000
# The most limits among unplaceable facilities that the checker searches under.
_MOST_LIMITS = 500


def check(instance: LocationInstance, result: LocationResult, precision: Precision) -> Checked:
    certificate = result.certificate
    decisions: Decisions[tuple[str, str]] = Decisions.from_certificate(certificate)
    if "conflict" in certificate or "gap" in certificate:
        _require_stated(decisions, certificate["conflict"])
        refute = _check_chain if "gap" in certificate else _check_conflict
        return Checked.infeasibility(refute(instance, certificate["conflict"]))
    if "unplaceable" in certificate:
        return Checked.infeasibility(_check_unplaceable(instance, certificate["unplaceable"], decisions))
    if result.solution is None:
        return Checked([])
    placement = result.solution["placement"]
    checks = _check_placement(instance, result, placement, precision)
    return Checked(checks + _check_decisions(decisions, placement))


def _check_decisions(decisions: Decisions[tuple[str, str]], placement: dict[str, str]) -> list[str]:
    decisions.check(placement.items(), "position")
    return ["Every forced position is used, and no forbidden one."] if decisions else []


def _require_stated(decisions: Decisions[tuple[str, str]], conflict: list[ConflictEntry]) -> None:
    for entry in conflict:
        if "decision" in entry:
            stated = decisions.forced if entry["decision"] == "force" else decisions.forbidden
            require(
                (entry["facility"], entry["vertex"]) in stated,
                "The conflict holds a decision that was not made.",
            )


def _distances_from(network: Network, sources: ArrayLike) -> np.ndarray:
    distinct, position = np.unique(sources, return_inverse=True)
    if not isinstance(network, TableNetwork):
        graph = _graph_of_edges(network)
    elif network.table.values is not None:
        graph = csgraph.csgraph_from_dense(
            network.precision.in_units(network.table.values), null_value=np.inf
        )
    else:
        # No detour between two points is shorter than the direct way.
        return np.array([network.lengths(source) for source in distinct])[position]
    return network.precision.from_units(csgraph.dijkstra(graph, indices=distinct)[position])


def _graph_of_edges(network: Network) -> csr_array:
    """Parallel edges stay separate entries of the matrix, so Dijkstra's algorithm sees each."""
    size = len(network.vertices)
    tails, heads = np.concatenate([network.ends, network.ends[:, ::-1]]).T
    order = np.argsort(tails)
    starts = np.searchsorted(tails[order], np.arange(size + 1)).astype(np.int32)
    units = np.tile(network.precision.in_units(network.weights), 2)
    return csr_array((units[order], heads[order].astype(np.int32), starts), (size, size))


def _check_placement(
    instance: LocationInstance, result: LocationResult, placement: dict[str, str], precision: Precision
) -> list[str]:
    index = instance.network.index
    require(set(placement) == set(instance.facilities), "The placement does not list each facility once.")
    require(all(vertex in index for vertex in placement.values()), "A facility is not on a vertex.")
    sites = [index[placement[facility]] for facility in instance.facilities]
    to_vertices = _distances_from(instance.network, sites).T
    between = to_vertices[sites]
    lengths = instance.length_precision if precision.step else precision
    require(
        (lengths.narrow(to_vertices) <= instance.vertex_limits).all(), "A facility is too far from a vertex."
    )
    require((lengths.narrow(between) <= instance.facility_limits).all(), "Two facilities are too far apart.")
    cost = max((instance.vertex_weights * to_vertices).max(), (instance.facility_weights * between).max())
    cost = precision.snap(cost)
    require(
        precision.equal(cost, result.objective or 0), f"The placement costs {cost}, not {result.objective}."
    )
    require(
        precision.at_most(result.lower_bound or 0, cost), "The lower bound is above the placement's cost."
    )
    checks = [
        "Every facility stands on a vertex, and every distance limit is kept.",
        f"By distances computed afresh, the costliest link costs {number(cost)}.",
    ]
    links = result.certificate.get("bottleneck", [])
    for link in links:
        _check_link(instance, placement, link, cost, precision)
    if links:
        checks.append(f"The bottleneck is confirmed: {count(len(links), 'path')} of exactly that cost.")
    return checks


def _check_link(
    instance: LocationInstance,
    placement: dict[str, str],
    link: BottleneckLink,
    cost: float,
    precision: Precision,
) -> None:
    network, facility = instance.network, instance.facilities.index(link["facility"])
    if "other" in link:
        end = placement[link["other"]]
        weight = instance.facility_weights[instance.facilities.index(link["other"]), facility]
    else:
        end = link["vertex"]
        weight = instance.vertex_weights[network.index[end], facility]
    stops = [network.index[name] for name in link["path"]]
    hops = [sorted(stops[place : place + 2]) for place in range(len(stops) - 1)]
    require(
        hops == np.sort(network.ends_of(link["edges"])).tolist(), "A bottleneck's edges are not its path."
    )
    ends = (link["path"][0], link["path"][-1])
    require(ends == (placement[link["facility"]], end), "A bottleneck's path does not join its ends.")
    length = network.total(link["edges"])
    require(precision.equal(precision.snap(weight * length), cost), "A bottleneck has another cost.")


def _check_chain(instance: LocationInstance, chain: list[ConflictEntry]) -> list[str]:
    """Follow the limits from one vertex to another. A forced facility is at distance 0 from its vertex."""
    first, *middle, last = chain
    index, column = instance.network.index, instance.facilities.index
    facility, limits = first["facility"], []
    for entry in middle:
        require(entry["facility"] == facility, "The chain of limits is broken.")
        limits.append(instance.facility_limits[column(facility), column(entry["other"])])
        facility = entry["other"]
    require(last["facility"] == facility, "The chain of limits is broken.")
    for end in (first, last):
        require(end.get("decision") != "forbid", "A chain of limits ends at a forbidden position.")
        if end.get("decision") != "force":
            limits.append(instance.vertex_limits[index[end["vertex"]], column(end["facility"])])
    allowed = Precision.of(np.array(limits)).snap(math.fsum(limits))
    distance = _distances_from(instance.network, [index[first["vertex"]]])[0, index[last["vertex"]]]
    require(allowed < distance, "The chain of limits is long enough.")
    return [f"The chain of limits spans {number(allowed)}, and its ends are {number(distance)} apart."]


def _check_unplaceable(
    instance: LocationInstance, facilities: list[str], decisions: Decisions[tuple[str, str]]
) -> list[str]:
    """Take all the limits and decisions of some facilities as a conflict."""
    columns = [instance.facilities.index(name) for name in facilities]
    to_vertices = np.isfinite(instance.vertex_limits[:, columns])
    mutual = np.triu(np.isfinite(instance.facility_limits[np.ix_(columns, columns)]))
    if to_vertices.sum() + mutual.sum() > _MOST_LIMITS or _is_too_large(instance.network):
        return []
    vertices = instance.network.vertices
    conflict: list[ConflictEntry] = [
        {"facility": facilities[j], "vertex": vertices[i]} for i, j in np.argwhere(to_vertices)
    ]
    conflict += [{"facility": facilities[j], "other": facilities[k]} for j, k in np.argwhere(mutual)]
    conflict += [{"facility": name, "vertex": at, "decision": "force"} for name, at in decisions.forced]
    conflict += [{"facility": name, "vertex": at, "decision": "forbid"} for name, at in decisions.forbidden]
    return _check_conflict(instance, conflict)


def _is_too_large(network: Network) -> bool:
    """Tell whether the distances between all vertices would take too long."""
    return len(network.vertices) * (network.edge_count + 10 * len(network.vertices)) > _MOST_LOOKUPS


def _check_conflict(instance: LocationInstance, conflict: list[ConflictEntry]) -> list[str]:
    """Search all placements of the conflict's facilities under its limits alone."""
    require(conflict, "The conflict is empty, so a placement keeps it.")
    network, column = instance.network, instance.facilities.index
    widen = instance.length_precision.widen
    everywhere = np.arange(len(network.vertices))
    sites = {
        name: everywhere
        for entry in conflict
        for name in (entry["facility"], entry.get("other"))
        if name is not None
    }
    distance_limits = []
    for entry in conflict:
        name = entry["facility"]
        if "other" in entry:
            limit = widen(instance.facility_limits[column(name), column(entry["other"])])
            distance_limits += [(name, entry["other"], limit), (entry["other"], name, limit)]
            continue
        vertex = network.index[entry["vertex"]]
        if "decision" in entry:
            allowed = (everywhere == vertex) == (entry["decision"] == "force")
        else:
            limit = widen(instance.vertex_limits[vertex, column(name)])
            allowed = _distances_from(network, [vertex])[0] <= limit
        sites[name] = sites[name][allowed[sites[name]]]
    exists = _placement_exists(network, sites, distance_limits)
    require(not exists, "A placement keeps all the limits of the conflict.")
    if exists is None:
        return []
    return [f"A separate search found no placement under the conflict's {count(len(conflict), 'condition')}."]


def _placement_exists(
    network: Network, sites: dict[str, np.ndarray], distance_limits: list[tuple[str, str, float]]
) -> bool | None:
    """Tell whether the facilities fit on their sites within the limits. None means it took too long."""
    if not all(map(len, sites.values())):
        return False
    if _is_too_large(network):
        return None
    distances = _distances_from(network, np.arange(len(network.vertices)))
    pending, lookups = [sites], 0
    while pending and lookups < _MOST_LOOKUPS:
        sites = pending.pop()
        before = sum(map(len, sites.values()))
        for name, other, limit in distance_limits:
            near = distances[np.ix_(sites[name], sites[other])] <= limit
            sites[name] = sites[name][near.any(axis=1)]
            lookups += near.size + _LOOKUPS_PER_CALL
        sizes = {name: len(vertices) for name, vertices in sites.items()}
        widest = max(sizes, key=sizes.__getitem__)
        if min(sizes.values()) == 0:
            continue
        if sum(sizes.values()) < before:
            pending.append(sites)
        elif sizes[widest] == 1:
            return True
        else:
            pending += [sites | {widest: half} for half in np.array_split(sites[widest], 2)]
    return None if pending else False

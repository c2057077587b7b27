"""The names that a lesson's `facts` may use. They are worked out from the sample and its events alone."""

from types import SimpleNamespace

import networkx as nx

from boundwalk.components.lessons.script import find_step


def vocabulary(recording, paragraph):
    """`now` is the paragraph's event and `then` the one after its question, each with its data and bounds."""
    instance, events = recording.instance, recording.events
    past = events[: find_step(events, paragraph.at) + 1]

    def event(kind, **wanted):
        found = events[find_step(events, {"kind": kind, **wanted})]
        return SimpleNamespace(**found.data | {"lower": found.lower, "upper": found.upper})

    def count(kind, **data):
        return sum(own.kind == kind and data.items() <= own.data.items() for own in events)

    names = {"instance": instance, "event": event, "count": count, "now": event(**paragraph.at)}
    if paragraph.question and paragraph.question.then:
        names["then"] = event(**paragraph.question.then)
    own = {"location": _location, "design": _design, "assignment": _assignment, "center": _roads}
    return names | own[instance.problem](instance, past)


def _roads(instance, past):
    content = instance.to_dict()
    graph = nx.Graph((edge["u"], edge["v"], {"weight": edge["weight"]}) for edge in content["edges"])
    vertices = [vertex["id"] for vertex in content["vertices"]]
    return {
        "network": SimpleNamespace(vertices=vertices),
        "vertices": len(vertices),
        "names": lambda indices: {vertices[index] for index in indices},
        "distance": lambda start, end: nx.dijkstra_path_length(graph, start, end),
    }


def _location(instance, past):
    vertices, facilities = list(instance.network.vertices), list(instance.facilities)
    nodes = {event.data["node"]: event.data for event in past if "fate" in event.data}

    def weight(facility, other):
        if other in facilities:
            return instance.facility_weights[facilities.index(other), facilities.index(facility)]
        return instance.vertex_weights[vertices.index(other), facilities.index(facility)]

    def radius(facility, vertex):
        row, column, found = vertices.index(vertex), facilities.index(facility), None
        for event in past:
            data = event.data
            if event.kind == "probe":
                found = data["radii"][row][column]
            elif event.kind in ("tighten", "pass") and data.get("neighbour", data.get("vertex")) == row:
                found = dict(zip(data["facilities"], data["radii"], strict=True)).get(column, found)
        return found

    return _roads(instance, past) | {
        "facilities": len(facilities),
        "nodes": len(nodes),
        "weight": weight,
        "radius": radius,
        "placement": lambda event: [vertices[vertex] for vertex in event.placement],
        "open_bounds": lambda: sorted(node["bound"] for node in nodes.values() if node["fate"] == "open"),
    }


def _design(instance, past):
    name = instance.network.edge_name
    prices = {name(edge): price for edge, price in enumerate(instance.network.weights)}
    paid = [state for event in past if event.kind == "raise" for state in event.data["state"]]
    return {
        "edge_name": name,
        "price": prices.__getitem__,
        "left": (prices | {name(edge): left for edge, left, _ in paid}).__getitem__,
        "cut": lambda: set(map(name, past[-1].data["edges"])),
    }


def _assignment(instance, past):
    workers, tasks = instance.workers, instance.tasks
    content = instance.to_dict()
    pairs = [
        (workers[i], tasks[j]) for i, row in enumerate(content["can_do"]) for j, can in enumerate(row) if can
    ]
    moves = [event.data for event in past if event.kind in ("assign", "shift")]
    owners = {tasks[move["task"]]: workers[move["taker"]] for move in moves}
    return {
        "room": dict(zip(workers, content["capacity"], strict=True)),
        "skills": lambda worker: {task for own, task in pairs if own == worker},
        "cooks": lambda task: {worker for worker, own in pairs if own == task},
        "holds": lambda worker: {task for task, owner in owners.items() if owner == worker},
    }

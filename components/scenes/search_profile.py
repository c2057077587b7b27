"""The profile of a search for the player: its subtrees, its costliest decisions, and their steps."""

import math
from collections.abc import Mapping
from typing import Any

from boundwalk.components.scenes.decision_words import in_words
from boundwalk.components.scenes.description import (
    ProfileDescription,
    ProfileEntry,
)
from boundwalk.components.scenes.search_tree import SearchTree
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.results.search_counts import SearchCounts, SearchSummary, Subtree
from boundwalk.solvers.wording import count

_SUBTREE_KEYS = {"node": int, "parent": int | None, "label": str, "size": int, "before_best": int}
_DECISION_KEYS = {"node": int, "label": str, "size": int, "times": int}


def describe_profile(recording: Recording, tree: SearchTree) -> ProfileDescription:
    events, result = recording.events, recording.result
    saved = events[-1].data.get("search")
    is_whole = _is_sound(saved)
    summary: SearchSummary = saved if is_whole else _count_traced(recording, tree)
    thinned_at = next((step for step, event in enumerate(events) if event.kind == "thinned"), len(events) - 1)
    words = in_words(entry["label"] for entry in (*summary["subtrees"], *summary["decisions"]))

    def describe(entry: Mapping[str, Any]) -> ProfileEntry:
        position = tree.position.get(entry["node"])
        history = [] if position is None else tree.nodes[position].history
        branchings = [step for step, status, _ in history if status == "branched"]
        steps = branchings or [step for step, _, _ in history]
        wording = words[entry["label"]]
        return {
            "label": str(wording),
            "masked": wording.without_value(),
            "size": entry["size"],
            "node": position,
            "step": steps[0] if steps else thinned_at,
        }

    place = {subtree["node"]: place for place, subtree in enumerate(summary["subtrees"])}
    best_steps = (step for step, event in enumerate(events) if event.upper == result.objective)
    note = ""
    if not is_whole:
        held = f"the {count(len(tree.nodes), 'node')} that it holds"
        of_all = f", of {result.nodes:,}" if result.nodes > len(tree.nodes) else ""
        note = f"This trace was saved without counts, so these are of {held}{of_all}."
    elif thinned_at < len(events) - 1:
        note = f"All are counted, though the trace is thinned from step {thinned_at + 1:,}."
    return {
        "subtrees": [
            {
                **describe(subtree),
                "parent": None if subtree["parent"] is None else place[subtree["parent"]],
                "beforeBest": subtree["size"] if result.objective is None else subtree["before_best"],
            }
            for subtree in summary["subtrees"]
        ],
        "decisions": [
            {**describe(decision), "times": decision["times"]} for decision in summary["decisions"]
        ],
        "bestStep": None if result.objective is None else next(best_steps, len(events) - 1),
        "note": note,
    }


def _count_traced(recording: Recording, tree: SearchTree) -> SearchSummary:
    """Count the nodes that the events hold, each with the incumbent of the step before its first."""

    def upper_at(step: int) -> float:
        upper = recording.events[step].upper
        return math.inf if upper is None else upper

    counts = SearchCounts()
    subtrees: list[Subtree] = []
    for node in tree.nodes:
        parent = None if node.parent is None else subtrees[node.parent]
        subtrees.append(counts.add(node.number, parent, node.label, upper_at(max(0, node.history[0][0] - 1))))
    summary = counts.summary(upper_at(-1))
    assert summary is not None
    return summary


def _is_sound(saved: Any) -> bool:
    """Tell whether saved counts have the form of a `SearchSummary`. Anyone can edit a trace."""

    def has_entries(name: str, keys: Mapping[str, Any]) -> bool:
        return isinstance(saved.get(name), list) and all(
            isinstance(entry, dict)
            and all(key in entry and isinstance(entry[key], kind) for key, kind in keys.items())
            and entry["size"] > 0
            for entry in saved[name]
        )

    if not isinstance(saved, dict):
        return False
    if not (has_entries("subtrees", _SUBTREE_KEYS) and has_entries("decisions", _DECISION_KEYS)):
        return False
    seen: set[int] = set()
    for subtree in saved["subtrees"]:
        # The root comes first, and every other subtree after its parent.
        is_in_order = subtree["parent"] in seen if seen else subtree["parent"] is None
        if subtree["node"] in seen or not is_in_order:
            return False
        seen.add(subtree["node"])
    return bool(seen)

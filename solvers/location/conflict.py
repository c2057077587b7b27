"""The limits that make an instance infeasible."""

from .model import Model


def prove_infeasible(model: Model) -> None:
    model.run.prove_infeasible("No placement keeps all the limits.", {})

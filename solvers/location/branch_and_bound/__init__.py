"""The paper's branch and bound."""

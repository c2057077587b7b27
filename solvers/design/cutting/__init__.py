"""The parts of the two methods that solve linear programmes by cutting planes."""

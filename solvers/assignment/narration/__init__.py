"""The sentences and the events of the assignment methods. A narrator observes an algorithm."""

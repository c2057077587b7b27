"""The sentences and events of each method. A narrator observes an algorithm, which never imports it."""

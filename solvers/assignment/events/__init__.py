"""The events of the assignment methods.

Workers and tasks are given by their indexes. `owner` lists the worker of each task, or −1 for a task that is
waiting. `shares` lists the fraction of each worker that an LP hires. A cell of the tableau is [worker, task],
and the dummy task comes after the real ones.
"""

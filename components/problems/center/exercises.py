"""The random instances of homework, by method. Each is small enough to work by hand.

Links that lecturers have handed out name these instances, so never change a generator or its arguments.
"""

from functools import partial

from boundwalk.solvers.center.generators import points, travel_times

EXERCISES = {
    "farthest-first": partial(points, 10, 5),
    "cover-search": partial(travel_times, 10, 7, 3),
}

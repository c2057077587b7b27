"""The random instances of homework, by method. Each is small enough to work by hand.

Links that lecturers have handed out name these instances, so never change a generator or its arguments.
"""

from functools import partial

from boundwalk.solvers.location.generators import sparse, tree

EXERCISES = {
    "sdla": partial(tree, 6, 3),
    "branch-and-bound": partial(sparse, 7, 4),
    "propagation": partial(sparse, 8, 4),
}

"""Right and wrong implementations, which show that the suite accuses the wrong ones and no others."""

from tests.zoo import (
    literal,
    right,
    right_but_slow,
    wrong_at_scale,
    wrong_color_coding,
    wrong_far_out,
    wrong_oracle_coverage,
    wrong_repset,
    wrong_searches,
    wrong_solvers,
)


def _classes(*modules):
    """Those with no task are only parts of others."""
    return [
        x
        for module in modules
        for x in (*vars(module).values(), *getattr(module, "VARIANTS", ()))
        if hasattr(x, "task") and x.__module__ in (module.__name__, "tests.zoo.limits")
    ]


RIGHT = [*literal.LITERAL, *_classes(right, right_but_slow)]
CAUGHT_BY_SUITE_1 = _classes(wrong_repset, wrong_oracle_coverage, wrong_color_coding, wrong_solvers)
CAUGHT_BY_SUITE_2 = _classes(wrong_at_scale, wrong_searches)
CAUGHT_BY_A_HUNT = _classes(wrong_far_out)
WRONG = CAUGHT_BY_SUITE_1 + CAUGHT_BY_SUITE_2 + CAUGHT_BY_A_HUNT

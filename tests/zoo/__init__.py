"""Right and wrong implementations, which show that the suite accuses the wrong ones and no others."""

from tests.zoo import literal, right, wrong_color_coding, wrong_oracle_coverage, wrong_repset, wrong_solvers


def _classes(*modules):
    return [
        x
        for module in modules
        for x in vars(module).values()
        if isinstance(x, type) and x.__module__ == module.__name__
    ]


RIGHT = [*literal.LITERAL, *_classes(right)]
WRONG = _classes(wrong_repset, wrong_oracle_coverage, wrong_color_coding, wrong_solvers)

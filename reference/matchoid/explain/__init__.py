"""Runs of the real algorithms, as text and as pages."""

from collections.abc import Callable

from matchoid.explain import colors, guess_tree, stream, sunflowers
from matchoid.explain.story import Question, Story
from matchoid.model.errors import InputError

_TELLERS: dict[str, Callable[[Question], Story]] = {
    "repset": guess_tree.tell,
    "max-weight": guess_tree.tell,
    "streaming-repset": stream.tell,
    "oracle-coverage": sunflowers.tell,
    "color-coding": colors.tell,
    "coverage-kernel": colors.tell,
    "max-coverage": colors.tell,
}


def explain(question: Question) -> Story:
    """For the two `max-` tasks, the run is that of the kernel which holds their optimum."""
    question.instance.require_elements(question.why, "--why")
    if question.witness and question.task.name not in ("repset", "streaming-repset", "max-weight"):
        raise InputError(f"the task {question.task.name} has no witness (B, b)")
    question.limit.begin(f"tracing {question.task.name}", "a smaller k or z, or a smaller file")
    return _TELLERS[question.task.name](question)

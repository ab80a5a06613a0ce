"""`explain` and `claims`."""

from dataclasses import replace
from typing import Any

from click import argument, option

from matchoid.cli import options
from matchoid.cli.options import Source, reads_a_file
from matchoid.cli.output import note, say
from matchoid.formats.native.answers import read_coloring
from matchoid.model.errors import InputError
from matchoid.solve.limit import Limit
from matchoid.solve.tasks import make_task

_ROOM_IN_TEXT = 70
_ROOM_ON_A_PAGE = 600


@reads_a_file(
    options.task(required=False),
    options.sizes,
    options.chance,
    options.coloring,
    option(
        "--witness", metavar="PAIR", help="Follow the proof for (B, b): the ids of B with b last, or the JSON of check."
    ),
    option("--why", metavar="ID", multiple=True, help="Tell why this element was kept, or what stands in for it."),
    option("--case", metavar="ID", help="Which case, if FILE has several."),
    option("--html", metavar="PAGE", help="Also write a page that needs no network."),
    options.work_limit,
)
def explain(
    source: Source,
    task: str | None,
    coloring_file: str | None,
    witness: str | None,
    why: tuple[str, ...],
    case: str | None,
    html: str | None,
    work_limit: float,
    **given: Any,
) -> None:
    """Show a run of an algorithm, step by step.

    FILE may also be a failure that conform has saved, which brings its own task, parameters and witness.
    """
    from matchoid import explain as stories
    from matchoid.explain.opening import has_cases, open_case, parse_witness
    from matchoid.explain.render import as_page, as_text
    from matchoid.explain.story import Question
    from matchoid.formats.text.writing import require_writable, write_whole

    if html:
        require_writable(html, spare=(source.file, coloring_file, witness))
    given["coloring"] = read_coloring(coloring_file, source.encoding, note=note) if coloring_file else None
    with source.rereadable() as file:
        if has_cases(file.file):
            question = open_case(file.file, case, task, given, Limit(work_limit))
        elif task is None or case is not None:
            raise InputError("FILE is an instance and not a saved case, so give --task and no --case")
        else:
            job = make_task(task, **given)
            question = Question(file.load(), job, Limit(work_limit))
    pair = question.witness if witness is None else parse_witness(witness, question.instance)
    question = replace(question, room=_ROOM_IN_TEXT, witness=pair, why=why)
    if html:  # first, since printing may end at a closed pipe
        roomy = replace(question, room=_ROOM_ON_A_PAGE)
        write_whole(html, as_page(roomy, stories.explain(roomy)))
    question = replace(question, limit=Limit(work_limit))
    say(*as_text(question, stories.explain(question)))


@argument("name", metavar="[ID]", required=False)
def claims(name: str | None) -> None:
    """List the statements, or show one with its hypotheses, its function and its errata."""
    from matchoid.explain.statements import listing, statement

    say(*(listing() if name is None else statement(name)))


COMMANDS = (explain, claims)

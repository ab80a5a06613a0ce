"""A story as text, and as one page that needs no network."""

from collections.abc import Iterator

from matchoid.explain.story import Question, Story, braces
from matchoid.formats.native.exact_json import format_number
from matchoid.formats.text.messages import counted
from matchoid.formats.text.printable import printable


def as_text(question: Question, story: Story) -> Iterator[str]:
    yield f"{story.title}, on {counted(len(question.instance.elements), 'element')}"
    yield from ("", *question.failure) if question.failure else ()
    yield from ("", *story.lines, "", *story.notices)
    yield f"kernel: {braces(question.instance.arrange(story.kept), 30)}"
    for measure in story.measures:
        yield f"{measure.what}: {measure.measured:,} (the bound is {measure.shown_bound}, {measure.claim})"
    yield from (f"{e} is {story.fates[e]}" for e in question.why)


def as_page(question: Question, story: Story) -> str:
    """Jinja escapes all markup. Control codes are spelled out as they are for a terminal."""
    from jinja2 import Environment, PackageLoader, StrictUndefined
    from markupsafe import Markup

    def finalize(value: object) -> object:
        return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value

    pages = Environment(
        loader=PackageLoader("matchoid.explain"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=finalize,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    pages.filters["number"] = format_number
    return pages.get_template(story.template).render(
        question=question, story=story, instance=question.instance, **story.data()
    )

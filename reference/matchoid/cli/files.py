"""`convert` and `info`."""

from collections import Counter
from typing import Any

from click import option

from matchoid.algorithms import bounds
from matchoid.cli import options
from matchoid.cli.options import Source, reads_a_file
from matchoid.cli.output import note, say
from matchoid.formats.native.exact_json import dumps
from matchoid.formats.text.limits import MOST_BYTES
from matchoid.formats.text.messages import magnitude, quote
from matchoid.model.errors import InputError
from matchoid.model.instance import Instance
from matchoid.model.numbers import CEILING, natural


@reads_a_file(
    option("--output", "-o", default="-", metavar="OUT", help="Where to write; - is standard output."),
    option("--to", metavar="NAME", help="json, or jsonl if OUT is so named."),
)
def convert(source: Source, output: str, to: str | None) -> None:
    """Write the instance as matchoid/1, where you can add matroids of your own."""
    from matchoid.formats.convert import document_of, document_text
    from matchoid.formats.guess import named_format
    from matchoid.formats.text.writing import require_writable, write_whole

    named = named_format(output)
    to = to or ("jsonl" if named == "jsonl" else "json")
    if to not in ("json", "jsonl"):
        raise InputError(f"--to must be json or jsonl, not {quote(to)}")
    if named not in (None, to):
        raise InputError(f"the name {quote(output)} belongs to another format than {to}; end it in .{to} or .{to}.gz")
    if output != "-":
        require_writable(output, spare=[source.file])
    with source.rereadable() as file:
        text = document_text(document_of(file.load(), file.file, file.encoding), to)
    if len(text) > MOST_BYTES:
        note(f"the output is larger than the limit of {MOST_BYTES // 2**20} MiB, so it can be read only as a stream")
    if output == "-":
        print(text, end="")
    else:
        write_whole(output, text)


@reads_a_file(options.sizes, options.json)
def info(source: Source, k: int | None, z: int | None, json: bool) -> None:
    """Show how the file is read: n, ℓ, the matroid families, and the kernel bounds for K or Z."""
    instance = source.load()
    families = Counter(type(m).__name__.removesuffix("Matroid").lower() for m in instance.matroids.values())
    facts: dict[str, Any] = {
        "n": len(instance.elements),
        "ell": instance.ell,
        "families": dict(sorted(families.items())),
        "points": len(instance.coverage.numbers),
        "bounds": _bounds(instance, k, z),
    }
    if json:
        print(dumps(facts))
        return
    say(
        f"elements: n = {facts['n']:,}, each in at most ℓ = {instance.ell} of the matroids",
        f"matroids: {', '.join(f'{count:,} {name}' for name, count in facts['families'].items()) or 'none'}",
        f"points:   {facts['points']:,}",
    )
    for task, bound in facts["bounds"].items():
        useless = ", which promises no shrinking" * (bound is None or bound >= facts["n"])
        say(f"{task} keeps at most {magnitude(CEILING if bound is None else bound)}{useless}")
    if k is None and z is None:
        note("give --k or --z for the bounds on a kernel's size")


def _bounds(instance: Instance[str], k: int | None, z: int | None) -> dict[str, int | None]:
    """The size bound of each kernel, or None for one of more than 4,000 digits."""
    ell, m = instance.ell, len(instance.coverage.numbers)
    found: dict[str, int] = {}
    if k is not None:
        found |= dict.fromkeys(("repset", "streaming-repset"), bounds.gamma(ell, natural(k, "k")))
    if z is not None:
        counted = min(natural(z, "z"), m)  # a larger z counts all the points
        is_vast = bounds.color_kernel_size(ell, counted) == CEILING
        found["oracle-coverage"] = bounds.oracle_kernel_size(ell, z)
        found["color-coding"] = bounds.color_kernel_size(ell, z)
        colorings = 1 if is_vast else bounds.perfect_colorings(m, max(counted, 1))
        found["coverage-kernel"] = bounds.color_kernel_size(ell, counted, colorings)
    return {task: bound if bound < CEILING else None for task, bound in found.items()}


COMMANDS = (convert, info)

"""What a user can settle about a file, where its content leaves a doubt."""

from dataclasses import dataclass

from matchoid.model.arguments import as_flag, as_sequence
from matchoid.model.errors import InputError
from matchoid.model.keywords import keyword
from matchoid.model.numbers import shown

SPACE = " "
"""As a delimiter, any run of white space."""


@dataclass(frozen=True)
class Options:
    """None leaves a matter to the file. `load` describes each field."""

    delimiter: str | None = None
    decimal: str | None = None
    header: bool | None = None
    columns: tuple[str, ...] | None = None
    comment: str | None = None
    layout: str | None = None
    independent_set: bool | None = None
    bipartite: bool | None = None

    @property
    def marks(self) -> str:
        """The characters that begin a comment line."""
        return "#%" if self.comment is None else self.comment

    def __post_init__(self) -> None:
        if self.delimiter is not None and (len(self.delimiter) != 1 or self.delimiter in '"\r\n'):
            raise _bad("delimiter", "one character, 'tab' or 'space'", self.delimiter)
        if self.decimal is not None and self.decimal not in (".", ","):
            raise _bad("decimal", "'.' or ','", self.decimal)
        if self.columns is not None and (len(self.columns) not in (2, 3) or not all(self.columns)):
            wanted = "SOURCE,TARGET or SOURCE,TARGET,WEIGHT, as names or as numbers from 1"
            raise _bad("columns", wanted, ",".join(self.columns))
        if self.layout is not None and self.layout not in ("scp", "rail"):
            raise _bad("layout", "'scp' or 'rail'", self.layout)


def parse_options(
    *, header: object, columns: object, independent_set: object, bipartite: object, **texts: str | None
) -> Options:
    """Options as a user spells them."""
    require_text(**texts)
    if type(header) is int and header == 0:
        raise _bad("header", "True for a first row of names (pandas says 0), or False for none", header)
    listed = columns.split(",") if isinstance(columns, str) else columns
    delimiter, comment = texts["delimiter"], texts["comment"]
    return Options(
        delimiter and {"tab": "\t", "\\t": "\t", "space": SPACE}.get(delimiter, delimiter),
        texts["decimal"],
        None if header is None else as_flag(header, keyword("header")),
        None if listed is None else tuple(str(column).strip() for column in as_sequence(listed, keyword("columns"))),
        "" if comment == "none" else comment,
        texts["layout"],
        as_flag(independent_set, keyword("independent_set")) or None,
        None if bipartite is None else as_flag(bipartite, keyword("bipartite")),
    )


def require_text(**options: object) -> None:
    for option, value in options.items():
        if value is not None and not isinstance(value, str):
            raise _bad(option, "a string", value)


def _bad(option: str, wanted: str, value: object) -> InputError:
    return InputError(f"{keyword(option)} must be {wanted}, not {shown(value)}")

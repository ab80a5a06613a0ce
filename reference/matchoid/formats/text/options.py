"""What a user can settle about a file, where its content leaves a doubt."""

from collections.abc import Sequence
from dataclasses import dataclass

from matchoid.formats.text.messages import quote
from matchoid.model.errors import InputError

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

    @property
    def marks(self) -> str:
        """The characters that begin a comment line."""
        return "#%" if self.comment is None else self.comment

    def __post_init__(self) -> None:
        if self.delimiter is not None and (len(self.delimiter) != 1 or self.delimiter in '"\r\n'):
            raise InputError(f"--delimiter must be one character, 'tab' or 'space', not {quote(self.delimiter)}")
        if self.decimal is not None and self.decimal not in (".", ","):
            raise InputError(f"--decimal must be '.' or ',', not {quote(self.decimal)}")
        if self.columns is not None and (len(self.columns) not in (2, 3) or not all(self.columns)):
            raise InputError("--columns must be SOURCE,TARGET or SOURCE,TARGET,WEIGHT, as names or as numbers from 1")
        if self.layout is not None and self.layout not in ("scp", "rail"):
            raise InputError(f"--layout must be 'scp' or 'rail', not {quote(self.layout)}")


def parse_options(
    delimiter: str | None,
    decimal: str | None,
    header: bool | None,
    columns: str | Sequence[str | int] | None,
    comment: str | None,
    layout: str | None,
    independent_set: bool,
) -> Options:
    """Options from their spellings on a command line."""
    listed = columns.split(",") if isinstance(columns, str) else columns
    return Options(
        delimiter and {"tab": "\t", "\\t": "\t", "space": SPACE}.get(delimiter, delimiter),
        decimal,
        header,
        None if listed is None else tuple(str(column).strip() for column in listed),
        "" if comment == "none" else comment,
        layout,
        independent_set or None,
    )

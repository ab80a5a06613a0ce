"""What a program can see of the package: signatures, class members, flags and JSON keys.

`python -m tests.released.surface` prints it. A release adds that output to this folder, and never edits an older one.
"""

import importlib
import inspect
import json
import re
from pathlib import Path

from matchoid.cli import app

ROOT = Path(__file__).parents[2]
MODULES = ("matchoid", "matchoid.claims", "matchoid.testing", "matchoid.strategies")


def resolve(name):
    """`module:attribute`, where the attribute may be dotted."""
    module, _, path = name.partition(":")
    thing = importlib.import_module(module)
    for attribute in path.split("."):
        thing = getattr(thing, attribute)
    return thing


def parameters(thing):
    """The name, kind and default of each. A default with no plain text is recorded only as being there."""
    if not callable(thing) or (isinstance(thing, type) and issubclass(thing, Exception)):
        return []

    def default(value):
        return "optional" if re.search(r"integers\(|<", repr(value)) else repr(value)

    listed = inspect.signature(thing).parameters.values()
    return [[p.name, p.kind.name, None if p.default is p.empty else default(p.default)] for p in listed]


def documented_names():
    pages = "\n".join(page.read_text(encoding="utf-8") for page in [*ROOT.glob("docs/*.md"), *ROOT.glob("spec/*.md")])
    names = [f"{module}:{name}" for module in MODULES for name in importlib.import_module(module).__all__]
    for module, imported in re.findall(r"from (matchoid[\w.]*) import (.+)", pages):
        names += [f"{module}:{name}" for name in imported.split(", ")]
    names += [":".join(pair) for pair in re.findall(r"\*\*Function\.\*\* `([\w.]+)\.(\w+)`", pages)]
    classes = [name for name in names if isinstance(resolve(name), type) and not issubclass(resolve(name), Exception)]
    members = [f"{name}.{member}" for name in classes for member in dir(resolve(name)) if not member.startswith("_")]
    return sorted({*names, *members})


def flags(command):
    """For each option and argument, whether it takes a value and whether it must be given."""
    return {
        name: {"value": not getattr(p, "is_flag", False), "required": p.required}
        for p in command.params
        for name in (*p.opts, *p.secondary_opts)
    }


if __name__ == "__main__":
    names = ",\n".join(f"  {json.dumps(name)}: {json.dumps(parameters(resolve(name)))}" for name in documented_names())
    commands = ",\n".join(f"  {json.dumps(name)}: {json.dumps(flags(c))}" for name, c in app.commands.items())
    print(f'{{"names": {{\n{names}\n}}, "commands": {{\n{commands}\n}}}}')

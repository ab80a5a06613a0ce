"""The results of a run as JUnit XML."""

from xml.etree import ElementTree

from matchoid.conformance.describe import describe
from matchoid.conformance.report import Replay, Report
from matchoid.formats.text.printable import printable


def junit_text(report: Report, replay: Replay) -> str:
    """A run that was cut short or judged nothing has an error of its own, so that no viewer shows it green."""
    root = ElementTree.Element("testsuites", time=(seconds := f"{report.seconds:.4f}"))
    name = printable(f"matchoid conform {report.name}".strip())
    suite = ElementTree.SubElement(root, "testsuite", name=name, time=seconds)
    ElementTree.SubElement(
        ElementTree.SubElement(suite, "properties"), "property", name="suite", value=str(report.suite)
    )
    for j, row in enumerate(report.rows):
        test = ElementTree.SubElement(
            suite, "testcase", classname=row.task, name=printable(row.id), time=f"{row.seconds:.4f}"
        )
        if outcome := report.wrong.get(j):
            tag = "failure" if row.status == "failed" else "error"
            child = ElementTree.SubElement(test, tag, message=printable((outcome.smallest or outcome).reason))
            child.text = "\n".join(map(printable, describe(outcome, report.command(outcome, replay))))
        elif row.status != "passed":
            message = "known to fail: " * (row.status == "known") + row.reason
            ElementTree.SubElement(test, "skipped", message=printable(message))
    if not (report.ok or report.wrong):
        test = ElementTree.SubElement(suite, "testcase", classname="matchoid", name="the run", time="0")
        ElementTree.SubElement(test, "error", message=printable("; ".join(report.remarks())))
    for attribute, path in {
        "tests": "testcase",
        "failures": "*/failure",
        "errors": "*/error",
        "skipped": "*/skipped",
    }.items():
        suite.set(attribute, str(len(suite.findall(path))))
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="utf-8"?>\n' + ElementTree.tostring(root, encoding="unicode") + "\n"

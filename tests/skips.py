"""A pytest plugin: under CI a skip fails, so that a green run has run everything. Only SageMath may be missing."""

import os
import re

import pytest


def _without_skip(report):
    if (
        os.environ.get("CI")
        and report.skipped
        and not re.search(r"(?i)\bsage|passagemath", reason := str(report.longrepr[-1]))
    ):
        report.outcome, report.longrepr = "failed", f"CI allows no skip but SageMath's. {reason}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _without_skip((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _without_skip((yield))

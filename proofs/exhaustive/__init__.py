"""The claim functions and their contracts, on every instance of a stated domain. This is no proof for other sizes."""

from proofs.evidence import Check
from proofs.exhaustive import certificates, section_2, section_3, section_4, section_5


def checks(deep: bool) -> list[Check]:
    sections = (section_2, section_3, section_4, section_5, certificates)
    return [check for section in sections for sweep in section.sweeps(deep) for check in sweep.checks()]

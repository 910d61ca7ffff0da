"""The results of a regression run as JUnit XML."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

Status = Literal["pass", "failure", "error"]
# XML 1.0 has no way to write these, not even as references.
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Outcome(NamedTuple):
    """A failure gave a wrong answer; an error could not be tried properly. `details` has a line for each cause."""

    group: str
    name: str
    status: Status
    seconds: float
    details: Sequence[str] = ()


def write(name: str, outcomes: Sequence[Outcome]) -> bytes:
    groups: dict[str, list[Outcome]] = {}
    for outcome in outcomes:
        groups.setdefault(outcome.group, []).append(outcome)
    root = Element("testsuites", _totals(name, outcomes))
    # Some readers refuse a report without any testsuite.
    for group, members in (groups or {name: []}).items():
        SubElement(root, "testsuite", _totals(group, members), skipped="0").extend(_cases(members))
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{_NOT_XML.sub("�", tostring(root, "unicode"))}\n'.encode()


def _totals(name: str, outcomes: Sequence[Outcome]) -> dict[str, str]:
    counts = Counter(outcome.status for outcome in outcomes)
    return {
        "name": name,
        "tests": str(len(outcomes)),
        "failures": str(counts["failure"]),
        "errors": str(counts["error"]),
        "time": f"{sum(outcome.seconds for outcome in outcomes):.3f}",
    }


def _cases(outcomes: Iterable[Outcome]) -> Iterable[Element]:
    # GitLab shows the class's name as the suite, and counts cases with the same two names as one.
    seen: Counter[str] = Counter()
    for group, name, status, seconds, details in outcomes:
        seen[name] += 1
        unique = name if seen[name] == 1 else f"{name} ({seen[name]})"
        case = Element("testcase", classname=group, name=unique, time=f"{seconds:.3f}")
        if status != "pass":
            SubElement(case, status, message="; ".join(details), type=status).text = "\n".join(details)
        yield case

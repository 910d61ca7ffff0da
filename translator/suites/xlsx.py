"""Tables in an Excel workbook. Every visible sheet that has a header row is read."""

from typing import IO

from translator.spreadsheets import workbook
from translator.suites import table
from translator.suites.collecting import Collector
from translator.suites.columns import find_header, no_header

SIGNATURE = workbook.SIGNATURE


def read(file: IO[bytes], tests: Collector) -> None:
    sheets = workbook.sheets(file)
    for name, every_row in sheets.items():
        rows = iter(every_row)
        if header := find_header(rows, tests.languages):
            table.read(header, rows, tests)
        else:
            tests.other_sheets.append(name)
    if len(tests.other_sheets) == len(sheets):
        raise no_header()

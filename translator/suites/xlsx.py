"""Tables in an Excel workbook. Every visible sheet that has a header row is read."""

from typing import IO

from translator.spreadsheets import workbook
from translator.suites import table
from translator.suites.collecting import Collector

SIGNATURE = workbook.SIGNATURE


def read(file: IO[bytes], tests: Collector) -> None:
    sheets = workbook.sheets(file)
    for name, every_row in sheets.items():
        rows = iter(every_row)
        if header := table.find_header(rows):
            table.read(header, rows, tests)
        else:
            tests.other_sheets.append(name)
    if len(tests.other_sheets) == len(sheets):
        raise table.no_header()

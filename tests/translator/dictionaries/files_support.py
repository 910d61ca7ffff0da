"""Reads a file as an import does, and shows its articles briefly."""

import io

import pytest
from openpyxl import Workbook

from translator.dictionaries.articles import gathered
from translator.dictionaries.formats import detect
from translator.dictionaries.reading import Reading
from translator.errors import SourceError


def read(content, pair="en-de", **answers):
    """The articles by their keys, and the reading."""
    content = content.encode() if isinstance(content, str) else content
    reading = Reading(*pair.split("-"), **answers)
    return {each.key: each for each in gathered(detect(content, reading).read(content, reading))}, reading


def targets(content, pair="en-de", **answers):
    """For each key its translations, each with its gender after a slash."""
    articles, _ = read(content, pair, **answers)
    return {
        key: [f"{each.text}/{each.gender}".rstrip("/") for sense in article.senses for each in sense.translations]
        for key, article in articles.items()
    }


def refusal(content, pair="en-de", **answers):
    with pytest.raises(SourceError) as raised:
        read(content, pair, **answers)
    return raised.value


def workbook(**sheets):
    book, saved = Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()

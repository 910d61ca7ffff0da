"""Which column of a table holds what."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

from translator import limits
from translator.dictionaries import sides
from translator.dictionaries.language_names import base_code, described, language_named, other_languages, tags_for
from translator.dictionaries.reading import Column, Question, Reading, Role
from translator.dictionaries.tables.headings import TERM_KINDS, Heading, header_index, read_heading
from translator.dictionaries.vocabulary import category_marks, conventions_of, gender_marks
from translator.errors import SourceError
from translator.spreadsheets.rows import Row, tidy

_SHOWN = 5
_WORDS_OF_A_NOTE = 5
_ANSWER_HINT = "Say which columns are the source and the target, or give the table a header row that names them."


@dataclass
class Field:
    """A column. `values` are the filled cells of a sample of rows, and `share` is how many of those are filled."""

    index: int
    title: str
    heading: Heading
    values: list[str]
    share: float
    role: Role = "ignore"

    def mostly(self, answers: Sequence[object]) -> bool:
        return bool(self.values) and sum(map(bool, answers)) >= 0.8 * len(self.values)

    @property
    def words(self) -> float:
        return fmean([len(value.split()) for value in self.values] or [0])


class Layout:
    """A sheet's header, rows and columns. `languages` are the two columns, if any, that name each row's languages."""

    def __init__(self, rows: Sequence[Row], reading: Reading) -> None:
        at = header_index(rows, reading)
        self.header = None if at is None else rows[at]
        self.rows = rows if at is None else rows[at + 1 :]
        self.languages: list[Field] = []
        self._reading = reading
        self._codes = base_code(reading.source), base_code(reading.target)
        sample = [[tidy(cell) for cell in row.cells[: limits.TABLE_COLUMNS]] for row in sides.spread(self.rows)]
        titles = [tidy(cell) for cell in self.header.cells[: limits.TABLE_COLUMNS]] if self.header else []
        width = max((at + 1 for cells in (titles, *sample) for at, cell in enumerate(cells) if cell), default=0)
        # A title or a section's name, alone in its row, says nothing of its column.
        sample = [cells for cells in sample if sum(map(bool, cells)) > 1]
        self.fields = []
        for index, title in enumerate((titles + [""] * width)[:width]):
            values = [cells[index] for cells in sample if index < len(cells) and cells[index]]
            self.fields.append(
                Field(index, title, read_heading(title, reading), values, len(values) / (len(sample) or 1))
            )

    @property
    def titles(self) -> list[str]:
        return [field.title for field in self.fields]

    @property
    def columns(self) -> tuple[Column, ...]:
        shown = [(*row.cells, *[""] * len(self.fields)) for row in self.rows[:_SHOWN]]
        return tuple(
            Column(field.title, tuple(tidy(cells[field.index])[:200] for cells in shown), field.role)
            for field in self.fields
        )

    def having(self, role: Role) -> list[int]:
        return [field.index for field in self.fields if field.role == role]

    def assign(self, roles: Sequence[Role], *, is_guessed: bool) -> None:
        """The user's answer. Columns that name each row's languages still count, if the guess stood."""
        self.languages = self.languages if is_guessed else []
        for field in self.fields:
            field.role = roles[field.index] if field.index < len(roles) else "ignore"
        if not self.having("source") or not self.having("target"):
            message = f"Of the table's {len(self.fields)} columns, one must be the source and one the target."
            raise Question(message, "columns")

    def guess(self) -> None:
        """Raises a `Question` if it cannot, or a `SourceError` for a table of other languages."""
        texts = [field for field in self.fields if not self._holds_grammar(field)]
        for field in texts:
            if field.heading.kind == "domain":
                field.role = "domain"
            elif field.heading.kind == "indicator" and field.words <= _WORDS_OF_A_NOTE:
                field.role = "indicator"
        self._find_terms([field for field in texts if field.heading.kind in TERM_KINDS], texts)
        for field in self.fields:
            if field.role == "gender" and not self._is_about_target(field):
                field.role = "ignore"
            if field.heading.tag and field.heading.code not in self._codes and field.role not in ("source", "target"):
                field.role = "ignore"

    def _holds_grammar(self, field: Field) -> bool:
        """Whether its cells are genders, parts of speech, languages or numbers, and so no words to translate."""
        kind, values = field.heading.kind, field.values
        if (field.heading.tag and kind in TERM_KINDS) or kind in ("source", "target"):
            return False
        is_open = len(self.fields) > 2 and kind != "ignore"
        genders = [any(_is_gender(value, code) for code in self._codes) for value in values]
        if kind == "gender" or (is_open and kind != "category" and field.mostly(genders) and set(values) != {"n"}):
            field.role = "gender"
        elif kind == "category" or (is_open and field.mostly([category_marks(each).is_complete for each in values])):
            field.role = "category"
        elif is_open and not kind and field.mostly([value[0] + value[-1] in ("()", "[]") for value in values]):
            field.role = "indicator"
        elif len(self.fields) > 3 and field.mostly([language_named(value, self._reading) for value in values]):
            self.languages.append(field)
        else:
            return len(self.fields) > 2 and not any(letter.isalpha() for value in values for letter in value)
        return True

    def _find_terms(self, terms: list[Field], texts: list[Field]) -> None:
        source, target = (self._named(code, terms) for code in (self._reading.source, self._reading.target))
        unnamed = [field for field in terms if not field.heading.tag]
        titled = [field for field in unnamed if field.heading.kind and field.heading.is_exact]
        # With no heading for a translation, a definition may well be one.
        spare = [field for field in texts if field not in terms and not field.heading.tag and field.values]
        tags = dict.fromkeys(field.heading.tag for field in terms if field.heading.tag)
        if source == target and len(source) > 1:
            source, target = source[:1], source[1:]
        if source and target and source != target:
            self.languages = []
        elif source or target:
            self.languages = []
            code = self._reading.target if source else self._reading.source
            rest = [field for field in titled or unnamed or spare if sides.language_of(field.values, code) == code]
            if not rest or (len(tags) > 1 and not titled):
                raise other_languages(tags, self._reading)
            best = [max(rest, key=lambda field: round(sides.fit(field.values, code) * field.share))]
            source, target = source or best, target or best
        elif len(tags) > 1 or (tags and len(unnamed) < 2):
            raise other_languages(tags, self._reading)
        else:
            candidates = titled if len(titled) > 1 else unnamed if len(unnamed) > 1 else unnamed + spare
            source, target = self._by_content(sorted(candidates, key=lambda field: field.index))
        _cast(source, target)

    def _named(self, code: str, terms: list[Field]) -> list[Field]:
        """The columns headed with a language: "German 1" and "German 2", but of pt-BR and pt-PT only one."""
        tags = tags_for(code, (field.heading.tag for field in terms))
        fields = [field for field in terms if field.heading.tag in tags]
        exact = [field for tag in tags for field in fields if field.heading.is_exact and field.heading.tag == tag]
        return [field for field in fields if field.heading.is_exact and field.heading.tag == exact[0].heading.tag] or (
            fields[:1]
        )

    def _by_content(self, fields: list[Field]) -> tuple[list[Field], list[Field]]:
        if len(fields) < 2:
            raise SourceError("The table does not have two columns of words.", line=1, hint=_ANSWER_HINT)
        full = [field for field in fields if field.share > 0.6 and not _repeats(field)]
        short = [field for field in full if field.words <= _WORDS_OF_A_NOTE]
        main = next(each for each in (short, full, fields) if len(each) > 1)
        left, right = main if len(main) == 2 else self._pair_among(main)
        _cast([left], [right])
        if self._is_reversed(left, right):
            left, right = right, left
        more = [field for field in fields if field.index > right.index and field.share <= 0.6 and field is not left]
        leaning = sides.leaning(right.values, self._reading)
        synonyms = [
            field
            for field in fields
            if field not in (left, right)
            and field.values
            and (field.heading.kind == right.heading.kind == "target" or (field in more and not field.title))
            and field.words <= right.words + 1
            and sides.leaning(field.values, self._reading) < min(leaning / 2, 0)
        ]
        return [left], [right, *synonyms]

    def _pair_among(self, fields: list[Field]) -> list[Field]:
        """Of three or more columns of words, the one in each of the two languages."""
        reading, found = self._reading, []
        for code, sign in ((reading.source, 1), (reading.target, -1)):
            leaning = [field for field in fields if sign * sides.leaning(field.values, reading) > 0]
            fits = {field.index: sides.fit(field.values, code) for field in leaning}
            near = [field for field in leaning if fits[field.index] > max(fits.values()) - 2 * sides.CLEAR_LEAD]
            found.append([field for field in near if sides.language_of(field.values, code) == code])
        for code, candidates in zip((reading.source, reading.target), found, strict=True):
            if len(candidates) != 1:
                _cast(found[0][:1], found[1][:1])
                message = f"{'Several' if candidates else 'None'} of the columns seem to be in {described(code)}."
                raise Question(message, "columns", _ANSWER_HINT)
        return sorted(found[0] + found[1], key=lambda field: field.index)

    def _is_reversed(self, left: Field, right: Field) -> bool:
        reading = self._reading
        if len(self.languages) == 2 and not reading.source_side:
            named = ([language_named(value, reading) for value in field.values] for field in self.languages)
            pairs = list(zip(*named, strict=False))
            if not any(set(pair) == set(self._codes) for pair in pairs):
                tags = dict.fromkeys(code for pair in pairs for code in pair)
                if len(tags) < 3 or not set(self._codes) <= set(tags):
                    raise other_languages(tags, reading)
            return pairs.count(self._codes[::-1]) > pairs.count(self._codes)
        self.languages = []
        kinds = left.heading.kind, right.heading.kind
        lead = sides.leaning(left.values, reading) - sides.leaning(right.values, reading)
        if abs(lead) < sides.CLEAR_LEAD and not reading.source_side and {"source", "target"} & set(kinds):
            is_ours = all(sides.language_of(left.values + right.values, code) in self._codes for code in self._codes)
            if is_ours:
                return kinds[0] == "target" or kinds[1] == "source"
        return sides.source_side(left.values, right.values, reading) == "right"

    def _is_about_target(self, field: Field) -> bool:
        """A gender belongs to the language that has genders, else to the words on its left."""
        source, target = map(conventions_of, self._codes)
        if field.heading.tag:
            return field.heading.code == self._codes[1]
        if any(field.mostly([value.lower() in each.articles for value in field.values]) for each in (source, target)):
            return field.mostly([value.lower() in target.articles for value in field.values])
        terms = [each for each in self.fields if each.role in ("source", "target") or each.heading.tag]
        terms = [each for each in terms if each.role != "source" or source.genders]
        nearest = min(terms, key=lambda each: (each.index > field.index, abs(each.index - field.index)))
        return bool(target.genders) and (nearest.role == "target" or nearest.heading.code == self._codes[1])


def _cast(source: list[Field], target: list[Field]) -> None:
    for field in source:
        field.role = "source"
    for field in target:
        field.role = "target"


def _is_gender(value: str, code: str) -> bool:
    marks = gender_marks(value, code)
    return marks.is_complete and bool(marks.gender)


def _repeats(field: Field) -> bool:
    """As a column of topics or lessons does."""
    return len(set(field.values)) * 4 <= len(field.values)

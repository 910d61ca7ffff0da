"""Rebuild the table of verb frames: `python -m translator.semantics.build_verb_frames /usr/share/wordnet`."""

import argparse
import tomllib
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from translator.resources import FIXTURES
from translator.semantics.build_wordnet import heading, records
from translator.semantics.table import table_text
from translator.semantics.verb_frames import BETWEEN_SLOTS, FRAMES_FILE, NO_SLOTS

_FOLDER = FIXTURES / "languages" / "en"


def _frame_numbers(fields: list[str]) -> Iterator[tuple[str, int]]:
    """Each verb of a synset with each of its frames. A frame is for one word, counted from 1, or for all."""
    end_of_words = 4 + 2 * int(fields[3], 16)
    verbs = [each.lower().replace("_", " ") for each in fields[4:end_of_words:2]]
    frames = fields[end_of_words + 2 + 4 * int(fields[end_of_words]) :]
    for number, word in zip(frames[1::3], frames[2::3], strict=True):
        place = int(word, 16)
        yield from ((verb, int(number)) for verb in ([verbs[place - 1]] if place else verbs))


def frame_table(folder: Path) -> str:
    declared = tomllib.loads((_FOLDER / "verb-frames.toml").read_text(encoding="utf-8"))
    found = [
        (verb, declared["frames"][str(number)])
        for fields in records(folder / "data.verb")
        for verb, number in _frame_numbers(fields)
    ]
    found += ((verb, frame) for frame, verbs in declared["further"].items() for verb in verbs.split())
    rows: defaultdict[str, set[str]] = defaultdict(set)
    for verb, frame in found:
        rows[verb].add(frame.replace(" ", BETWEEN_SLOTS) or NO_SLOTS)
    return table_text(heading("build_verb_frames"), rows)


def main() -> None:
    parser = argparse.ArgumentParser(description="Rebuild the English table of verb frames from WordNet 3.0.")
    parser.add_argument("folder", type=Path, help="the folder that holds data.verb")
    try:
        text = frame_table(parser.parse_args().folder)
    except (OSError, ValueError) as error:
        parser.error(str(error))
    (_FOLDER / FRAMES_FILE).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()

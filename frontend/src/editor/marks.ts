import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Api } from "../api/client";

/** Where a run went in the text: the rule that fired, and the tests that failed. */
export interface RunMarks {
  fired: Api["Place"][];
  failed: Api["Reason"][];
}

/** The server counts characters; the editor counts UTF-16 units. */
function offset(doc: Text, lineNumber: number, column: number): number {
  const line = doc.line(Math.min(lineNumber, doc.lines));
  return line.from + [...line.text].slice(0, column - 1).join("").length;
}

export function rangeOf(doc: Text, place: Api["Place"]): { from: number; to: number } {
  return { from: offset(doc, place.line, place.column), to: offset(doc, place.end_line, place.end_column) };
}

const FIRED_LINE = Decoration.line({ class: "cm-fired" });

function decorations(doc: Text, { fired, failed }: RunMarks): DecorationSet {
  const ranges = [];
  for (const place of fired) {
    for (let line = place.line; line <= Math.min(place.end_line, doc.lines); line++) {
      ranges.push(FIRED_LINE.range(doc.line(line).from));
    }
  }
  for (const { place, message } of failed) {
    const { from, to } = rangeOf(doc, place);
    if (from < to) ranges.push(Decoration.mark({ class: "cm-failed", attributes: { title: message } }).range(from, to));
  }
  return Decoration.set(ranges, true);
}

export const setRunMarks = StateEffect.define<RunMarks>();

export const runMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    const given = transaction.effects.findLast((effect) => effect.is(setRunMarks));
    return given ? decorations(transaction.newDoc, given.value) : marks.map(transaction.changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

import { diffArrays } from "diff";
import { isolatedRanges } from "../editor/isolates";

type Range = [from: number, to: number];
interface Line {
  change: "same" | "removed" | "added";
  text: string;
  marks: Range[];
}

// Past this many edits a diff says little and costs much, so the texts are shown whole instead.
const LIMIT = { maxEditLength: 1000 };
const CONTEXT_LINES = 4;
const SIGNS = { same: " ", removed: "−", added: "+" };

function markChangedWords(removed: Line, added: Line): void {
  const offsets = { removed: 0, added: 0 };
  // The library's own word diff knows only Latin letters, and would cut Hebrew words apart.
  const words = (line: Line) => line.text.match(/[\p{L}\p{M}\p{N}_]+|\s+|./gu) ?? [];
  for (const part of diffArrays<string>(words(removed), words(added), LIMIT) ?? []) {
    const length = part.value.join("").length;
    for (const [side, line] of [["removed", removed] as const, ["added", added] as const]) {
      if (part[side]) line.marks.push([offsets[side], offsets[side] + length]);
      if (part[side] || !(part.added || part.removed)) offsets[side] += length;
    }
  }
}

function compare(before: string | null, after: string | null): Line[] {
  const [old = [], next = []] = [before, after].map((text) => text?.split("\n"));
  const parts = diffArrays(old, next, LIMIT) ?? [
    { value: old, removed: true, added: false },
    { value: next, removed: false, added: true },
  ];
  const groups = parts.map((part) =>
    part.value.map(
      (text): Line => ({ change: part.added ? "added" : part.removed ? "removed" : "same", text, marks: [] }),
    ),
  );
  groups.forEach((group, index) => {
    const following = groups[index + 1] ?? [];
    if (group[0]?.change !== "removed" || following[0]?.change !== "added" || group.length !== following.length) return;
    for (const [row, line] of group.entries()) markChangedWords(line, following[row] as Line);
  });
  return groups.flat();
}

function marked(text: string, [from, to]: Range, marks: Range[]) {
  const cuts = [...new Set([from, ...marks.flat().filter((cut) => from < cut && cut < to), to])];
  return cuts.slice(1).map((end, index) => {
    const start = cuts[index] ?? from;
    const piece = text.slice(start, end);
    return marks.some((mark) => mark[0] <= start && end <= mark[1]) ? <mark key={start}>{piece}</mark> : piece;
  });
}

/** A line of an item, with right-to-left text isolated as the editor isolates it. */
export function SourceLine({ text, marks = [] }: { text: string; marks?: Range[] }) {
  let done = 0;
  const pieces = isolatedRanges(text).flatMap(({ from, to, direction }) => {
    const before = marked(text, [done, from], marks);
    done = to;
    return [
      ...before,
      <bdi key={`isolate ${from}`} dir={direction}>
        {marked(text, [from, to], marks)}
      </bdi>,
    ];
  });
  return <>{[...pieces, ...marked(text, [done, text.length], marks)]}</>;
}

/** Null stands for no item. With `isWhole`, unchanged lines are never folded away. */
export function Diff({ before, after, isWhole }: { before: string | null; after: string | null; isWhole?: boolean }) {
  const lines = compare(before, after);
  const isShown = (index: number) =>
    isWhole ||
    before === after ||
    lines.slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1).some((line) => line.change !== "same");
  if (!lines.length) return <p class="empty">No such item.</p>;
  return (
    <div class="diff">
      {lines.map((line, index) =>
        isShown(index) ? (
          <div key={index} class={line.change}>
            <span class="sign">{SIGNS[line.change]}</span>
            <code>
              <SourceLine text={line.text} marks={line.marks} />
            </code>
          </div>
        ) : (
          (index === 0 || isShown(index - 1)) && (
            <div key={index} class="folded">
              <span class="sign">⋮</span>
            </div>
          )
        ),
      )}
    </div>
  );
}

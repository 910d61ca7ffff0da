import type { Api } from "../api/client";

/** A word, or a sign that nothing is written for. */
export interface Slot {
  text: string;
  x: number;
  signs: number[];
  isUnwritten: boolean;
}

export interface Junction {
  x: number;
  source: Slot[];
  context: Slot[];
  target: Slot[];
}

// Generous, so that no font needs measuring.
const ROOMY = { character: 10, narrowest: 70, gap: 26, junctionGap: 34 };
const TIGHT = { character: 7.5, narrowest: 30, gap: 9, junctionGap: 27 };
type Spacing = typeof ROOMY;

const isPunctuation = (slot: Slot) => !slot.signs.length && /^\p{P}$/u.test(slot.text);
export const labelOf = (slot: Slot) => (slot.isUnwritten ? `(${slot.text})` : slot.text);
const widthOf = (slot: Slot, { character, gap, narrowest }: Spacing) =>
  isPunctuation(slot) ? character : Math.max(labelOf(slot).length * character + gap, narrowest);
const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);
const totalWidth = (slots: Slot[], spacing: Spacing) => sum(slots.map((slot) => widthOf(slot, spacing)));

/** An unwritten sign stands after the word of the sign before it, so that its line stays short. */
function slotsOf(side: Api["SentenceSigns"] | null): Slot[] {
  if (!side) return [];
  const { signs, words } = side;
  const wordBefore = (sign: number) => signs.slice(0, sign).findLast(({ word }) => word !== null)?.word ?? -1;
  const unwrittenAfter = (place: number) =>
    signs.flatMap(({ text, word }, index) =>
      word === null && wordBefore(index) === place
        ? [{ text, x: 0, signs: [index], isUnwritten: words.length > 0 }]
        : [],
    );
  const signsAt = (word: number) => signs.flatMap((sign, index) => (sign.word === word ? [index] : []));
  return [
    ...unwrittenAfter(-1),
    ...words.flatMap((text, word) => [
      { text, x: 0, signs: signsAt(word), isUnwritten: false },
      ...unwrittenAfter(word),
    ]),
  ];
}

/** Both sentences are spread over one width, so that words in the same order get upright lines. */
function spread(slots: Slot[], width: number, spacing: Spacing): void {
  const spare = (width - totalWidth(slots, spacing)) / slots.length;
  let left = 0;
  for (const slot of slots) {
    slot.x = left + (widthOf(slot, spacing) + spare) / 2;
    left += widthOf(slot, spacing) + spare;
  }
}

/** Words that stand apart meet under the first, because other links lie between them. */
function meetingPoint(ends: Slot[], row: Slot[]): number {
  const [first] = ends;
  if (!first) return 0;
  const areNeighbours = ends.every((slot, index) => row[row.indexOf(first) + index] === slot);
  return areNeighbours ? sum(ends.map(({ x }) => x)) / ends.length : first.x;
}

/** Each link is a junction under its source words, moved aside where two would meet. Tight if `room` is short. */
export function layOutCover({ analysis, cover, bag }: Api["TranslationSteps"], room: number) {
  const [source, target] = [slotsOf(analysis), slotsOf(bag)];
  const needed = (spacing: Spacing) => Math.max(totalWidth(source, spacing), totalWidth(target, spacing));
  const isTight = needed(ROOMY) > room;
  const spacing = isTight ? TIGHT : ROOMY;
  const width = Math.max(needed(spacing), isTight ? room : 0);
  spread(source, width, spacing);
  spread(target, width, spacing);
  const holding = (slots: Slot[], signs: number[]) =>
    slots.filter((slot) => slot.signs.some((sign) => signs.includes(sign)));
  const junctions = cover.map((used): Junction => {
    const ends = { source: holding(source, used.source_signs), target: holding(target, used.target_signs) };
    const x = ends.source.length ? meetingPoint(ends.source, source) : meetingPoint(ends.target, target);
    return { ...ends, context: holding(source, used.context_signs), x };
  });
  let free = spacing.junctionGap / 2;
  for (const junction of junctions.toSorted((one, other) => one.x - other.x)) {
    junction.x = Math.max(junction.x, free);
    free = junction.x + spacing.junctionGap;
  }
  return { source, target, junctions, isTight, width: Math.max(width, free - spacing.junctionGap / 2) };
}

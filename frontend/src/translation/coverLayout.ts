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
const CHARACTER = 10;
const NARROWEST = 70;
const GAP = 26;
const JUNCTION_GAP = 34;

const isPunctuation = (slot: Slot) => !slot.signs.length && /^\p{P}$/u.test(slot.text);
const widthOf = (slot: Slot) =>
  isPunctuation(slot) ? CHARACTER : Math.max(slot.text.length * CHARACTER + GAP, NARROWEST);
const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

function slotsOf(side: Api["SentenceSigns"] | null): Slot[] {
  if (!side) return [];
  const signsAt = (word: number) => side.signs.flatMap((sign, index) => (sign.word === word ? [index] : []));
  return [
    ...side.signs.flatMap(({ text, word }, index) =>
      word === null ? [{ text, x: 0, signs: [index], isUnwritten: side.words.length > 0 }] : [],
    ),
    ...side.words.map((text, word) => ({ text, x: 0, signs: signsAt(word), isUnwritten: false })),
  ];
}

/** Both sentences are spread over one width, so that words in the same order get upright lines. */
function spread(slots: Slot[], width: number): void {
  const spare = (width - sum(slots.map(widthOf))) / slots.length;
  let left = 0;
  for (const slot of slots) {
    slot.x = left + (widthOf(slot) + spare) / 2;
    left += widthOf(slot) + spare;
  }
}

/** Each link is a junction under its source words, moved aside where two would meet. */
export function layOutCover({ analysis, cover, bag }: Api["TranslationSteps"]) {
  const [source, target] = [slotsOf(analysis), slotsOf(bag)];
  const width = Math.max(sum(source.map(widthOf)), sum(target.map(widthOf)));
  spread(source, width);
  spread(target, width);
  const holding = (slots: Slot[], signs: number[]) =>
    slots.filter((slot) => slot.signs.some((sign) => signs.includes(sign)));
  const junctions = cover.map((used): Junction => {
    const ends = { source: holding(source, used.source_signs), target: holding(target, used.target_signs) };
    const all = ends.source.length ? ends.source : ends.target;
    return { ...ends, context: holding(source, used.context_signs), x: sum(all.map(({ x }) => x)) / (all.length || 1) };
  });
  let free = JUNCTION_GAP / 2;
  for (const junction of junctions.toSorted((one, other) => one.x - other.x)) {
    junction.x = Math.max(junction.x, free);
    free = junction.x + JUNCTION_GAP;
  }
  return { source, target, junctions, width: Math.max(width, free - JUNCTION_GAP / 2) };
}

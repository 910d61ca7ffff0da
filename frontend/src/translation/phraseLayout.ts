import type { Api } from "../api/client";

export interface PlacedPhrase {
  node: Api["PhraseNode"];
  x: number;
  y: number;
  daughters: PlacedPhrase[];
}

const LEVEL = 36;
const MARGIN = 14;
// Generous widths of one character, so that no font needs measuring.
const WORD_CHARACTER = 8.6;
const LABEL_CHARACTER = 7.5;

/** Words stand in their order on one line, and each phrase midway above its first and last daughters. */
export function layOutPhrases({ tree, words }: Api["SentenceSigns"]) {
  const placed: PlacedPhrase[] = [];
  for (const node of tree) {
    const father = node.father === null ? undefined : placed[node.father];
    const own = { node, x: 0, y: father ? father.y + LEVEL : MARGIN, daughters: [] };
    father?.daughters.push(own);
    placed.push(own);
  }
  let left = MARGIN;
  for (const leaf of placed.filter((each) => !each.daughters.length)) {
    const word = words[leaf.node.word ?? -1] ?? "";
    const width = Math.max(word.length * WORD_CHARACTER, leaf.node.label.length * LABEL_CHARACTER, 22) + 12;
    leaf.x = left + width / 2;
    left += width;
  }
  for (const phrase of placed.toReversed()) {
    const [first, last] = [phrase.daughters[0], phrase.daughters.at(-1)];
    if (first && last) phrase.x = (first.x + last.x) / 2;
  }
  const wordsY = Math.max(...placed.map((each) => each.y)) + 30;
  return { placed, width: left + MARGIN, wordsY, height: wordsY + 10 };
}

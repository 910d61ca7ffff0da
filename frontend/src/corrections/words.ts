import type { Api } from "../api/client";

type Word = Api["Word"];

/**
 * The word whose entry can change a link. One of several words has none, since it beats any entry.
 * The grammar and the tree may cut a sentence differently, so words are matched by how they are written.
 */
export function wordOfLink(
  used: Api["CoverLink"],
  side: Api["SentenceSigns"] | null | undefined,
  words: Word[],
): Word | undefined {
  if (!side || (used.source_signs.length !== 1 && !used.entry)) return undefined;
  const decided = words.filter((word) => word.entry === used.entry?.key && word.decided_by === word.id);
  if (decided.length === 1) return decided[0];
  const sign = side.signs[used.source_signs[0] ?? -1];
  if (sign?.word == null) return undefined;
  const isAlike = (form: string) => form.toLowerCase() === side.words[sign.word ?? -1]?.toLowerCase();
  const earlier = side.words.slice(0, sign.word).filter(isAlike).length;
  return words.filter((word) => isAlike(word.form))[earlier] ?? words.find((word) => word.lemma === sign.text);
}

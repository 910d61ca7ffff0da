import type { Api } from "../api/client";
import type { SignKind } from "../items/kinds";

function literal(word: string): string {
  const isPlain = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_'-]*$/u.test(word) && !/^(finish|except|sense)$/i.test(word);
  return isPlain ? word : `"${word.replace(/["\\“”]/g, "\\$&")}"`;
}

export function signTemplate(word: string, language: string | null): string {
  return `Sign ${literal(word)} (${language || "en"}) : count-noun\n  <QUALIA> = nomqualia\nFinish`;
}

/** A link that lacks only the word's translation. */
export function linkTemplate(word: string, isOfTarget: boolean): string {
  const sides = [literal(word), '""'];
  return `Link ${(isOfTarget ? sides.toReversed() : sides).join(" / ")}\nFinish`;
}

/** Each is free of errors in any lexicon of these languages, so that its structure shows from the start. */
export function templateOf(kind: SignKind, { source, target }: Api["Lexicon"]): string {
  const lines = {
    sign: [signTemplate("word", source)],
    "lexical-rule": [
      `Lexical-rule my-rule (${target || source || "en"})`,
      "  @ What it makes, and from what.",
      "  <1> = count-noun",
      "  <1 : QUALIA> = animal",
      "  <0 : QUALIA> = <1 : QUALIA>",
      "  Suffix (* s)",
      "Finish",
    ],
    link: ["Link word / translation", "Finish"],
    "link-rule": [
      "Link-rule my-rule",
      "  @ Which link gives which.",
      "  N[count-noun, animal](x) / N'(x)",
      "  => N+plural(x) / N'(x)",
      "Finish",
    ],
    schema: [`Schema MOTION(CREATURE, PLACE) (${source || "en"})`, "  @ What the predicate takes.", "Finish"],
  };
  return lines[kind].join("\n");
}

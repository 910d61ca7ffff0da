import type { Kind } from "../api/client";
import { param } from "../shell/router";

export interface ItemName {
  kind: Kind;
  key: string;
}

export const SIGN_KINDS = ["link", "link-rule", "sign", "lexical-rule", "schema"] as const satisfies Kind[];
export type SignKind = (typeof SIGN_KINDS)[number];

/** Whether items of this kind are written over the type system, which word choice does not read. */
export function isSignKind(kind: Kind | null | undefined): kind is SignKind {
  return SIGN_KINDS.some((each) => each === kind);
}

/** The templates of signs, links and their rules depend on the lexicon's languages, so they are not here. */
export const KINDS: Record<Kind, { one: string; several: string; template?: string }> = {
  entry: { one: "entry", several: "Entries", template: 'Start word NOUN\n  default: Put (TARGET "");\nFinish' },
  function: {
    one: "function",
    several: "Functions",
    template:
      "Define MY-TEST (P)\n  @ What it finds.\n  found: If (CN has Postbrother n ((P +))) Then < Return (n); >;\nFinish",
  },
  features: { one: "word features", several: "Word features", template: "Features word NOUN\n  (HUMAN +)\nFinish" },
  list: { one: "list marker", several: "List markers", template: "List MY-LIST\n  one two three\nFinish" },
  tree: {
    one: "sample tree",
    several: "Sample trees",
    template: 'Tree "Go"\n1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\t_\nFinish',
  },
  test: {
    one: "test",
    several: "Tests",
    template: 'Test "Dogs bark." in "default"\n  Expect "Dogs" is ""\nFinish',
  },
  sign: { one: "sign", several: "Signs" },
  "lexical-rule": { one: "lexical rule", several: "Lexical rules" },
  link: { one: "link", several: "Links" },
  "link-rule": { one: "link rule", several: "Link rules" },
  schema: { one: "schema", several: "Schemas" },
};

export const SEF_SAMPLE = "eat < v(obj) < t((animate&-human).x ? fressen | essen).";
const SEF_CATEGORIES: Record<string, string> = { NOUN: "n", VERB: "v" };

/** A new entry in LMT's notation. */
export function sefTemplate(key: string): string {
  const [, headword = key || "word", category = "NOUN"] = key.match(/^(.+) ([A-Z]{3,4})$/) ?? [];
  const written = /^\p{L}+$/u.test(headword) ? headword : JSON.stringify(headword);
  const element = SEF_CATEGORIES[category] ?? category.toLowerCase();
  return `${written} < ${element} < t("").`;
}

export function isSameItem(one: ItemName, other: ItemName | undefined): boolean {
  return one.kind === other?.kind && one.key === other.key;
}

export function kindParam(): Kind | undefined {
  const kind = param("kind");
  return kind && Object.hasOwn(KINDS, kind) ? (kind as Kind) : undefined;
}

/** The item that the address names. An empty key stands for one still to be written. */
export function itemParam(): ItemName | undefined {
  const key = param("key");
  return key === undefined ? undefined : { kind: kindParam() ?? "entry", key };
}

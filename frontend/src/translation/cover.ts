import type { Api } from "../api/client";
import type { ItemName } from "../items/kinds";
import { ownSteps } from "../links/derivation";

type Used = Api["CoverLink"];

/** The address at which a link's word can be corrected, if it can. */
export type CorrectionOf = (used: Used) => string | undefined;

export const PASSING = { name: "name", figure: "figure", unknown: "unknown word" };

export const isUnknown = (used: Used) => used.passes_as === "unknown";

/** The item to edit: the entry that chose the target, else the stored link. */
export function itemOfLink(used: Used): Api["ItemPlace"] {
  return used.entry ?? used.link.item;
}

/** The item of the link that has most to explain. */
export function firstItem(cover: Used[] = []): ItemName | undefined {
  const interest = (used: Used) =>
    used.link.rules.length * 4 +
    used.source_signs.length +
    used.target_signs.length +
    Math.max(...(used.link.derivation.at(-1)?.source_signs.map((member) => member.variables.length) ?? []), 0);
  const [first] = cover.filter(isEditable).toSorted((one, other) => interest(other) - interest(one));
  return first && { kind: itemOfLink(first).kind, key: itemOfLink(first).key };
}

/** A name, a figure or an unknown word stands for itself, by a link that is stored nowhere. */
export function isEditable(used: Used): boolean {
  return itemOfLink(used).layer !== "";
}

export function lexicalSteps({ link }: Used) {
  const last = link.derivation.at(-1);
  return [...(last?.source_signs ?? []), ...(last?.target_signs ?? [])].flatMap(ownSteps);
}

/** Links go by letters, because numbers are the signs' constants. */
export function letterOf(link: number): string {
  return (link < 26 ? "" : letterOf(Math.floor(link / 26) - 1)) + String.fromCharCode(65 + (link % 26));
}

/** The handlers by which pointing at an element, or focusing it, lights a link. */
export function lighting(link: number | undefined, onLit: (link: number | undefined) => void) {
  const on = () => onLit(link);
  const off = () => onLit(undefined);
  return { onMouseEnter: on, onMouseLeave: off, onFocusIn: on, onFocusOut: off };
}

import { directionOf, hasRightToLeft } from "../ui/text";

export interface Isolate {
  from: number;
  to: number;
  direction: "ltr" | "rtl";
}

// A string, a comment's text, or a bare word. A string's quotes are inside, so that the cursor can stand at both ends.
const PIECES = /["“„](?:[^"“”\\]|\\.)*["”“]?|(@\s*(?:example\s*:\s*)?)(.*)|[^\s()[\]<>;:,+&^"“”@]+/giu;

/** The parts of a line to lay out by themselves, so that right-to-left text never moves the brackets around it. */
export function isolatedRanges(line: string): Isolate[] {
  if (!hasRightToLeft(line)) return [];
  return [...line.matchAll(PIECES)].flatMap((match) => {
    const text = match[2] ?? match[0];
    const from = match.index + (match[1] ?? "").length;
    return hasRightToLeft(text) ? [{ from, to: from + text.length, direction: directionOf(text) }] : [];
  });
}

import type { Api } from "../api/client";
import { directionOf } from "../ui/text";

export type Drawn = Pick<Api["Selection"], "nodes" | "rows" | "text">;

export interface Placed {
  node: Api["Node"];
  x: number;
  y: number;
  father: Placed | undefined;
}

const LEVEL = 46;
const MARGIN = 18;
const NARROWEST = 50;
// Generous widths of one character, so that no font needs measuring.
const FORM_CHARACTER = 8.6;
const ROLE_CHARACTER = 6;

/** Words stand in their order on one line, and each phrase above its head word, so head lines run straight down. */
export function layOut({ nodes, rows, text }: Drawn) {
  const widths = rows.map((row) =>
    Math.max(NARROWEST, row.form.length * FORM_CHARACTER + 14, row.deprel.length * ROLE_CHARACTER + 14),
  );
  const width = widths.reduce((sum, each) => sum + each, 2 * MARGIN);
  const isMirrored = directionOf(text) === "rtl";
  let left = MARGIN;
  const centres = widths.map((each) => {
    left += each;
    return isMirrored ? width - left + each / 2 : left - each / 2;
  });
  const placed: Placed[] = [];
  for (const node of nodes) {
    const father = node.father === null ? undefined : placed[node.father];
    placed.push({ node, father, x: centres[node.word - 1] ?? 0, y: father ? father.y + LEVEL : MARGIN });
  }
  const baseline = Math.max(...placed.map((each) => each.y));
  return { placed, width, wordsY: baseline + 32, height: baseline + 46 };
}

import type { StringStream } from "@codemirror/language";

export interface SefState {
  hasHeadword: boolean;
  /** How many brackets are open. */
  depth: number;
  isTransfer: boolean;
  isInTargetSlots: boolean;
}

const WORD = /^[^\s()<>;:,.?|&"'%@-][^\s()<>;:,.?|&"%@]*/;
const QUOTED = /^("(?:[^"\\]|\\.)*"?|'(?:[^']|'')*'?)/;
// A test runs up to the question mark of its own selector.
const REST_OF_TEST = /^(?:[^?|()<]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\?/;

/** Whether an item that begins so is in LMT's notation. A headword may be a word such as “start” or “list”. */
export function beginsSef(text: string): boolean {
  return /^[^(<;:]*</.test(text) || !/^(start|define|features|list|tree|test)(\s|$)/i.test(text);
}

export function startSef(): SefState {
  return { hasHeadword: false, depth: 0, isTransfer: false, isInTargetSlots: false };
}

export function sefToken(stream: StringStream, state: SefState): string | null {
  if (!state.hasHeadword && stream.match(/^[^<%@]+/)) return "heading";
  if (stream.eat("<")) {
    Object.assign(state, startSef(), { hasHeadword: true });
    return "punctuation";
  }
  if (stream.match(QUOTED)) return "string";
  if (stream.match(WORD)) {
    const word = stream.current();
    if (state.depth === 0) {
      state.isTransfer = word === "t";
      return "keyword";
    }
    const isTarget = state.isTransfer && state.depth === 1 && !state.isInTargetSlots;
    if (isTarget && !stream.match(REST_OF_TEST, false)) return "string";
    return word === "x" ? null : "propertyName";
  }
  const sign = stream.next();
  if (sign === "(") state.depth++;
  if (sign === ")") state.depth--;
  if (state.depth === 1 && (sign === ";" || sign === "|")) state.isInTargetSlots = sign !== "|";
  return sign === "?" || sign === "|" ? "keyword" : "punctuation";
}

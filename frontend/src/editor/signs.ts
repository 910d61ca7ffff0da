import type { StringStream } from "@codemirror/language";

export interface SignState {
  isInPath: boolean;
  isInRestrictions: boolean;
  isInVariables: boolean;
  isSchema: boolean;
  /** How many parentheses of numbered arguments are open. */
  arcDepth: number;
  /** The token before, and on this line the first. */
  previous: string;
  first: string;
}

const HEADING = /^(sign|lexical-rule|link-rule|link|schema)$/i;
const KEYWORD = /^(finish|except|sense|suffix|prefix|letters|irregular)$/i;
const WORD = /^[^\s<>=:/()[\],+&^.;@"“”„↔⇒⇓]+/;
/** CRITTER's notation has an arrow or a numbered argument after its first word. */
const TRANSFER_ENTRY = /^("[^"\n]*"|[^\s<([]+)(\[[^\]\n]*\])?\s*(<->|↔|\(\s*(inv-?)?\d+\s*:)/i;
const ARC = /^(inv-?)?\d+(?=\s*:)/i;

/** Whether an item that begins so is a sign, a link, a rule or a schema. In LMT's notation, “sign” may be a headword. */
export function beginsSigns(text: string): boolean {
  const hasHeading = /^(sign|lexical-rule|link-rule|link)(\s|$)/i.test(text) && !/^[^(/:\n]*</.test(text);
  if (TRANSFER_ENTRY.test(text) || /^schema\s+[^\s<(]+\s*\(/i.test(text)) return true;
  return hasHeading || /^(\S+ +\/ +[^<\n]+$|\S*tlink\b)/m.test(text.split("\n")[0] ?? "");
}

export function startSigns(): SignState {
  return {
    isInPath: false,
    isInRestrictions: false,
    isInVariables: false,
    isSchema: false,
    arcDepth: 0,
    previous: "",
    first: "",
  };
}

export function signToken(stream: StringStream, state: SignState): string | null {
  const before = stream.string.slice(0, stream.pos);
  const isFirst = !before.trim();
  const { previous } = state;
  if (stream.match(/^["“„](?:[^"“”\\]|\\.)*["”“]?/)) {
    state.previous = "_";
    return "string";
  }
  if (!state.isInPath && /^[(,]$/.test(previous) && stream.match(ARC)) {
    if (previous === "(") state.arcDepth += 1;
    state.isInVariables = false;
    state.previous = "_";
    return "propertyName";
  }
  if (!previous && TRANSFER_ENTRY.test(stream.string.slice(stream.pos)) && stream.match(WORD)) {
    // Its first word is no heading, even if it is “link” or “sign”.
    state.previous = "_";
    return null;
  }
  if (stream.match(WORD)) {
    const word = stream.current();
    if (!previous) state.isSchema = /^schema$/i.test(word);
    state.previous = word;
    if (isFirst) state.first = word;
    if (state.isInPath || (state.isInRestrictions && stream.match(/^\s*[=:]/, false))) return "propertyName";
    if (state.isInRestrictions) return "typeName";
    if (state.isSchema && previous && !KEYWORD.test(word)) return /\)\s*\(\s*$/.test(before) ? null : "typeName";
    if (state.arcDepth && previous === ":") {
      return /^\p{Lu}/u.test(word) && !stream.match(/^\s*[([+]/, false) ? "comment" : null;
    }
    if (state.isInVariables) return "comment";
    if (/^tr$/i.test(word) && stream.match(/^\(\s*(["“[]|[^\s,()]+[[(+])/, false)) return "keyword";
    if ((!previous && HEADING.test(word)) || (KEYWORD.test(word) && (isFirst || stream.eol()))) return "keyword";
    if (previous === "+") return "labelName";
    if (HEADING.test(previous) && previous === state.first && !/^link$/i.test(previous)) return "heading";
    return /^[:=]$/.test(previous) && stream.peek() !== "+" ? "typeName" : null;
  }
  if (isFirst) state.first = "";
  // After a path, a lone < is default inheritance, unless it opens the next equation's path.
  const isDefault = previous === ">" && !isFirst && stream.match(/^<(?![^<>]*>)/);
  if (isDefault || stream.match(/^(<->|<=|=>|[/↔⇒⇓^])/)) {
    state.previous = "/";
    return "keyword";
  }
  const mark = stream.next() ?? "";
  state.previous = mark;
  if ("<>".includes(mark)) state.isInPath = mark === "<";
  if ("[]".includes(mark)) state.isInRestrictions = mark === "[";
  if (mark === ")" && state.arcDepth) state.arcDepth -= 1;
  const holdsSign = stream.match(/^[^\s,()]*[[(+]/, false);
  if ("()".includes(mark)) state.isInVariables = mark === "(" && /[^\s(]$/.test(before) && !holdsSign;
  return "punctuation";
}

import type { StringStream } from "@codemirror/language";

export interface SignState {
  isInPath: boolean;
  isInRestrictions: boolean;
  isInVariables: boolean;
  /** The token before, and on this line the first. */
  previous: string;
  first: string;
}

const HEADING = /^(sign|lexical-rule|link-rule|link)$/i;
const KEYWORD = /^(finish|except|sense|suffix|prefix|letters|irregular)$/i;
const WORD = /^[^\s<>=:/()[\],+&^.;@"“”„↔⇒⇓]+/;

/** Whether an item that begins so is a sign, a link or a rule. In LMT's notation, “sign” may be a headword. */
export function beginsSigns(text: string): boolean {
  const hasHeading = /^(sign|lexical-rule|link-rule|link)(\s|$)/i.test(text) && !/^[^(/:\n]*</.test(text);
  return hasHeading || /^(\S+ +\/ +[^<\n]+$|\S*tlink\b)/m.test(text.split("\n")[0] ?? "");
}

export function startSigns(): SignState {
  return { isInPath: false, isInRestrictions: false, isInVariables: false, previous: "", first: "" };
}

export function signToken(stream: StringStream, state: SignState): string | null {
  const before = stream.string.slice(0, stream.pos);
  const isFirst = !before.trim();
  const { previous } = state;
  if (stream.match(/^["“„](?:[^"“”\\]|\\.)*["”“]?/)) {
    state.previous = "_";
    return "string";
  }
  if (stream.match(WORD)) {
    const word = stream.current();
    state.previous = word;
    if (isFirst) state.first = word;
    if (state.isInPath || (state.isInRestrictions && stream.match(/^\s*[=:]/, false))) return "propertyName";
    if (state.isInRestrictions) return "typeName";
    if (state.isInVariables) return "comment";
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
  if ("()".includes(mark)) state.isInVariables = mark === "(" && /[^\s(]$/.test(before);
  return "punctuation";
}

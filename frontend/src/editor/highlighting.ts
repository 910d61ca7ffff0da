import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { beginsSef, type SefState, sefToken, startSef } from "./sef";
import { beginsSigns, type SignState, signToken, startSigns } from "./signs";

const HEADINGS = /^(start|define|features|list|tree|test)$/i;
const KEYWORDS = /^(finish|if|then|else|put|in|end|goto|call|return|has|no|first|last|before|after|and|or|not)$/i;
const CONSTANTS = /^(cn|main|nil|true|false|[+-])$/i;
const LEADS_TO_FUNCTION = /^(call|has|no|first|last)$/i;

interface State {
  /** The kind of item, from its first word. The words of a list and the rows of a tree are not statements. */
  heading: string;
  isInHeading: boolean;
  isInComment: boolean;
  previous: string;
  sef: SefState | null;
  signs: SignState | null;
}

const language = StreamLanguage.define<State>({
  startState: () => ({ heading: "", isInHeading: false, isInComment: false, previous: "", sef: null, signs: null }),
  copyState: (state) => ({ ...state, sef: state.sef && { ...state.sef }, signs: state.signs && { ...state.signs } }),
  token(stream, state) {
    if (stream.sol()) state.isInHeading = false;
    if (stream.eatSpace()) return null;
    const mayBeSef = !state.heading && !state.signs;
    if (mayBeSef && (state.isInComment || stream.match("/*"))) {
      state.isInComment = !stream.match(/^.*?\*\//);
      if (state.isInComment) stream.skipToEnd();
      return "comment";
    }
    if (mayBeSef && stream.match(/^%+\s*example\s*:.*/i)) return "docComment";
    if (stream.match(/^@\s*example\s*:.*/i)) return "docComment";
    if (stream.match(/^@.*/)) return "comment";
    if (mayBeSef && stream.match(/^%.*/)) return "comment";
    if (mayBeSef && !state.sef && beginsSigns(stream.string.slice(stream.pos))) state.signs = startSigns();
    if (state.signs) return signToken(stream, state.signs);
    if (mayBeSef && !state.sef && beginsSef(stream.string.slice(stream.pos))) state.sef = startSef();
    if (state.sef) return sefToken(stream, state.sef);
    const isExpectation = state.heading === "test" && /^\s*(expect|translation|never)\b/i.test(stream.string);
    const isPlain = /^(list|tree|test)$/.test(state.heading) && !state.isInHeading && !isExpectation;
    if (!isPlain && stream.match(/^["“„](?:[^"“”\\]|\\.)*["”“]?/)) return "string";
    const previous = state.previous;
    if (!stream.match(/^[^\s()<>;:,"“”@]+/)) {
      state.previous = stream.next() ?? "";
      state.isInHeading &&= state.previous !== "(";
      return "punctuation";
    }
    const word = stream.current();
    state.previous = word;
    if (!state.heading && HEADINGS.test(word)) {
      Object.assign(state, { heading: word.toLowerCase(), isInHeading: true });
      return "keyword";
    }
    if (isExpectation || (state.heading === "test" && state.isInHeading)) return "keyword";
    if (state.isInHeading) return "heading";
    if (isPlain) return /^\s*finish\s*$/i.test(stream.string) ? "keyword" : null;
    if (!stream.string.slice(0, stream.start).trim() && (stream.match(/^\s*:/, false) || /^\d+\.?$/.test(word))) {
      return "labelName";
    }
    if (KEYWORDS.test(word)) return "keyword";
    if (CONSTANTS.test(word)) return "atom";
    if (LEADS_TO_FUNCTION.test(previous)) return "typeName";
    return previous === "(" && /^\p{Lu}[\p{Lu}\d_.-]*$/u.test(word) ? "propertyName" : null;
  },
  languageData: { commentTokens: { line: "@" }, closeBrackets: { brackets: ["(", '"'], before: ")>;:" } },
});

const style = HighlightStyle.define([
  { tag: tags.keyword, class: "tok-keyword" },
  { tag: tags.string, class: "tok-string" },
  { tag: tags.comment, class: "tok-comment" },
  { tag: tags.docComment, class: "tok-example" },
  { tag: [tags.labelName, tags.heading], class: "tok-label" },
  { tag: [tags.propertyName, tags.atom], class: "tok-attribute" },
  { tag: tags.typeName, class: "tok-function" },
]);

export const highlighting = [language, syntaxHighlighting(style)];

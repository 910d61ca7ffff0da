import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  snippetCompletion,
} from "@codemirror/autocomplete";
import type { Api } from "../api/client";
import { beginsSef } from "./sef";

type Vocabulary = Api["Vocabulary"];

const words = (...labels: string[]): Completion[] => labels.map((label) => ({ label }));

const STATEMENTS = [
  snippetCompletion('If (#{}) Then < Put (TARGET "#{}"); End; >;', { label: "If", detail: "a rule" }),
  snippetCompletion('Put (TARGET "#{}");', { label: "Put", detail: "give the word a target" }),
  ...words("End;", "Goto", "Return", "Call", "Else", "Finish"),
];
const CONDITIONS = words("Call", "CN", "MAIN");
const CONNECTIVES = words("has", "before", "after", "and", "or", "not", "Then");

function terms(vocabulary: Vocabulary, ...roles: Api["Term"]["role"][]): Completion[] {
  return vocabulary.terms
    .filter((term) => roles.includes(term.role))
    .map((term) => ({
      label: term.name,
      detail: term.role !== "function" ? term.role : term.values?.length ? `(${term.values.join(" ")})` : "",
      info: term.description || undefined,
    }));
}

/** What can stand after `before`, which is the text so far without its strings and comments. */
function optionsAfter(before: string, whole: string, vocabulary: Vocabulary): Completion[] {
  const named = (name?: string) => vocabulary.terms.find((term) => term.name.toUpperCase() === name?.toUpperCase());
  if (/^\s*(start|features) +[^\n(]*\S +$/i.test(before)) return words(...vocabulary.parts_of_speech);
  if (/^\s*(list|tree|test)\b/i.test(before) || /^\s*\w*[^\n(]*$/.test(before)) return [];
  if (/^\s*features\b/i.test(before) && /\(\s*$/.test(before)) return terms(vocabulary, "feature");
  if (/\bcall\s+$/i.test(before)) return terms(vocabulary, "function");
  if (/\bgoto\s*\(?\s*$/i.test(before))
    return words(...[...whole.matchAll(/^\s*([^\s:@]+):/gm)].map((each) => each[1] ?? ""));
  if (/\bhas\s+$/i.test(before)) return [...terms(vocabulary, "relation", "function"), ...words("no", "First", "Last")];
  if (/\bhas(\s+(no|first|last))+\s+$/i.test(before)) return terms(vocabulary, "relation", "function");
  if (/\bput\b[^;<>]*\(\s*$/i.test(before)) return terms(vocabulary, "settable");
  const tested = named(before.match(/\(\s*([^\s()]+)\s+[^()]*$/)?.[1]);
  if (tested && tested.role !== "function") return words(...(tested.values ?? []));
  if (named(before.match(/([^\s()]+)\s*\(\s*$/)?.[1])?.role === "function") return terms(vocabulary, "feature");
  if (/\b(if|and|or|not)[\s(]+$/i.test(before)) return CONDITIONS;
  if (/\(\s*$/.test(before)) return terms(vocabulary, "attribute", "feature");
  return /([;<>:]|\n)\s*$/.test(before) && !/\b(if)\b[^<;]*$/i.test(before) ? STATEMENTS : CONNECTIVES;
}

export function complete(
  context: CompletionContext,
  vocabulary: Vocabulary | undefined,
  precededBy = "",
): CompletionResult | null {
  const word = context.matchBefore(/[\p{L}\p{N}_-]*/u);
  if (!word || !vocabulary) return null;
  const whole = context.state.doc.toString();
  const before = (precededBy + whole.slice(0, word.from)).replace(/["“](?:[^"“”\\\n]|\\.)*["”]|@.*\n/g, (found) =>
    found[0] === "@" ? "\n" : "_",
  );
  const isInStringOrComment = /["“@][^\n]*$/.test(before);
  // Unasked, a list opens only where a name from the vocabulary is certain to follow.
  const isDue = context.explicit || word.text || /(\b(call|has) |\((cat|role|upos) )$/i.test(before);
  const isSef = !precededBy && beginsSef(before.trimStart());
  if (isInStringOrComment || isSef || !isDue) return null;
  const options = optionsAfter(before, whole, vocabulary);
  // A finished word closes the list, or Enter would complete it again instead of starting a line.
  const isFinished = options.some((option) => option.label === word.text && !option.apply);
  // Where a node's name may stand, such as n, nothing is offered unasked.
  return (isFinished || options === CONNECTIVES) && !context.explicit ? null : { from: word.from, options };
}

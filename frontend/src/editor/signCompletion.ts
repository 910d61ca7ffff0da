import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { useItems } from "../links/loading";
import { useLexicon } from "../shell/context";
import { type Hierarchy, useHierarchy } from "../types/hierarchy";

interface Named {
  key: string;
  summary: string;
}

export interface SignVocabulary {
  hierarchy: Hierarchy;
  languages: string[];
  lexicalRules: Named[];
  linkRules: Named[];
}

export function useSignVocabulary(isWanted: boolean): SignVocabulary | undefined {
  const { source, target } = useLexicon().overview.lexicon;
  const hierarchy = useHierarchy(isWanted).data;
  const lexicalRules = useItems(isWanted ? "lexical-rule" : undefined).data?.results ?? [];
  const linkRules = useItems(isWanted ? "link-rule" : undefined).data?.results ?? [];
  return hierarchy && { hierarchy, languages: [source ?? "", target ?? ""], lexicalRules, linkRules };
}

const words = (...labels: string[]): Completion[] => labels.filter(Boolean).map((label) => ({ label }));
const ofItem = ({ key, summary }: Named) => ({ label: key.replace(/ \(\w+\)$/, ""), info: summary || undefined });

function subtypes(hierarchy: Hierarchy, ...names: (string | undefined)[]): Completion[] {
  return [...new Set(names.flatMap((name) => hierarchy.below(name ?? "")))]
    .filter((type) => !type.is_added)
    .map((type) => ({ label: type.name, info: type.description || undefined }));
}

/** Those that the type has, or that one of its subtypes has. */
function features(hierarchy: Hierarchy, name: string | undefined): Completion[] {
  const owners = new Set(hierarchy.below(name ?? "").flatMap((type) => [...hierarchy.above(type.name)]));
  return hierarchy.types
    .filter((type) => owners.has(type.name))
    .flatMap((type) => type.features.map((label, index) => ({ label, detail: type.value_types[index] })));
}

/** What can stand after `before`, which is the text so far without its strings and comments. */
function optionsAfter(before: string, { hierarchy, languages, lexicalRules, linkRules }: SignVocabulary): Completion[] {
  if (/^\s*schema\s/i.test(before)) {
    if (!before.includes(")")) return subtypes(hierarchy, "qualia");
    return before.endsWith("(") ? words(...new Set(languages)) : words("Finish");
  }
  // After the number of an argument stands a word or a variable.
  if (/[(,]\s*(inv-?)?\d+\s*:\s*$/i.test(before)) return [];
  const [, heading = "", language] = before.match(/^\s*(sign|lexical-rule)\s[^(]*(?:\((\w+)\))?/i) ?? [];
  const root = heading.toLowerCase() || "tlink";
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const typeAfter = (path: string, start = root) => {
    const last = path.match(/([^\s:.]+)[\s:.]*$/)?.[1];
    return last ? hierarchy.valueType(last.toUpperCase()) : start;
  };
  if (/>\s*<=?\s*$/.test(line)) return [];
  const path = line.match(/<([^<>=]*[:.])?\s*$/);
  if (path) return features(hierarchy, typeAfter(path[1] ?? ""));
  const equation = line.match(/<([^<>]*)>\s*=\s*$/);
  if (equation) return subtypes(hierarchy, typeAfter(equation[1] ?? ""));
  const restriction = line.match(/\[(?:[^\]]*,)?([^\],]*)$/)?.[1]?.trim();
  if (restriction?.endsWith("=")) return subtypes(hierarchy, typeAfter(restriction.slice(0, -1)));
  if (restriction) return features(hierarchy, typeAfter(restriction));
  if (restriction === "") return subtypes(hierarchy, "sign", "qualia", "sex", "gender", "number", "vform", "role");
  if (line.endsWith("+")) {
    const isTarget = /[/↔]|<->/.test(before.split(/=>|[⇒⇓]/).at(-1) ?? "");
    return lexicalRules.filter(({ key }) => key.endsWith(`(${language ?? languages[Number(isTarget)]})`)).map(ofItem);
  }
  if (/:\s*$/.test(line)) return subtypes(hierarchy, root);
  if (heading && !language && line.endsWith("(")) return words(...new Set(languages));
  if (/\bexcept\s+(\S+\s*,\s*)*$/i.test(line)) return linkRules.map(ofItem);
  if (line.trim()) return [];
  if (root === "lexical-rule") return words("Suffix", "Prefix", "Letters", "Irregular", "Finish");
  return words(...(/^\s*link\s/i.test(before) ? ["Sense", "Except"] : []), "Finish");
}

export function completeSigns(context: CompletionContext, vocabulary: SignVocabulary): CompletionResult | null {
  const word = context.matchBefore(/[\p{L}\p{N}_*-]*/u);
  if (!word) return null;
  const before = context.state
    .sliceDoc(0, word.from)
    .replace(/["“](?:[^"“”\\\n]|\\.)*["”]|@.*\n/g, (found) => (found[0] === "@" ? "\n" : "_"));
  const isInStringOrComment = /["“@][^\n]*$/.test(before);
  // At the start of a line, N and F are as likely to begin a link rule's own names.
  const isDue = context.explicit || /([<[+]|[:=] )$/.test(before) || word.text.length > Number(/\n\s*$/.test(before));
  if (isInStringOrComment || !isDue) return null;
  const options = optionsAfter(before, vocabulary);
  // A finished word closes the list, or Enter would complete it again instead of starting a line.
  const isFinished = options.some((option) => option.label === word.text);
  return isFinished && !context.explicit ? null : { from: word.from, options };
}

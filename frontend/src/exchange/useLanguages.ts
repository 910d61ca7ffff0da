import { useLexicon } from "../shell/context";

function nameOf(code: string): string {
  try {
    return new Intl.DisplayNames("en", { type: "language" }).of(code) ?? code;
  } catch {
    return code;
  }
}

/** The names of the open lexicon's languages. */
export function useLanguages(): { source: string; target: string } {
  const { source, target } = useLexicon().overview.lexicon;
  return { source: nameOf(source ?? ""), target: nameOf(target ?? "") };
}

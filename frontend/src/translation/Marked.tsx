import { diffArrays } from "diff";
import type { Api } from "../api/client";
import { isUnknown } from "./cover";

const partsOf = (text: string) => text.split(/([\p{L}\p{M}\p{N}]+(?:['’-][\p{L}\p{M}\p{N}]+)*)/u);

interface Props {
  text: string;
  steps: Api["TranslationSteps"];
  best: string;
}

/** A translation with its unknown words marked, and in bold those that set it apart from the best. */
export function Marked({ text, steps: { cover, bag }, best }: Props) {
  const signs = cover.filter(isUnknown).flatMap((used) => used.target_signs);
  const unknown = signs.map((sign) => bag?.words[bag.signs[sign]?.word ?? -1]?.toLowerCase());
  const marked = (parts: string[]) =>
    parts.map((part, at) => (unknown.includes(part.toLowerCase()) ? <mark key={at}>{part}</mark> : part));
  const stretches = diffArrays(partsOf(best), partsOf(text)).filter((each) => !each.removed);
  return <>{stretches.map(({ added, value }, at) => (added ? <b key={at}>{marked(value)}</b> : marked(value)))}</>;
}

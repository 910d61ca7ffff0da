import { useEffect } from "preact/hooks";
import { api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import type { ItemName } from "../items/kinds";
import { loadItem } from "../items/loading";
import { useLexicon, useUser } from "../shell/context";
import { numberParam, param } from "../shell/router";
import { readStored, writeStored } from "../shell/storage";
import type { Request } from "./useSelection";

/**
 * The sentence on show: the address's; else one that suits the open item; else the last one tried, or a sample.
 * Undefined while that is being found out, and null if there is none.
 */
export function useSentence(opened: ItemName | undefined, isReversed: boolean): Request | null | undefined {
  const { overview, path, at } = useLexicon();
  const memory = `sentence/${useUser().username}/${overview.lexicon.name}${isReversed ? "/reverse" : ""}`;
  const text = param("text");
  const corpus = param("corpus");
  useEffect(() => {
    if (text) writeStored(memory, text);
  }, [text, memory]);

  const suiting = async (name: ItemName) => {
    const item = await loadItem(path, name, at);
    if (!item?.text) return null;
    if (name.kind === "tree") return item.text.match(/^tree\s+"(.*)"/im)?.[1]?.replace(/\\(.)/g, "$1") ?? null;
    if (name.kind !== "entry" && name.kind !== "features") return null;
    const check = { params: { path }, body: { text: item.text } };
    const { examples } = await call(api.POST("/api/v1/lexicons/{lexicon}/check/", check));
    return examples[0]?.sentence ?? name.key.replace(/ [A-Z]{3,4}$/, "");
  };
  const test = param("test") ?? (!text && opened?.kind === "test" ? opened.key : undefined);
  const isNeeded = !text && !corpus && !test && opened?.key;
  const suited = useLoad(isNeeded ? () => suiting(opened) : null, opened);

  if (corpus) return { corpus, position: numberParam("n") ?? 1 };
  if (test) return { test };
  if (suited.isLoading) return undefined;
  const chosen = text || suited.data || readStored<string>(memory) || (!isReversed && overview.samples[0]);
  return chosen ? { text: chosen } : null;
}

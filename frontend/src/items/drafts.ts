import type { Kind } from "../api/client";
import { useLexicon, useUser } from "../shell/context";
import { storedKeys, useStored } from "../shell/storage";
import type { ItemName } from "./kinds";

/** Unsaved text, with the stored text and tag that it started from (null for a new item). */
export interface Draft {
  text: string;
  base: string | null;
  etag: string | null;
}

function usePrefix(): string {
  return `draft/${useUser().username}/${useLexicon().overview.lexicon.name}/`;
}

export function useDraft({ kind, key }: ItemName) {
  return useStored<Draft>(`${usePrefix()}${kind}/${key}`);
}

export function useDraftNames(): ItemName[] {
  const prefix = usePrefix();
  return storedKeys(prefix).map((stored) => {
    const [kind, ...key] = stored.slice(prefix.length).split("/");
    return { kind: kind as Kind, key: key.join("/") };
  });
}

/** The message and the layer chosen for a draft's save. */
export interface SaveOptions {
  message?: string;
  layer?: string;
}

export function useSaveOptions({ kind, key }: ItemName) {
  return useStored<SaveOptions>(`options/${usePrefix()}${kind}/${key}`);
}

import { api, call, type Kind } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";

/** Unsaved text. With `beside`, it is read with those texts over main alone, as a proposal would be accepted. */
export interface SignDraft {
  text: string;
  beside?: string[];
}

export function useDraftRequest(draft: SignDraft | undefined) {
  const { path, at, stamp } = useLexicon();
  const params = { path, query: { at, addenda: draft?.beside ? "" : undefined } };
  return { params, inputs: [draft, stamp] };
}

export function useExpansion(draft: SignDraft | undefined) {
  const { params, inputs } = useDraftRequest(draft);
  const load = (body: SignDraft) => call(api.POST("/api/v1/lexicons/{lexicon}/expansion/", { params, body }));
  return useLoad(draft ? () => load(draft) : null, inputs);
}

/** The answer names its question, because it stays on show while the next one loads. */
export function useWordLinks(word: string, reverse: boolean) {
  const { path, at, stamp } = useLexicon();
  const params = { path, query: { word, reverse, at } };
  const load = async () => ({
    ...(await call(api.GET("/api/v1/lexicons/{lexicon}/links/", { params }))),
    word,
    reverse,
  });
  return useLoad(word ? load : null, [params, stamp]);
}

/** The first page of the items of one kind. */
export function useItems(kind: Kind | undefined, q = "") {
  const { path, at, stamp } = useLexicon();
  const params = { path, query: { kind, q, at } };
  const load = async () => {
    const page = await call(api.GET("/api/v1/lexicons/{lexicon}/items/", { params }));
    return { ...page, results: page.results.filter((row) => row.state !== "hidden") };
  };
  return useLoad(kind ? load : null, [params, stamp]);
}

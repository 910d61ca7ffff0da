import { type Api, api, call } from "../api/client";
import { type Loaded, useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";

export function useShelf(): Loaded<Api["Shelf"]> {
  const { path, at, stamp } = useLexicon();
  return useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/dictionaries/", { params: { path, query: { at } } })),
    stamp,
  );
}

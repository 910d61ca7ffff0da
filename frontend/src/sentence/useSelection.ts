import { type Api, api, call } from "../api/client";
import { type Loaded, useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";

export type Request = Api["SentenceToTryRequest"];
export type Answered = Api["Selection"] & { request: Request };

/** Word choice for a request, through the user's stack or, with `isMainOnly`, without the addenda. */
export function useSelection(request: Request | null, isMainOnly = false): Loaded<Answered> {
  const { path, at, stamp } = useLexicon();
  const params = { path, query: { at, addenda: isMainOnly ? "" : undefined } };
  const load = async (body: Request) => ({
    ...(await call(api.POST("/api/v1/lexicons/{lexicon}/select/", { params, body }))),
    request: body,
  });
  return useLoad(request && (() => load(request)), [request, stamp]);
}

export function isSameSentence(one: Request, other: Request): boolean {
  return (
    (one.text === other.text || !one.text || !other.text) &&
    one.test === other.test &&
    one.corpus === other.corpus &&
    one.position === other.position
  );
}

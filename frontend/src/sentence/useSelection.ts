import { type Api, api, call } from "../api/client";
import type { Loaded } from "../api/hooks";
import { useAnswer } from "./useAnswer";

export type Request = Api["SentenceToTryRequest"];
export type Answered = Api["Selection"] & { request: Request };

/** Word choice for a request, through the user's stack or, with `isMainOnly`, without the addenda. */
export function useSelection(request: Request | null, isMainOnly = false): Loaded<Answered> {
  return useAnswer(request, isMainOnly, (options) => call(api.POST("/api/v1/lexicons/{lexicon}/select/", options)));
}

export function isSameSentence(one: Request, other: Request): boolean {
  return (
    (one.text === other.text || !one.text || !other.text) &&
    one.test === other.test &&
    one.corpus === other.corpus &&
    one.position === other.position
  );
}

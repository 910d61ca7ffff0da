import { useEffect, useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import type { Loaded } from "../api/hooks";
import { useAnswer } from "../sentence/useAnswer";
import { numberParam } from "../shell/router";

type Request = Api["SentenceToTranslateRequest"];
export type Translated = Api["TranslatedSentence"] & { request: Request };

export interface Translation {
  /** What is on show: the draft's result while one is being tried. */
  shown: Translated | undefined;
  stored: Translated | undefined;
  mainOnly: Translated | undefined;
  /** A position in the translations on show. */
  choice: number;
  steps: Api["TranslationSteps"] | undefined;
  /** The position in the cover of the link that is pointed at. */
  lit: number | undefined;
  onLit: (link: number | undefined) => void;
  error: unknown;
  isLoading: boolean;
}

function useTranslated(request: Request | null, isMainOnly = false): Loaded<Translated> {
  return useAnswer(request, isMainOnly, (options) => call(api.POST("/api/v1/lexicons/{lexicon}/translate/", options)));
}

export function stepsOf(result: Translated | undefined, choice: number): Api["TranslationSteps"] | undefined {
  return (result?.translations[choice] ?? result?.translations[0] ?? result?.failure)?.steps;
}

export function has(result: Translated, text: string): boolean {
  return result.translations.some((each) => each.text === text);
}

/** A sentence's translations as stored, with the draft, and without the addenda if those are being compared. */
export function useTranslation(request: Request | null, draft: string | undefined, isComparing: boolean): Translation {
  const loaded = useTranslated(request);
  const tried = useTranslated(request && draft ? { ...request, draft } : null);
  const main = useTranslated(isComparing ? request : null, true);
  const [lit, onLit] = useState<number>();

  const stored = loaded.error ? undefined : loaded.data;
  const ofSameSentence = ({ data }: Loaded<Translated>) =>
    data?.text === stored?.text && data?.request.reverse === stored?.request.reverse ? data : undefined;
  const shown = ofSameSentence(tried) ?? stored;
  // An element that goes away under the pointer never says that it was left.
  useEffect(() => onLit(undefined), [shown]);
  const all = shown?.translations ?? [];
  const asked = (numberParam("choice") ?? 0) - 1;
  // What a draft adds is what its writer is waiting to see.
  const added = all.findIndex((each) => stored && !has(stored, each.text));
  const choice = all[asked] ? asked : Math.max(added, 0);
  return {
    shown,
    stored,
    mainOnly: ofSameSentence(main),
    choice,
    steps: stepsOf(shown, choice),
    lit,
    onLit,
    error: loaded.error ?? tried.error,
    isLoading: loaded.isLoading,
  };
}

import type { Api } from "../api/client";
import { isSignKind, itemParam } from "../items/kinds";
import { param, type Query, withParams } from "../shell/router";
import type { Translated } from "./useTranslation";

export type View = "steps" | "words";

const NAMES: Record<View, string> = { steps: "Steps of the translation", words: "Word by word" };

/** The address's view, else the one that has something to say. Entries run on the source language only. */
export function viewOf(stored: Translated | undefined, words: Api["Word"][], isReversed: boolean): View {
  const named = param("view");
  if (isReversed) return "steps";
  if (named === "steps" || named === "words") return named;
  const pinned = itemParam();
  const isAboutWords = param("word") || (pinned && pinned.kind !== "test" && !isSignKind(pinned.kind));
  const isUnread = stored?.failure && !stored.failure.steps.analysis && !stored.discarded.length;
  return isAboutWords || (isUnread && words.some((word) => word.entry)) ? "words" : "steps";
}

export function ViewTabs({ view, sentence, isReversed }: { view: View; sentence: Query; isReversed: boolean }) {
  const views: View[] = isReversed ? ["steps"] : ["steps", "words"];
  return (
    <>
      <div class="tabs">
        <nav aria-label="Views of the sentence">
          {views.map((each) => (
            <a
              key={each}
              href={withParams({ ...sentence, view: each, kind: null, key: null, start: null })}
              aria-current={each === view || undefined}
            >
              {NAMES[each]}
            </a>
          ))}
        </nav>
      </div>
      {view === "words" && (
        <p class="muted">
          An entry's rules choose a word's target, which then counts as a link. A word that has a link needs no entry.
        </p>
      )}
    </>
  );
}

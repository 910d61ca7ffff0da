import { useLayoutEffect, useRef } from "preact/hooks";
import type { Api } from "../api/client";
import { useLexicon } from "../shell/context";
import { Gender } from "../ui/Gender";
import { directionOf, LayerName } from "../ui/text";

type Word = Api["Word"];

const SHOWN_PARTS = ["target", "gender", "frame", "error"] as const;

interface Props {
  selection: Api["Selection"];
  /** The result without the draft, while one is being tried. */
  stored: Api["Selection"] | undefined;
  mainOnly: Api["Selection"] | undefined;
  onChoose: (word: Word) => void;
}

export function Target({
  word,
}: {
  word: Pick<Word, "target" | "error" | "is_missing" | "entry"> & Partial<Pick<Word, "frame" | "gender">>;
}) {
  if (word.error) return <span class="outcome failed">error</span>;
  if (word.target === "") return <span class="outcome">absorbed</span>;
  if (word.target === null)
    return <span class="outcome">{word.entry ? "no target" : word.is_missing ? "no entry" : ""}</span>;
  return (
    <bdi class="target">
      {word.target}
      <Gender of={word.gender} />
      {word.frame && <span class="frame"> {word.frame}</span>}
    </bdi>
  );
}

function differs(one: Word, other: Word | undefined): boolean {
  return other !== undefined && SHOWN_PARTS.some((part) => one[part] !== other[part]);
}

function Decision({ word, mayAdd, was }: { word: Word; mayAdd: boolean; was?: Word }) {
  return (
    <span class="decision" dir="ltr">
      <Target word={word} />
      {word.rule ? (
        <span class="grounds">
          <bdi class="rule">{word.rule}</bdi>
          {word.ambiguous.length > 0 && (
            <span class="others" title={`Other candidates: ${word.ambiguous.join(", ")}`}>
              +{word.ambiguous.length}
              <span class="unseen"> other candidates</span>
            </span>
          )}
        </span>
      ) : (
        mayAdd && word.is_missing && !word.entry && <span class="add">+ add</span>
      )}
      {was ? (
        <span class="was">
          was <Target word={was} />
        </span>
      ) : (
        word.layer && <LayerName layer={word.layer} revision={word.revision} />
      )}
    </span>
  );
}

/** One stop for Tab; the arrow keys move between the words. */
function moveFocus(event: KeyboardEvent, isRightToLeft: boolean): void {
  const button = event.currentTarget as HTMLElement;
  const all = [...(button.closest("ol")?.querySelectorAll("button") ?? [])];
  const here = all.indexOf(button as HTMLButtonElement);
  const forwards = isRightToLeft ? -1 : 1;
  const to = { ArrowRight: here + forwards, ArrowLeft: here - forwards, Home: 0, End: all.length - 1 }[event.key];
  if (to === undefined || event.altKey) return;
  event.preventDefault();
  all[to]?.focus();
}

export function WordStrip({ selection, stored, mainOnly, onChoose }: Props) {
  const direction = directionOf(selection.text);
  const { overview } = useLexicon();
  const isPair = overview.lexicon.kind === "pair";
  const list = useRef<HTMLOListElement>(null);
  const { text, explained } = selection;
  useLayoutEffect(() => {
    const word = text && explained && list.current?.querySelector<HTMLElement>('[aria-pressed="true"]');
    if (!word || !list.current) return;
    const below = word.getBoundingClientRect().bottom - list.current.getBoundingClientRect().bottom;
    if (below > 0) list.current.scrollTop += below + 4;
  }, [text, explained]);
  return (
    <ol ref={list} class="words" dir={direction} aria-label="Words">
      {mainOnly && (
        <li class="legend" dir="ltr" aria-hidden="true">
          <span class="form" />
          <span class="decision">With addenda</span>
          <span class="decision">Without</span>
        </li>
      )}
      {selection.words.map((word, index) => {
        const before = stored?.words[index];
        const without = mainOnly?.words[index];
        const states = {
          missing: word.is_missing && isPair && !overview.can_translate,
          optional: word.is_missing && overview.can_translate,
          broken: word.error !== null,
          changed: differs(word, before),
          differing: differs(word, without),
          idle: word.target === null && !word.is_missing && !word.error,
        };
        const isChosen = word.id === selection.explained;
        return (
          <li key={word.id}>
            <button
              type="button"
              class={["word", ...Object.entries(states).flatMap(([name, isSo]) => (isSo ? [name] : []))].join(" ")}
              aria-pressed={isChosen}
              tabIndex={isChosen ? 0 : -1}
              onClick={() => onChoose(word)}
              onKeyDown={(event) => moveFocus(event, direction === "rtl")}
            >
              <bdi class="form">{word.form}</bdi>
              {isPair && <Decision word={word} mayAdd was={states.changed ? before : undefined} />}
              {without && (
                <span class="without">
                  <span class="unseen">Without addenda:</span>
                  {states.differing && (
                    <span class="unequal" role="img" aria-label="differs">
                      ≠
                    </span>
                  )}
                  <Decision word={without} mayAdd={false} />
                </span>
              )}
            </button>
          </li>
        );
      })}
    </ol>
  );
}

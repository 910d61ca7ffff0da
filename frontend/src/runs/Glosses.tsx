import type { ComponentChildren } from "preact";
import type { Api } from "../api/client";
import { Target } from "../sentence/WordStrip";
import { Note } from "../ui/notes";
import { directionOf, Message } from "../ui/text";

interface Props {
  result: Api["Result"];
  open: (word: number) => string;
  beneath?: (word: Api["RunWord"]) => { tone: string; content: ComponentChildren } | undefined;
}

/** A sentence with each word's target and rule lined up under it. */
export function Glosses({ result, open, beneath }: Props) {
  if (result.error) {
    return (
      <Note tone="error">
        <Message text={`“${result.text.slice(0, 200)}”: ${result.error}`} />
      </Note>
    );
  }
  return (
    <div class="glosses" dir={directionOf(result.text)}>
      {result.words.map((word) => {
        const extra = beneath?.(word);
        return (
          <a
            key={word.id}
            class={`gloss ${extra?.tone ?? (word.is_missing ? "missing" : word.error ? "broken" : "")}`}
            dir="ltr"
            href={open(word.id)}
            tabIndex={extra ? 0 : -1}
            title={
              word.entry ? `${word.entry}: ${word.error ?? word.rule} (${word.layer} r${word.revision})` : undefined
            }
          >
            <bdi class="form">{word.form}</bdi>
            <Target word={word} />
            <bdi class="rule">{word.rule}</bdi>
            {extra?.content}
          </a>
        );
      })}
    </div>
  );
}

import { useEffect, useState } from "preact/hooks";
import { api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { directionOf } from "../ui/text";
import type { Request } from "./useSelection";

interface Props {
  sentence: Request | null | undefined;
  shownText: string | undefined;
  onSentence: (sentence: Request) => void;
}

export function SentenceBar({ sentence, shownText, onSentence }: Props) {
  const { overview } = useLexicon();
  const current = sentence?.text ?? shownText ?? "";
  const [typed, setTyped] = useState<{ text: string; over: string }>();
  const text = typed?.over === current ? typed.text : current;
  useEffect(() => setTyped((last) => (last?.over === current ? last : undefined)), [current]);
  const submit = (event: Event) => {
    event.preventDefault();
    if (text.trim()) onSentence({ text: text.trim() });
  };
  return (
    <form class="sentence-bar row" onSubmit={submit}>
      <input
        class="grow"
        aria-label="Sentence"
        placeholder="Type a sentence"
        autoComplete="off"
        dir={directionOf(text)}
        value={text}
        onInput={(event) => setTyped({ text: event.currentTarget.value, over: current })}
      />
      <button type="submit" class="primary">
        Try it
      </button>
      {sentence?.corpus ? (
        <CorpusSteps corpus={sentence.corpus} position={sentence.position ?? 1} onSentence={onSentence} />
      ) : (
        overview.samples.length > 0 && (
          <select
            aria-label="Sample sentences"
            value=""
            onChange={(event) => {
              onSentence({ text: event.currentTarget.value });
              event.currentTarget.value = "";
            }}
          >
            <option value="" disabled>
              Samples
            </option>
            {overview.samples.map((sample) => (
              <option key={sample}>{sample}</option>
            ))}
          </select>
        )
      )}
    </form>
  );
}

function CorpusSteps({
  corpus,
  position,
  onSentence,
}: { corpus: string; position: number } & Pick<Props, "onSentence">) {
  const found = useLoad(() => call(api.GET("/api/v1/corpora/")), corpus).data?.find((each) => each.id === corpus);
  const step = (by: number) => () => onSentence({ corpus, position: position + by });
  return (
    <>
      <button type="button" aria-label="Previous sentence" disabled={position <= 1} onClick={step(-1)}>
        ←
      </button>
      <span class="muted corpus-place">
        {position} of {found?.size.toLocaleString()}
        <bdi>{found?.name}</bdi>
      </span>
      <button type="button" aria-label="Next sentence" disabled={!found || position >= found.size} onClick={step(1)}>
        →
      </button>
    </>
  );
}

import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { DirectionSwitch } from "../links/DirectionSwitch";
import { useLexicon } from "../shell/context";
import { directionOf } from "../ui/text";
import type { Request } from "./useSelection";

interface Props {
  sentence: Request | null | undefined;
  shownText: string | undefined;
  isReversed: boolean;
  /** The chosen translation, which turning round makes the sentence. */
  translated: string | undefined;
  onSentence: (sentence: Request) => void;
  onDirection: (sentence: Request, isReversed: boolean) => void;
}

export function SentenceBar({ sentence, shownText, isReversed, translated, onSentence, onDirection }: Props) {
  const { overview } = useLexicon();
  const current = sentence?.text ?? shownText ?? "";
  const [typed, setTyped] = useState<{ text: string; over: string }>();
  // Kept while the menu has the focus, so that the arrow keys step through the samples.
  const [sample, setSample] = useState("");
  const text = typed?.over === current ? typed.text : current;
  useEffect(() => setTyped((last) => (last?.over === current ? last : undefined)), [current]);
  const submit = (event: Event) => {
    event.preventDefault();
    // A sentence from a file would lose its own tree by being typed in.
    if (text.trim() && (text !== current || sentence?.text)) onSentence({ text: text.trim() });
  };
  const box = useRef<HTMLTextAreaElement>(null);
  // The box grows with a long sentence.
  useLayoutEffect(() => {
    if (!box.current) return;
    box.current.style.height = "";
    box.current.style.height = `${box.current.scrollHeight + 2}px`;
  }, [text]);
  return (
    <form class="sentence-bar row" onSubmit={submit}>
      <textarea
        ref={box}
        rows={1}
        class="grow"
        aria-label="Sentence"
        placeholder="Type a sentence"
        autoComplete="off"
        dir={directionOf(text)}
        value={text}
        onInput={(event) => setTyped({ text: event.currentTarget.value.replaceAll("\n", " "), over: current })}
        onKeyDown={(event) => event.key === "Enter" && !event.isComposing && submit(event)}
      />
      <button type="submit" class="primary">
        {overview.can_translate ? "Translate" : "Try it"}
      </button>
      {overview.can_translate && (
        <DirectionSwitch
          isReversed={isReversed}
          onChange={(reverse) =>
            onDirection({ text: (text === current && translated) || text.trim() || undefined }, reverse)
          }
        />
      )}
      {sentence?.corpus ? (
        <CorpusSteps corpus={sentence.corpus} position={sentence.position ?? 1} onSentence={onSentence} />
      ) : (
        overview.samples.length > 0 && (
          <select
            aria-label="Sample sentences"
            value={sample}
            onChange={(event) => {
              setSample(event.currentTarget.value);
              onDirection({ text: event.currentTarget.value }, false);
            }}
            onBlur={() => setSample("")}
          >
            <option value="" disabled>
              Samples
            </option>
            {overview.samples.map((each) => (
              <option key={each}>{each}</option>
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

import { useEffect, useRef, useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useAction } from "../api/hooks";
import type { ItemName } from "../items/kinds";
import { useCanEdit } from "../links/ItemLink";
import type { Request } from "../sentence/useSelection";
import { useLexicon } from "../shell/context";
import { numberParam, param } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { LayerName } from "../ui/text";
import { SuggestedRules } from "./SuggestedRules";

const FIRST_CANDIDATES = 6;

interface Props {
  sentence: Request;
  /** As the stored entries decide it. */
  word: Api["Word"];
  /** The unsaved text on trial. */
  draft: string | undefined;
  onTarget: (target: string | null) => void;
  onDraft: (name: ItemName, text: string) => void;
}

/** Takes a word's right target and keeps it as an example. The address holds it, and with it the rules on offer. */
export function Correction({ sentence, word, draft, onTarget, onDraft }: Props) {
  const { path, link, refresh } = useLexicon();
  const target = numberParam("word") === word.id ? param("target") : undefined;
  const [kept, setKept] = useState<Api["Item"]>();
  const [showsAll, setShowsAll] = useState(false);
  const action = useAction();
  const input = useRef<HTMLInputElement>(null);
  const isAskedFor = param("correct") !== undefined;
  useEffect(() => {
    if (isAskedFor) input.current?.focus();
  }, [isAskedFor]);
  if (!useCanEdit() || word.category === "PUNC") return null;

  const correct = async (right: string) => {
    const body = { ...sentence, word: word.id, target: right };
    setKept(await call(api.POST("/api/v1/lexicons/{lexicon}/corrections/", { params: { path }, body })));
    onTarget(right);
    refresh();
  };
  const others = word.candidates.filter((each) => each !== word.target || each === target);
  const listed = showsAll ? others : others.slice(0, FIRST_CANDIDATES);
  return (
    <section class="panel correction" aria-label="Correction">
      <form
        class="row"
        onSubmit={action.submit((field, form) => correct(field("target").trim()).then(() => form.reset()))}
      >
        <h2>
          Correct <bdi class="form">{word.form}</bdi> to
        </h2>
        {listed.map((each) => (
          <button
            key={each}
            type="button"
            aria-pressed={each === target}
            onClick={() => action.run(() => correct(each))}
          >
            <bdi>{each}</bdi>
          </button>
        ))}
        {listed.length < others.length && (
          <button type="button" class="link" onClick={() => setShowsAll(true)}>
            {others.length - listed.length} more
          </button>
        )}
        <span class="typed">
          <input
            ref={input}
            name="target"
            dir="auto"
            required
            maxLength={200}
            autocomplete="off"
            aria-label="The right target"
            placeholder={others.length ? "another target" : "the right target"}
          />
          <button type="submit">Correct</button>
        </span>
      </form>
      <ErrorNote error={action.error} />
      {target && (
        <SuggestedRules key={target} asked={{ ...sentence, word: word.id, target }} draft={draft} onDraft={onDraft}>
          {kept && (
            <>
              Kept as <a href={link([], { kind: "test", key: kept.key })}>an example</a> in{" "}
              <LayerName layer={kept.layer} />.{" "}
            </>
          )}
        </SuggestedRules>
      )}
    </section>
  );
}

import { useState } from "preact/hooks";
import type { Api } from "../api/client";
import { useLexicon } from "../shell/context";
import type { Query } from "../shell/router";
import { Message } from "../ui/text";

type Check = Api["PairCheck"];

const STEPS: Record<Api["NoTranslation"]["stage"], string> = {
  input: "Could not be tried",
  analysis: "No translation: analysis failed",
  semantics: "No translation: every reading was discarded",
  transfer: "No translation: transfer failed",
  generation: "No translation: generation failed",
  limit: "No translation: the work limit was reached",
};

export const textsOf = (check: Check) => check.translations.map((each) => each.text);

/** The sentence that was translated, with its direction. It opens on the sentence page, with `query` added. */
export function PairSentence({ text, check, query }: { text: string; check: Check; query?: Query }) {
  const { overview, link, at } = useLexicon();
  const { source, target } = overview.lexicon;
  return (
    <>
      <a class="pair-sentence" href={link([], { text, reverse: check.reverse ? 1 : null, at, ...query })}>
        <bdi>{text}</bdi>
      </a>
      <span class="source">{check.reverse ? `${target} → ${source}` : `${source} → ${target}`}</span>
    </>
  );
}

/** `before` is the rank that it had: 0 for none, and undefined where nothing is compared. */
function Given({ check, rank, before }: { check: Check; rank: number; before: number | undefined }) {
  const given = check.translations[rank - 1] as Api["GivenTranslation"];
  const isTooLow = rank > check.within && check.wanted.some((each) => each.rank === rank);
  const isWrong = given.standing === "never" || isTooLow;
  return (
    <li>
      <span class="rank">{rank}.</span>
      <bdi class={`said ${isWrong ? "wrong" : (given.standing ?? "")}`}>{given.text}</bdi>
      {given.standing === "never" && <span class="expected">✗ must never be given</span>}
      {isTooLow && <span class="expected">✗ right, but should be among the first {check.within}</span>}
      {given.standing === "right" && !isTooLow && <span class="expected">✓ right</span>}
      {!given.complete && <span class="tag warning">joined from pieces</span>}
      {before === 0 && <span class="tag info">new</span>}
      {before && before !== rank ? <span class="tag">was number {before}</span> : null}
    </li>
  );
}

/** A sentence's translations in their order, beside what is right, and beside those that it `had` if they differ. */
export function Translations({ check, had }: { check: Check; had?: string[] }) {
  const [showsAll, setShowsAll] = useState(false);
  const texts = textsOf(check);
  const lines = texts.map((text, index) => ({ rank: index + 1, before: had && had.indexOf(text) + 1 }));
  const firstChange = had && lines.find(({ rank, before }) => rank !== before);
  const shown = lines.filter(
    (line) =>
      showsAll || line.rank <= check.within || check.translations[line.rank - 1]?.standing || line === firstChange,
  );
  const lost = had?.filter((text) => !texts.includes(text)) ?? [];
  const shownLost = showsAll ? lost : lost.slice(0, check.within);
  const hidden = lines.length - shown.length + lost.length - shownLost.length;
  return (
    <ul class="pair-lines">
      {shown.map((line) => (
        <Given key={line.rank} check={check} {...line} />
      ))}
      {check.failure && (
        <li class="remark">
          <span>
            <b>{STEPS[check.failure.stage]}.</b> <Message text={`${check.failure.message} ${check.failure.hint}`} />
          </span>
        </li>
      )}
      {shownLost.map((text) => (
        <li key={text} class="remark">
          was <bdi class="said">{text}</bdi>
        </li>
      ))}
      {hidden > 0 && (
        <li class="remark">
          <button type="button" class="link" onClick={() => setShowsAll(true)}>
            {hidden} more
          </button>
        </li>
      )}
      {had?.length === 0 && texts.length > 0 && <li class="remark">had no translation</li>}
      {check.wanted.map(
        ({ alternatives, rank }) =>
          rank === null && (
            <li key={alternatives.join()} class="remark">
              ✗ should give
              {alternatives.map((text, index) => (
                <>
                  {index > 0 && " or "}
                  <bdi class="said">{text}</bdi>
                </>
              ))}
            </li>
          ),
      )}
    </ul>
  );
}

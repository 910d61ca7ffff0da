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

function Given({
  given,
  rank,
  check,
  isNew,
}: {
  given: Api["GivenTranslation"];
  rank: number;
  check: Check;
  isNew: boolean;
}) {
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
      {isNew && <span class="tag info">new</span>}
    </li>
  );
}

/** A sentence's translations in their order, beside what is right, and beside those that it `had` if they differ. */
export function Translations({ check, had }: { check: Check; had?: string[] }) {
  const texts = textsOf(check);
  const isNew = (text: string) => had !== undefined && !had.includes(text);
  const isOfNote = ({ text, standing }: Api["GivenTranslation"], index: number) =>
    index < check.within || standing !== null || isNew(text);
  const hidden = check.translations.filter((each, index) => !isOfNote(each, index));
  const lost = had?.filter((text) => !texts.includes(text)) ?? [];
  const moved = had?.some((text, index) => text !== texts[index]) && !lost.length && !texts.some(isNew);
  return (
    <ul class="pair-lines">
      {check.translations.map(
        (given, index) =>
          isOfNote(given, index) && (
            <Given key={given.text} given={given} rank={index + 1} check={check} isNew={isNew(given.text)} />
          ),
      )}
      {hidden.length > 0 && <li class="remark">and {hidden.length} more</li>}
      {check.failure && (
        <li class="remark">
          <span>
            <b>{STEPS[check.failure.stage]}.</b> <Message text={`${check.failure.message} ${check.failure.hint}`} />
          </span>
        </li>
      )}
      {lost.map((text) => (
        <li key={text} class="remark">
          was <bdi class="said">{text}</bdi>
        </li>
      ))}
      {moved && <li class="remark">were in the order {had?.map((text) => texts.indexOf(text) + 1).join(", ")}</li>}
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

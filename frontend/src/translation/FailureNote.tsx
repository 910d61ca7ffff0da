import type { Api } from "../api/client";
import { useLanguages } from "../exchange/useLanguages";
import type { ItemName } from "../items/kinds";
import { useCanEdit } from "../links/ItemLink";
import { linkTemplate } from "../links/templates";
import { useLexicon } from "../shell/context";
import { Message } from "../ui/text";

type Failure = Api["FailedStep"];

const OFFERED_WORDS = 3;
const TITLES: Record<Failure["step"], string> = {
  analysis: "Analysis found no reading",
  semantics: "The schemas discarded every reading",
  transfer: "Transfer found no cover",
  generation: "Generation built no sentence",
  limit: "The search stopped at its limit",
};

interface Props {
  failure: Failure;
  request: Api["SentenceToTranslateRequest"];
  onOpen: (name: ItemName, start?: string) => void;
}

/** The step that failed, its cause, and what to do next. */
export function FailureNote({ failure, request: { text, reverse }, onOpen }: Props) {
  const { link, at } = useLexicon();
  const languages = useLanguages();
  const canEdit = useCanEdit();
  const words = failure.words.slice(0, OFFERED_WORDS);
  const lacksLinks = failure.step === "transfer" || failure.step === "analysis";
  const [first] = words;
  const lookUp = (word: string) => {
    const isOfTarget = (failure.step === "generation") !== Boolean(reverse);
    return link(["links"], { q: word, reverse: isOfTarget ? 1 : null, at });
  };
  const form = (word: string) =>
    link(["links", "new"], { [reverse ? "target" : "source"]: word, text, reverse: reverse ? 1 : null });
  return (
    <div class="failure">
      <h2>
        No translation <span class="tag warning">{TITLES[failure.step]}</span>
      </h2>
      <p class="cause">
        <Message text={failure.message} />
      </p>
      {failure.hint && (
        <p class="muted">
          <Message text={failure.hint} />
        </p>
      )}
      {failure.step === "semantics" && (
        <p class="row">
          <a class="button" href={link(["entries"], { kind: "schema", at })}>
            See the schemas
          </a>
        </p>
      )}
      {failure.step === "analysis" && (
        <p class="muted">
          If the sentence is in {reverse ? languages.source : languages.target},{" "}
          <a href={link([], { text, reverse: reverse ? null : 1, at })}>turn the direction round</a>.
        </p>
      )}
      {first !== undefined && (
        <p class="row">
          {words.map((word) =>
            lacksLinks && canEdit ? (
              <a key={word} class={word === first ? "button primary" : "button"} href={form(word)}>
                Add a link for <bdi>{word}</bdi>
              </a>
            ) : (
              <a key={word} class="button" href={lookUp(word)}>
                Links of <bdi>{word}</bdi>
              </a>
            ),
          )}
          {lacksLinks && canEdit && (
            <button
              type="button"
              class="link"
              onClick={() => onOpen({ kind: "link", key: "" }, linkTemplate(first, Boolean(reverse)))}
            >
              or write it here
            </button>
          )}
        </p>
      )}
    </div>
  );
}

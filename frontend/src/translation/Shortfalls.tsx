import type { Api } from "../api/client";
import type { ItemName } from "../items/kinds";
import { distinct } from "../links/derivation";
import { useCanEdit } from "../links/ItemLink";
import { linkTemplate } from "../links/templates";
import { useLexicon } from "../shell/context";
import { Message } from "../ui/text";
import { type CorrectionOf, isUnknown } from "./cover";

const OFFERED_WORDS = 3;

const wordOf = ({ link }: Api["CoverLink"]) => link.derivation.at(-1)?.source_signs[0]?.sign.word ?? link.source;

interface Props {
  cover: Api["CoverLink"][];
  request: Api["SentenceToTranslateRequest"];
  onOpen: (name: ItemName, start?: string) => void;
  correctionOf: CorrectionOf;
}

/** The common words that were left untranslated, each with the ways to give it a target. */
export function UnknownWords({ cover, request: { text, reverse }, onOpen, correctionOf }: Props) {
  const { link } = useLexicon();
  const canEdit = useCanEdit();
  const unknown = distinct(cover.filter(isUnknown), wordOf);
  if (!unknown.length) return null;
  const others = unknown.slice(OFFERED_WORDS).map(wordOf);
  return (
    <ul class="unknown-words" aria-label="Unknown words">
      {unknown.slice(0, OFFERED_WORDS).map((used) => {
        const [word, correction] = [wordOf(used), correctionOf(used)];
        const form = { [reverse ? "target" : "source"]: word, text, reverse: reverse ? 1 : null };
        const write = () => onOpen({ kind: "link", key: "" }, linkTemplate(word, Boolean(reverse)));
        return (
          <li key={word} class="row">
            <span class="tag warning">unknown word</span>
            {canEdit ? (
              <>
                <a class="button" href={link(["links", "new"], form)}>
                  Add a link for <bdi>{word}</bdi>
                </a>
                <button type="button" class="link" onClick={write}>
                  or write it here
                </button>
                {correction && <a href={correction}>or add an entry</a>}
              </>
            ) : (
              <bdi>{word}</bdi>
            )}
          </li>
        );
      })}
      {others.length > 0 && (
        <li class="muted">
          Also unknown: <bdi>{others.join(", ")}</bdi>.{" "}
          {canEdit && <a href={link(["import"])}>Import a dictionary to add many at once</a>}
        </li>
      )}
    </ul>
  );
}

export function Doubt({ doubt }: { doubt: Api["FailedStep"] }) {
  return (
    <details class="doubt">
      <summary>The grammar alone could not translate this, so check it with care</summary>
      <Message text={doubt.message} />
    </details>
  );
}

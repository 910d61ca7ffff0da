import type { ItemName } from "../items/kinds";
import { CoverDiagram } from "./CoverDiagram";
import { type CorrectionOf, isEditable, itemOfLink } from "./cover";
import { FailureNote } from "./FailureNote";
import { Doubt, UnknownWords } from "./Shortfalls";
import { Translations } from "./Translations";
import { has, type Translated, type Translation } from "./useTranslation";

interface Props {
  translation: Translation;
  onOpen: (name: ItemName, start?: string) => void;
  correctionOf: CorrectionOf;
}

/** How another stack translates the sentence, where that differs from what is on show. */
function Otherwise({ label, other, shown }: { label: string; other: Translated; shown: Translated }) {
  const [best] = other.translations;
  const gone = other.translations.find((each) => !has(shown, each.text));
  const text = best?.text === shown.translations[0]?.text ? gone && `also ${gone.text}` : best?.text;
  const isSame = other.translations.length === shown.translations.length;
  return (
    <p class="otherwise">
      {label}:{" "}
      {text ? <bdi class="cited">{text}</bdi> : isSame ? "the same" : best ? "fewer translations" : "no translation"}
    </p>
  );
}

/** What a glance should give: the translations or the failure, and which words became which. */
export function TranslationPanel({ translation, onOpen, correctionOf }: Props) {
  const { shown, stored, mainOnly, choice, steps, lit, onLit, isLoading } = translation;
  if (!shown || !stored) return isLoading ? <p class="panel empty translation">Translating…</p> : null;
  const { failure } = shown;
  const side = failure?.step === "generation" ? "target" : "source";
  return (
    <section class="panel translation" aria-label="Translation" aria-busy={isLoading}>
      <div class="gist" aria-live="polite">
        {failure ? (
          <FailureNote failure={failure} request={shown.request} onOpen={onOpen} />
        ) : (
          <Translations key={shown.text} shown={shown} stored={stored} choice={choice} />
        )}
        {!failure && steps && (
          <UnknownWords cover={steps.cover} request={shown.request} onOpen={onOpen} correctionOf={correctionOf} />
        )}
        {!failure && shown.doubt && <Doubt doubt={shown.doubt} />}
        {shown !== stored && <Otherwise label="Without your unsaved text" other={stored} shown={shown} />}
        {mainOnly && <Otherwise label="Without addenda" other={mainOnly} shown={shown} />}
      </div>
      {steps?.analysis && (
        <CoverDiagram
          steps={steps}
          blamed={failure ? { side, words: failure.words } : undefined}
          lit={lit}
          onLit={onLit}
          onChoose={(used) => isEditable(used) && onOpen(itemOfLink(used))}
        />
      )}
    </section>
  );
}

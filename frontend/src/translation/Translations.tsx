import { useState } from "preact/hooks";
import { KeepPair } from "../examples/KeepPair";
import { useLexicon } from "../shell/context";
import { setParams } from "../shell/router";
import { Marked } from "./Marked";
import { has, type Translated } from "./useTranslation";

const AT_FIRST = 3;
const LONG_CHARACTERS = 60;

/** Best first. The steps on the page are those of the chosen one. */
export function Translations({ shown, stored, choice }: { shown: Translated; stored: Translated; choice: number }) {
  const { source, target } = useLexicon().overview.lexicon;
  const [showsAll, setShowsAll] = useState(false);
  const { translations, request } = shown;
  // A button for one more would take as much room.
  const isFull = showsAll || translations.length <= AT_FIRST + 1;
  const listed = [...translations.entries()].filter(([index]) => isFull || index < AT_FIRST || index === choice);
  const Label = translations[1] ? "label" : "span";
  return (
    <fieldset
      class={shown.text.length > LONG_CHARACTERS ? "translations long" : "translations"}
      aria-label="Translations, the best first"
    >
      {listed.map(([index, { text, complete, steps }]) => (
        <div key={text} class="row">
          <Label class="translated">
            {translations[1] && (
              <input
                type="radio"
                name="translation"
                checked={index === choice}
                onChange={() => setParams({ choice: index + 1 })}
              />
            )}
            <bdi lang={request.reverse ? source : target}>
              <Marked text={text} steps={steps} best={translations[0]?.text ?? text} />
            </bdi>
          </Label>
          {!has(stored, text) && <span class="tag success">new</span>}
          {!complete && (
            <span class="tag warning" title="The grammar could not build one sentence.">
              joined from pieces
            </span>
          )}
          {index === choice && complete && (
            <span class="keep">
              <KeepPair text={shown.text} translation={text} reverse={Boolean(request.reverse)} />
            </span>
          )}
        </div>
      ))}
      {listed.length < translations.length && (
        <button type="button" class="link" onClick={() => setShowsAll(true)}>
          {translations.length - listed.length} more
        </button>
      )}
    </fieldset>
  );
}

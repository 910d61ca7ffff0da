import { type Api, api, call } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { LayerMenu } from "../items/SaveForm";
import { useLexicon } from "../shell/context";
import { TypeLink } from "../types/TypeLink";
import { ErrorNote } from "../ui/notes";
import { Panel } from "../ui/page";
import { distinct } from "./derivation";
import { ItemLink, useCanEdit } from "./ItemLink";
import { signTemplate } from "./templates";
import { useLinkSaving } from "./useLinkSaving";

function StartSign({ word, language }: { word: string; language: string | null }) {
  return useCanEdit() ? (
    <ItemLink item={{ kind: "sign", key: `${word} (${language})` }} start={signTemplate(word, language)}>
      Start a sign for <bdi>{word}</bdi>
    </ItemLink>
  ) : null;
}

/** Which of the targets in a word's entries fits which of its senses. */
export function Suggestions(props: { word: string }) {
  const { overview, path, at, stamp, link } = useLexicon();
  const canEdit = useCanEdit();
  const params = { path, query: { word: props.word, at } };
  const loaded = useLoad(
    async () => ({ ...(await call(api.GET("/api/v1/lexicons/{lexicon}/links/suggestions/", { params }))), ...props }),
    [params, stamp],
  );
  const saving = useLinkSaving();
  const action = useAction();
  if (!loaded.data?.candidates.length || loaded.error) return null;
  const { word, candidates, suggestions } = loaded.data;
  const senses = distinct(
    suggestions.map((each) => each.source),
    (sign) => sign.name,
  );
  const row = (each: Api["SuggestedLink"]) => (
    <tr key={`${each.candidate} ${each.target?.name}`}>
      <td class="pair">
        {each.target?.item ? (
          <ItemLink item={each.target.item} title={each.target.description}>
            <bdi>{each.target.name}</bdi>
          </ItemLink>
        ) : (
          <bdi>{each.candidate}</bdi>
        )}
      </td>
      <td class="narrow">
        {each.similarity !== null && (
          <>
            <meter value={each.similarity} aria-hidden="true" /> {Math.round(each.similarity * 100)}%
          </>
        )}
      </td>
      <td class="differences">
        {each.target ? (
          each.differences.map((text) => <div key={text}>{text}</div>)
        ) : (
          <>
            It has no sign to compare. <StartSign word={each.candidate} language={overview.lexicon.target} />
          </>
        )}
        {each.target && !each.differences.length && "Nothing clashes."}
      </td>
      <td class="narrow">
        {each.is_linked ? (
          <span class="tag success">linked</span>
        ) : (
          canEdit && (
            <button
              type="button"
              aria-label={`Link ${each.source.name} with ${each.target?.name ?? each.candidate}`}
              onClick={() => action.run(() => saving.save(each.text))}
            >
              Link
            </button>
          )
        )}
      </td>
    </tr>
  );
  return (
    <Panel
      class="suggestions"
      title="Suggestions from its entry"
      actions={
        canEdit &&
        senses.length > 0 && (
          <>
            <span class="muted">Save to</span>
            <LayerMenu {...saving.menu} />
          </>
        )
      }
    >
      <ErrorNote error={action.error} />
      {senses.length ? (
        <table class="list">
          <thead>
            <tr>
              <th>Candidate</th>
              <th class="narrow">Similarity of qualia</th>
              <th>Differences</th>
              <th class="narrow">Link</th>
            </tr>
          </thead>
          {senses.map((sense) => (
            <tbody key={sense.name}>
              <tr>
                <th colSpan={4} scope="rowgroup">
                  <span class="row">
                    {sense.item && <ItemLink item={sense.item} />}
                    <TypeLink name={sense.qualia} />
                    <bdi class="muted">{sense.description}</bdi>
                  </span>
                </th>
              </tr>
              {suggestions.filter((each) => each.source.name === sense.name).map(row)}
            </tbody>
          ))}
        </table>
      ) : (
        <div class="stack padded">
          <p>
            Candidates are ranked by their qualia, so <bdi class="cited">{word}</bdi> needs a sign for each sense, and
            so does each candidate. <StartSign word={word} language={overview.lexicon.source} />
          </p>
          {canEdit && <p>Or link it as it is, with one of its entry's targets:</p>}
          <ul class="word-chips">
            {candidates.map((target) => (
              <li key={target}>
                <a href={link(["links", "new"], { source: word, target, at })}>
                  <bdi>{target}</bdi>
                </a>
              </li>
            ))}
          </ul>
        </div>
      )}
    </Panel>
  );
}

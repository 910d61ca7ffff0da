import type { Api } from "../api/client";
import { ImportLink } from "../exchange/ImportLink";
import { useLexicon } from "../shell/context";
import { numberParam, param, setParams } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { Page } from "../ui/page";
import { LayerName } from "../ui/text";
import { ArticleSearch } from "./ArticleSearch";
import { ReviewList } from "./ReviewList";
import { useShelf } from "./useShelf";

type Dictionary = Api["DictionaryRow"];

function NoDictionaries() {
  const { overview, path } = useLexicon();
  if (overview.lexicon.kind !== "pair")
    return <p class="panel empty">Dictionaries belong to language pairs. Choose one in place of {path.lexicon}.</p>;
  return (
    <div class="panel first-steps">
      <h2>Start from a dictionary</h2>
      <p>
        Import one, and each of its articles becomes an entry that you can read, try and change. The articles stay here,
        to query and to consult beside their entries. What you have written yourself is never overwritten.
      </p>
      <p class="muted">
        Ding, FreeDict TEI, Apertium .dix, LIFT, TBX, or a table of two columns or more (CSV, TSV, XLSX).
      </p>
      <ImportLink label="Import a dictionary" isPrimary />
    </div>
  );
}

function Shelf({ dictionaries }: { dictionaries: Dictionary[] }) {
  const { path, link, at } = useLexicon();
  return (
    <table class="list">
      <thead>
        <tr>
          <th>Dictionary</th>
          <th>Format</th>
          <th class="figure">Articles</th>
          <th class="figure">Senses</th>
          <th class="figure">To review</th>
          <th class="narrow">Imported into</th>
        </tr>
      </thead>
      <tbody>
        {dictionaries.map(({ id, name, format, articles, senses, open_notes, layer, version }) => (
          <tr key={id}>
            <td>
              <b>
                <bdi>{name}</bdi>
              </b>
            </td>
            <td class="muted">{format}</td>
            <td class="figure">{articles.toLocaleString()}</td>
            <td class="figure">{senses.toLocaleString()}</td>
            <td class="figure">
              {open_notes ? (
                <a href={link(["dictionaries"], { view: "review", dictionary: id, at })}>
                  {open_notes.toLocaleString()}
                </a>
              ) : (
                0
              )}
            </td>
            <td class="narrow">
              <LayerName layer={layer} />{" "}
              <a href={link(["history", version], { layer: layer === path.lexicon ? null : layer })}>
                version {version}
              </a>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Views({ shelf }: { shelf: Api["Shelf"] }) {
  const { link, at } = useLexicon();
  const { dictionaries } = shelf;
  const isReview = param("view") === "review";
  const named = dictionaries.find((each) => each.id === numberParam("dictionary"));
  const chosen = named ?? (isReview ? (dictionaries.find((each) => each.open_notes) ?? dictionaries[0]) : undefined);
  const view = (name: string | null) => link(["dictionaries"], { view: name, dictionary: named?.id, at });
  return (
    <>
      <div class="tabs row">
        <nav class="grow" aria-label="Views of the dictionaries">
          <a href={view(null)} aria-current={!isReview || undefined}>
            Articles
          </a>
          <a href={view("review")} aria-current={isReview || undefined}>
            Review list
          </a>
        </nav>
        {dictionaries.length > 1 && (
          <select
            aria-label="Dictionary"
            value={chosen?.id ?? ""}
            onChange={(event) =>
              setParams({ dictionary: event.currentTarget.value || null, reason: null, page: null, after: null })
            }
          >
            {!isReview && <option value="">All dictionaries</option>}
            {dictionaries.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        )}
      </div>
      {isReview && chosen ? (
        <ReviewList key={chosen.id} dictionary={chosen} />
      ) : (
        <ArticleSearch fields={shelf.query_fields} dictionaries={chosen ? [chosen] : dictionaries} />
      )}
    </>
  );
}

export function DictionariesPage() {
  const { data, error } = useShelf();
  return (
    <Page
      title="Dictionaries"
      lead="The articles that entries were derived from."
      actions={data?.dictionaries.length ? <ImportLink label="Import a dictionary" /> : undefined}
    >
      <ErrorNote error={error} />
      {data?.dictionaries.length === 0 ? (
        <NoDictionaries />
      ) : (
        data && (
          <>
            <Shelf dictionaries={data.dictionaries} />
            <Views shelf={data} />
          </>
        )
      )}
    </Page>
  );
}

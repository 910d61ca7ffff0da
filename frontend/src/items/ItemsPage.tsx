import { Fragment } from "preact";
import { useState } from "preact/hooks";
import { api, call, type Kind } from "../api/client";
import { useLoad } from "../api/hooks";
import { EntryWithArticles } from "../dictionaries/EntryArticles";
import { useShelf } from "../dictionaries/useShelf";
import { ExportButton } from "../exchange/ExportButton";
import { ImportLink } from "../exchange/ImportLink";
import { useLexicon } from "../shell/context";
import { param, setParams } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { currentPage, Empty, Page, Pager, SearchBox } from "../ui/page";
import { Key, LayerName, Summary } from "../ui/text";
import { isSignKind, KINDS, kindParam } from "./kinds";

export function ItemsPage() {
  const { overview, path, at, stamp, link } = useLexicon();
  const isEveryKind = param("kind") === "all";
  const kind =
    kindParam() ??
    (overview.lexicon.kind === "library" ? "function" : overview.lexicon.kind === "language" ? "features" : "entry");
  const query = { q: param("q"), kind: isEveryKind ? undefined : kind, layer: param("layer"), page: currentPage(), at };
  const items = useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/items/", { params: { path, query } })),
    [query, stamp],
  );
  const hasArticles = Boolean(useShelf().data?.dictionaries.length) && kind === "entry" && !isEveryKind;
  const [opened, setOpened] = useState<string>();
  const newKind: Kind = kind === "tree" ? "entry" : kind;
  const editorOf = (kind: Kind, key: string) => link(isSignKind(kind) ? ["links", "item"] : [], { kind, key, at });
  return (
    <Page
      back={isSignKind(kind) ? { href: link(["links"], { at }), name: "Look up links" } : undefined}
      title={isEveryKind ? "All items" : KINDS[kind].several}
      lead={overview.lexicon.description || undefined}
      actions={
        <>
          <ExportButton />
          {at === undefined && (
            <>
              <ImportLink label="Import" />
              {kind === "entry" && overview.lexicon.kind === "pair" && !overview.lexicon.is_archived && (
                <a class="button" href={link(["entries", "learn"])}>
                  Learn rules
                </a>
              )}
              {kind === "link" && (
                <a class="button" href={editorOf(kind, "")}>
                  Write a link
                </a>
              )}
              <a class="button primary" href={kind === "link" ? link(["links", "new"]) : editorOf(newKind, "")}>
                New {KINDS[newKind].one}
              </a>
            </>
          )}
        </>
      }
    >
      <search class="row">
        <SearchBox label={isSignKind(kind) ? "Search names and words" : "Search headwords and targets"} />
        <select
          aria-label="Kind"
          value={isEveryKind ? "all" : kind}
          onChange={(event) => setParams({ kind: event.currentTarget.value, page: null })}
        >
          {Object.entries(KINDS).map(([value, names]) => (
            <option key={value} value={value}>
              {names.several}
            </option>
          ))}
          <option value="all">All kinds</option>
        </select>
        <select
          aria-label="Layer"
          value={query.layer ?? ""}
          onChange={(event) => setParams({ layer: event.currentTarget.value || null, page: null })}
        >
          <option value="">All layers</option>
          {overview.layers.map((layer) => (
            <option key={layer}>{layer}</option>
          ))}
        </select>
      </search>
      <ErrorNote error={items.error} />
      {items.data?.results.length === 0 ? (
        <Empty>
          {query.page > 1
            ? "The list ends before this page."
            : query.q || query.layer
              ? "Nothing matches. Search for fewer letters, or in all kinds and layers."
              : "There is nothing here yet. Write the first one, or import a dictionary or a .lex file."}
        </Empty>
      ) : (
        items.data && (
          <table class="list">
            <thead>
              <tr>
                <th class="third">{kind === "entry" && !isEveryKind ? "Headword" : "Name"}</th>
                {isEveryKind && <th>Kind</th>}
                <th>{kind === "entry" && !isEveryKind ? "Targets" : "Content"}</th>
                <th class="narrow">Layer</th>
                {hasArticles && <th class="narrow">Dictionary</th>}
              </tr>
            </thead>
            <tbody>
              {items.data.results.map((item) => (
                <Fragment key={`${item.kind} ${item.key}`}>
                  <tr>
                    <td>
                      <a href={editorOf(item.kind, item.key)}>
                        <Key name={item.key} />
                      </a>
                    </td>
                    {isEveryKind && <td class="muted">{KINDS[item.kind].one}</td>}
                    <td class={item.kind === "entry" ? "target" : ""}>
                      {item.state === "hidden" ? (
                        <span class="tag">hidden</span>
                      ) : item.kind === "entry" && !item.summary ? (
                        <span class="outcome">absorbed</span>
                      ) : (
                        <Summary text={item.summary} />
                      )}
                    </td>
                    <td class="narrow">
                      <LayerName layer={item.layer} revision={item.revision} />
                    </td>
                    {hasArticles && (
                      <td class="narrow">
                        <button
                          type="button"
                          class="link"
                          aria-label={`Article on ${item.key}`}
                          aria-expanded={opened === item.key}
                          onClick={() => setOpened(opened === item.key ? undefined : item.key)}
                        >
                          Article
                        </button>
                      </td>
                    )}
                  </tr>
                  {hasArticles && opened === item.key && (
                    <tr class="opened">
                      <td colSpan={4}>
                        <EntryWithArticles entry={item.key} />
                      </td>
                    </tr>
                  )}
                </Fragment>
              ))}
            </tbody>
          </table>
        )
      )}
      {items.data && <Pager of={items.data} />}
    </Page>
  );
}

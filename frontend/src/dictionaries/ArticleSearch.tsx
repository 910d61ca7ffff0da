import { useEffect, useState } from "preact/hooks";
import { type Api, ApiError, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { navigate, param, withParams } from "../shell/router";
import { ErrorNote, Note } from "../ui/notes";
import { Empty } from "../ui/page";
import { counted, Message } from "../ui/text";
import { Articles } from "./Article";

const ENOUGH_ARTICLES = 20;
// After so long, going on through a very large dictionary is left to the user.
const PATIENCE_MS = 10_000;

function examplesFor(dictionaries: Api["DictionaryRow"][]): Record<string, string> {
  const domain = dictionaries.flatMap((each) => each.domains)[0]?.name;
  return {
    "con*": "Headwords that start with con",
    'pos:verb collocation:"to be ~ed*"': "Verbs with a collocation that starts “to be …ed”",
    "indicator:*animal*": "Senses that are said of animals",
    "pos:noun gender:feminine": "Nouns with a feminine translation",
    ...(domain && {
      [`domain:${/^\p{L}+$/u.test(domain) ? domain : JSON.stringify(domain)}`]: "Senses with this label",
    }),
  };
}

/** Marks the place in the query that the server objects to. */
function QueryError({ query, error }: { query: string; error: unknown }) {
  if (!(error instanceof ApiError && error.failure.column)) return <ErrorNote error={error} />;
  const { column, detail, hint } = error.failure;
  const letters = [...query];
  const [, faulty = "", rest] =
    letters
      .slice((column ?? 1) - 1)
      .join("")
      .match(/^([^\s:]*)(.*)$/) ?? [];
  return (
    <Note tone="error">
      <p>
        <code class="faulty">
          {letters.slice(0, (column ?? 1) - 1).join("")}
          <mark>{faulty || " "}</mark>
          {rest}
        </code>
      </p>
      <p>
        <Message text={`${detail} ${hint ?? ""}`} />
      </p>
    </Note>
  );
}

function Help({ fields }: { fields: Api["QueryField"][] }) {
  return (
    <details class="query-help">
      <summary>How to write a query</summary>
      <p>
        Write <code>field:pattern</code>, with quotes around several words. A pattern alone is for the headword. It must
        match the whole value: <code>*</code> stands for any text, <code>?</code> for one letter, <code>~</code> for the
        headword and <code>~ed</code> for it with that ending. All conditions must hold of one sense; there are also{" "}
        <code>or</code>, <code>not</code> and brackets.
      </p>
      <dl>
        {fields.map(({ name, description }) => (
          <div key={name}>
            <dt>
              <code>{name}</code>
            </dt>
            <dd>{description}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

function Matches({ matches }: { matches: Api["ArticleMatches"] & { q: string } }) {
  const { results, next, searched, total, q } = matches;
  const isFirst = param("after") === undefined;
  return (
    <>
      {results.length ? (
        <div class="panel">
          <h2 class="unseen">Articles</h2>
          {/* Folding could hide the very collocation that matched. */}
          <Articles articles={results} startsWhole={/collocation/i.test(q)} />
        </div>
      ) : (
        <Empty>
          {next
            ? "Nothing matches so far."
            : isFirst
              ? "No article matches. A pattern must match the whole value: put * before and after it to find a part."
              : "No further article matches."}
        </Empty>
      )}
      <nav class="pager" aria-label="Pages">
        {!isFirst && <a href={withParams({ after: null })}>← From the start</a>}
        <span class="muted" role="status">
          {counted(results.length, "article")}
          {q && results.length > 0 && ", with only the matching senses"}
          {q && next && ` · searched ${searched.toLocaleString()} of ${total.toLocaleString()}`}
        </span>
        {next && (
          <a href={withParams({ after: next })} onClick={() => scrollTo(0, 0)}>
            {q ? "Search on" : "Next"} →
          </a>
        )}
      </nav>
    </>
  );
}

export function ArticleSearch(props: { fields: Api["QueryField"][]; dictionaries: Api["DictionaryRow"][] }) {
  const { path, at, stamp } = useLexicon();
  const [q, search] = [param("q") ?? "", location.search];
  const [typed, setTyped] = useState(q);
  useEffect(() => setTyped(q), [q]);
  const dictionary = props.dictionaries.length === 1 ? props.dictionaries[0]?.id : undefined;
  const loaded = useLoad(async () => {
    const until = Date.now() + PATIENCE_MS;
    const results: Api["Article"][] = [];
    for (let after = param("after"); ; ) {
      const params = { path, query: { q, dictionary, after, at } };
      const slice = await call(api.GET("/api/v1/lexicons/{lexicon}/articles/search/", { params }));
      results.push(...slice.results);
      const isAbandoned = location.search !== search || Date.now() > until;
      if (!slice.next || results.length >= ENOUGH_ARTICLES || isAbandoned) return { ...slice, results, q };
      after = slice.next;
    }
  }, [search, dictionary, stamp]);
  const asking = (query: string) => withParams({ q: query || null, after: null });
  const submit = (event: Event) => {
    event.preventDefault();
    navigate(asking(typed.trim()));
  };
  return (
    <>
      <search>
        <form class="row" onSubmit={submit}>
          <input
            type="search"
            class="grow query"
            aria-label="Query"
            placeholder="A headword, or field:pattern"
            spellcheck={false}
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
          <button type="submit" class="primary">
            Search
          </button>
        </form>
      </search>
      {!loaded.isLoading && <QueryError query={q} error={loaded.error} />}
      <nav class="filters row" aria-label="Example queries">
        <span class="muted">Try</span>
        {Object.entries(examplesFor(props.dictionaries)).map(([query, meaning]) => (
          <a key={query} href={asking(query)} title={meaning} aria-current={query === q || undefined}>
            <code>{query}</code>
          </a>
        ))}
      </nav>
      <Help fields={props.fields} />
      {loaded.isLoading ? <Empty>Searching…</Empty> : !loaded.error && loaded.data && <Matches matches={loaded.data} />}
    </>
  );
}

import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { param, withParams } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { currentPage, Empty, Pager, Panel } from "../ui/page";
import { Key } from "../ui/text";

const VIEWS = {
  met: ["Rules that fired", "No entry was used."],
  unfired: ["Rules that never fired", "In every entry that was used, every rule fired."],
  unmet: ["Entries never used", "Every entry was used."],
  unexampled: ["Entries without examples", "Every entry has an example."],
} as const;
const WORDS_A_PAGE = 50;

export function MissingWords({ run, stage, isPaged }: { run: Api["Run"]; stage: string; isPaged?: boolean }) {
  const { link, at } = useLexicon();
  const page = isPaged ? currentPage() : 1;
  const params = { path: { run: run.id }, query: { page } };
  const words = useLoad(() => call(api.GET("/api/v1/runs/{run}/missing/", { params })), [page, stage]).data;
  if (!words?.length) return isPaged && words ? <Empty>No word lacks an entry.</Empty> : null;
  const hasMore = words.length === WORDS_A_PAGE;
  return (
    <>
      <Panel
        title="Commonest words without a target"
        actions={!isPaged && hasMore && <a href={withParams({ view: "coverage", show: "missing", page: 2 })}>More</a>}
      >
        <ul class="chips padded">
          {words.map(({ lemma, category, count, position, word }) => {
            const key = `${lemma} ${category}`.trim();
            return (
              <li key={key}>
                <a
                  href={link(
                    [],
                    run.corpus ? { corpus: run.corpus.id, n: position, word, at } : { kind: "entry", key },
                  )}
                >
                  <Key name={key} /> <span class="muted">{count}</span>
                </a>
              </li>
            );
          })}
        </ul>
      </Panel>
      {isPaged && (
        <Pager of={{ count: (page - 1) * WORDS_A_PAGE + words.length, page_size: WORDS_A_PAGE, has_more: hasMore }} />
      )}
    </>
  );
}

function Entries({ run, stage, show }: { run: Api["Run"]; stage: string; show: keyof typeof VIEWS }) {
  const { link, at } = useLexicon();
  const params = { path: { run: run.id }, query: { show, page: currentPage() } };
  const loaded = useLoad(() => call(api.GET("/api/v1/runs/{run}/coverage/", { params })), [params, stage]);
  if (!loaded.data) return <ErrorNote error={loaded.error} />;
  if (!loaded.data.count) return <Empty>{VIEWS[show][1]}</Empty>;
  return (
    <>
      <table class="list">
        <thead>
          <tr>
            <th>Entry</th>
            <th class="narrow">Uses</th>
            <th>Rules, and how often each fired</th>
            <th class="narrow">Examples</th>
          </tr>
        </thead>
        <tbody>
          {loaded.data.results.map(({ key, count, examples, rules }) => (
            <tr key={key}>
              <td class="narrow">
                <a href={link([], { kind: "entry", key, at })}>
                  <Key name={key} />
                </a>
              </td>
              <td class="narrow figure">{count.toLocaleString()}</td>
              <td>
                <span class="row">
                  {rules.map(({ rule, count, position, word }) => (
                    <span key={rule} class={count ? "tag" : "tag warning"}>
                      <bdi>{rule}</bdi>{" "}
                      {count && run.corpus ? (
                        <a href={link([], { corpus: run.corpus.id, n: position, word, at })}>
                          {count.toLocaleString()}
                        </a>
                      ) : (
                        <b>{count || "never"}</b>
                      )}
                    </span>
                  ))}
                </span>
              </td>
              <td class="narrow figure">{examples || "none"}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Pager of={loaded.data} />
    </>
  );
}

export function Coverage({ run, stage }: { run: Api["Run"]; stage: string }) {
  const asked = param("show") ?? "";
  const show = asked === "missing" || Object.hasOwn(VIEWS, asked) ? (asked as keyof typeof VIEWS | "missing") : "met";
  const names = [...Object.entries(VIEWS).map(([view, [name]]) => [view, name]), ["missing", "Words without an entry"]];
  return (
    <>
      <nav class="filters" aria-label="Coverage">
        {names.map(([view, name]) => (
          <a key={view} href={withParams({ show: view, page: null })} aria-current={view === show || undefined}>
            {name}
          </a>
        ))}
      </nav>
      {show === "missing" ? (
        <MissingWords run={run} stage={stage} isPaged />
      ) : (
        <Entries key={show} run={run} stage={stage} show={show} />
      )}
    </>
  );
}

import { type Api, api, call } from "../api/client";
import { useAction, useLoad, usePolling } from "../api/hooks";
import { Target } from "../sentence/WordStrip";
import { useLexicon } from "../shell/context";
import { navigate, param, setParams } from "../shell/router";
import { ErrorNote, Note } from "../ui/notes";
import { currentPage, Empty, Page, Pager, Panel, SearchBox } from "../ui/page";
import { counted, directionOf, Key, LayerName, Message } from "../ui/text";
import { useStartRun } from "./CorporaPage";
import { coverage, Progress } from "./Progress";

const POLL_MS = 400;

function Sentence({ result, open }: { result: Api["Result"]; open: (position: number, word?: number) => string }) {
  return (
    <li class="result">
      <a class="number" href={open(result.position)} title={result.id} aria-label={`Open sentence ${result.position}`}>
        {result.position}
      </a>
      {result.error ? (
        <Note tone="error">
          <Message text={`“${result.text.slice(0, 200)}”: ${result.error}`} />
        </Note>
      ) : (
        <div class="glosses" dir={directionOf(result.text)}>
          {result.words.map((word) => (
            <a
              key={word.id}
              class={word.is_missing ? "gloss missing" : word.error ? "gloss broken" : "gloss"}
              href={open(result.position, word.id)}
              tabIndex={-1}
              title={
                word.entry ? `${word.entry}: ${word.error ?? word.rule} (${word.layer} r${word.revision})` : undefined
              }
            >
              <bdi class="form">{word.form}</bdi>
              <Target word={word} />
              <bdi class="rule">{word.rule}</bdi>
            </a>
          ))}
        </div>
      )}
    </li>
  );
}

export function RunPage({ id }: { id: string }) {
  const { link, at } = useLexicon();
  const path = { run: id };
  const loaded = useLoad(() => call(api.GET("/api/v1/runs/{run}/", { params: { path } })), id);
  const run = loaded.data;
  usePolling(loaded, run !== undefined && run.state !== "done", POLL_MS);
  // Results are fetched when the first arrive and when all have, not at every step between.
  const stage = run?.state === "done" ? "all" : run?.done ? "some" : null;
  const only = (["missing", "errors"] as const).find((each) => each === param("only"));
  const query = { q: param("q"), only, page: currentPage() };
  const results = useLoad(stage && (() => call(api.GET("/api/v1/runs/{run}/results/", { params: { path, query } }))), [
    stage,
    query,
  ]);
  const missing = useLoad(stage && (() => call(api.GET("/api/v1/runs/{run}/missing/", { params: { path } }))), stage);
  const action = useAction();
  const start = useStartRun();
  const back = { href: link(["corpora"], { at }), name: "Corpora" };
  if (!run) {
    return (
      <Page title="Run" back={back}>
        <ErrorNote error={loaded.error} />
      </Page>
    );
  }
  const open = (position: number, word?: number) => link([], { corpus: run.corpus.id, n: position, word, at });
  const remove = () =>
    action.run(() => call(api.DELETE("/api/v1/runs/{run}/", { params: { path } })).then(() => navigate(back.href)));
  return (
    <Page
      title={run.corpus.name}
      back={back}
      lead={
        <span class="row">
          Through
          {run.snapshot.map(({ layer, version }) => (
            <LayerName key={layer} layer={`${layer} v${version}`} />
          ))}
        </span>
      }
      actions={
        <>
          <button type="button" onClick={remove}>
            {run.state === "done" ? "Delete run" : "Stop and delete"}
          </button>
          <button type="button" class="primary" onClick={() => action.run(() => start(run.corpus.id))}>
            Run again
          </button>
        </>
      }
    >
      <ErrorNote error={action.error ?? loaded.error ?? results.error} />
      {run.is_outdated && at === undefined && (
        <Note tone="info">The lexicon has changed since this run. Run it again to see the difference.</Note>
      )}
      <div class="panel padded row figures">
        <Progress run={run} />
        <span>
          <b>{coverage(run)}</b> of {counted(run.words, "word")} have a target
        </span>
        <span>
          <b>{run.errors.toLocaleString()}</b> {run.errors === 1 ? "error" : "errors"}
        </span>
      </div>
      {missing.data && missing.data.length > 0 && (
        <Panel title="Commonest words without a target">
          <ul class="chips padded">
            {missing.data.map((word) => (
              <li key={`${word.lemma} ${word.category}`}>
                <a href={open(word.position, word.word)}>
                  <Key name={`${word.lemma} ${word.category}`.trim()} /> <span class="muted">{word.count}</span>
                </a>
              </li>
            ))}
          </ul>
        </Panel>
      )}
      <search class="row">
        <SearchBox label="Search sentences, lemmas and targets" />
        <select
          aria-label="Show"
          value={only ?? ""}
          onChange={(event) => setParams({ only: event.currentTarget.value || null, page: null })}
        >
          <option value="">All sentences</option>
          <option value="missing">With missing words</option>
          <option value="errors">With errors</option>
        </select>
      </search>
      {!stage && (
        <Empty>{run.state === "queued" ? "Waiting for a worker." : "The first sentences are on their way."}</Empty>
      )}
      {results.data?.count === 0 && <Empty>No sentence matches.</Empty>}
      {results.data?.count ? (
        <ol class="panel lines">
          {results.data.results.map((result) => (
            <Sentence key={result.position} result={result} open={open} />
          ))}
        </ol>
      ) : null}
      {results.data && <Pager of={results.data} />}
    </Page>
  );
}

import { type Api, api, call } from "../api/client";
import { useAction, useLoad, usePolling } from "../api/hooks";
import { Verdicts } from "../examples/Verdicts";
import { useLexicon } from "../shell/context";
import { navigate, param, withParams } from "../shell/router";
import { ErrorNote, Note } from "../ui/notes";
import { Empty, Page } from "../ui/page";
import { counted } from "../ui/text";
import { CompareMenu } from "./ComparePage";
import { Coverage, MissingWords } from "./Coverage";
import { coverage, isUnfinished, Progress, runName, Snapshot } from "./Progress";
import { Sentences } from "./Sentences";

const POLL_MS = 400;

/** Starts a run of a corpus, or without one of the examples, and goes to its page. */
export function useStartRun() {
  const { path, at, link } = useLexicon();
  return async (corpus?: string) => {
    const run = await call(
      api.POST("/api/v1/lexicons/{lexicon}/runs/", { params: { path, query: { at } }, body: { corpus } }),
    );
    navigate(link([corpus ? "corpora" : "examples", run.id], { at }));
  };
}

function Contents({ run }: { run: Api["Run"] }) {
  const { overview } = useLexicon();
  if (run.is_pruned) return <Empty>The sentences of this run have been pruned. Its totals stay.</Empty>;
  if (run.size === 0) {
    return (
      <Empty>
        There are no examples yet. Write <code>@ Example: …</code> under a rule, press Keep as test beside a sentence or
        Keep as pair beside a translation, or import a suite.
      </Empty>
    );
  }
  if (!run.done)
    return isUnfinished(run) ? (
      <Empty>{run.state === "queued" ? "Waiting for a worker." : "The first results are on their way."}</Empty>
    ) : null;
  // Results are fetched when the first arrive and when all have, not at every step between.
  const stage = run.state;
  if (param("view") === "coverage") return <Coverage run={run} stage={stage} />;
  if (!run.corpus) return <Verdicts run={run} stage={stage} />;
  const isCurrent = !run.is_outdated && run.snapshot.map(({ layer }) => layer).join() === overview.layers.join();
  return (
    <>
      {run.missing > 0 && overview.can_translate && (
        <Note tone="info">
          A run tries entries alone, so a word that has only a link counts as missing. Open a sentence to see it
          translated whole.
        </Note>
      )}
      <MissingWords run={run} stage={stage} />
      <Sentences run={run.id} corpus={run.corpus.id} stage={stage} isCurrent={isCurrent} />
    </>
  );
}

/** A run's progress and results, kept up to date from `first`. */
export function RunView({ first }: { first: Api["Run"] }) {
  const params = { path: { run: first.id } };
  const loaded = useLoad(() => call(api.GET("/api/v1/runs/{run}/", { params })), first.id);
  const run = loaded.data ?? first;
  usePolling(loaded, isUnfinished(run), POLL_MS);
  const action = useAction();
  const cancel = () => action.run(() => call(api.POST("/api/v1/runs/{run}/cancel/", { params })).then(loaded.reload));
  const isCoverage = param("view") === "coverage";
  return (
    <>
      <ErrorNote error={action.error ?? loaded.error} />
      <div class="panel padded row figures">
        <Progress run={run} />
        {!run.done ? null : run.corpus ? (
          <span>
            <b>{coverage(run)}</b> of {counted(run.words, "word")} have a target
          </span>
        ) : (
          <span>
            <b>{run.passed.toLocaleString()}</b> of {run.done.toLocaleString()} pass
          </span>
        )}
        <span>
          <b>{run.errors.toLocaleString()}</b> {run.errors === 1 ? "error" : "errors"}
        </span>
        {isUnfinished(run) && (
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        )}
      </div>
      {run.unparsed > 0 && (
        <Note tone="warning">
          {counted(run.unparsed, run.corpus ? "sentence" : "example")} ran without a tree, so rules that look at the
          tree did not hold. Plain text must be English; CoNLL-U may be in any language.
        </Note>
      )}
      {run.rough > 0 && (
        <Note tone="warning">
          {counted(run.rough, run.corpus ? "sentence" : "example")} had a rough tree, as no parser model was installed.
          To get one, run <code>python -m spacy download en_core_web_sm</code> in Lexwright’s environment, restart, and
          run again.
        </Note>
      )}
      {run.done > 0 && !run.is_pruned && (
        <div class="tabs row">
          <nav class="grow" aria-label="Views of the run">
            <a href={withParams({ view: null, show: null, page: null })} aria-current={!isCoverage || undefined}>
              Results
            </a>
            <a href={withParams({ view: "coverage", page: null })} aria-current={isCoverage || undefined}>
              Coverage
            </a>
          </nav>
          <CompareMenu run={run} />
        </div>
      )}
      <Contents run={run} />
    </>
  );
}

export function RunPage({ id, section }: { id: string; section: "corpora" | "examples" }) {
  const { link, at } = useLexicon();
  const params = { path: { run: id } };
  const loaded = useLoad(() => call(api.GET("/api/v1/runs/{run}/", { params })), id);
  const run = loaded.data;
  const action = useAction();
  const start = useStartRun();
  const back = {
    href: link([section], { at }),
    name: section === "corpora" ? "Corpora" : "All examples, as they are now",
  };
  const remove = () =>
    action.run(() => call(api.DELETE("/api/v1/runs/{run}/", { params })).then(() => navigate(back.href)));
  return (
    <Page
      title={run ? runName(run) : "Run"}
      back={back}
      lead={
        run && (
          <span class="row">
            Through <Snapshot run={run} isWhole />
          </span>
        )
      }
      actions={
        run && (
          <>
            <button type="button" onClick={remove}>
              Delete run
            </button>
            <button type="button" class="primary" onClick={() => action.run(() => start(run.corpus?.id))}>
              {run.kind === "rerun" ? "Run all examples" : "Run again"}
            </button>
          </>
        )
      }
    >
      <ErrorNote error={action.error ?? loaded.error} />
      {run?.is_outdated && at === undefined && (
        <Note tone="info">The lexicon has changed since this version. Run it again, and compare the two runs.</Note>
      )}
      {run && <RunView first={run} />}
    </Page>
  );
}

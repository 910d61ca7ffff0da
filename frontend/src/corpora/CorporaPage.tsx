import { type Api, api, call, upload } from "../api/client";
import { useAction, useLoad, usePolling } from "../api/hooks";
import { coverage, isUnfinished, Progress, Snapshot } from "../runs/Progress";
import { useStartRun } from "../runs/RunPage";
import { useLexicon, useUser } from "../shell/context";
import { FormButton } from "../ui/Dialog";
import { chosenFile, FileFields } from "../ui/FileFields";
import { ErrorNote } from "../ui/notes";
import { Empty, Field, Page, Panel } from "../ui/page";
import { counted, When } from "../ui/text";
import { toast } from "../ui/toasts";

const POLL_MS = 1000;

function Corpus({ corpus, runs }: { corpus: Api["Corpus"]; runs: Api["Run"][] }) {
  const { path, at, link, refresh } = useLexicon();
  const user = useUser();
  const isOwn = corpus.owner === user.username;
  const mayDelete = corpus.owner ? isOwn : user.role === "admin";
  const start = useStartRun();
  const action = useAction();
  const params = { path: { corpus: corpus.id } };
  const share = () =>
    action.run(() =>
      call(api.PUT("/api/v1/corpora/{corpus}/", { params, body: { is_shared: !corpus.is_shared } })).then(refresh),
    );
  const remove = () => call(api.DELETE("/api/v1/corpora/{corpus}/", { params })).then(refresh);
  return (
    <Panel
      title={
        <>
          <bdi>{corpus.name}</bdi>
          <span class="tag">
            {counted(corpus.size, "sentence")} · {corpus.language}
          </span>
          <span class={corpus.is_shared ? "tag info" : "tag"}>
            {corpus.is_shared ? "shared" : "private"}
            {corpus.owner && !isOwn && ` by ${corpus.owner}`}
          </span>
          {corpus.needs_parsing && <span class="tag warning">parsed when it is run</span>}
        </>
      }
      actions={
        <>
          <a href={link([], { corpus: corpus.id, n: 1, at })}>Step through</a>
          {isOwn && (
            <button type="button" class="link" onClick={share}>
              {corpus.is_shared ? "Make private" : "Share with everyone"}
            </button>
          )}
          {mayDelete && (
            <FormButton
              class="link"
              label="Delete"
              title="Delete the corpus?"
              confirm="Delete"
              isDangerous
              onSubmit={remove}
            >
              <p>
                <bdi>{corpus.name}</bdi> and {corpus.is_shared ? "everyone's" : "its"} runs will be deleted for good.
              </p>
            </FormButton>
          )}
          <button type="button" onClick={() => action.run(() => start(corpus.id))}>
            Run
          </button>
        </>
      }
    >
      <ErrorNote error={action.error} />
      {runs.length === 0 && (
        <Empty>Press Run to see what each word becomes in {path.lexicon}, and which words lack an entry.</Empty>
      )}
      <ul class="lines">
        {runs.map((run) => (
          <li key={run.id} class="row">
            <a href={link(["corpora", run.id], { at })}>
              <When time={run.created} />
            </a>
            <span class="grow row">
              <Snapshot run={run} />
              {run.is_pruned && <span class="tag">pruned</span>}
            </span>
            {run.state === "done" ? <span>{coverage(run)} of words have a target</span> : <Progress run={run} />}
          </li>
        ))}
      </ul>
    </Panel>
  );
}

export function CorporaPage() {
  const { overview, path, at, link, stamp, refresh } = useLexicon();
  const corpora = useLoad(() => call(api.GET("/api/v1/corpora/")), stamp);
  const runs = useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/runs/", { params: { path, query: { kind: "corpus" } } })),
    stamp,
  );
  usePolling(runs, runs.data?.some(isUnfinished) ?? false, POLL_MS);
  const start = useStartRun();
  const action = useAction();
  const load = action.submit(async (field, form) => {
    const fields = { encoding: field("encoding"), language: overview.lexicon.source };
    const corpus = await call(api.POST("/api/v1/corpora/", upload(chosenFile(form), fields)));
    corpora.reload();
    await start(corpus.id);
  });
  const prune = async (field: (name: string) => string) => {
    const body = { older_than_days: Number(field("days")) };
    const pruned = await call(api.POST("/api/v1/lexicons/{lexicon}/runs/prune/", { params: { path }, body }));
    toast(`Pruned ${counted(pruned.runs, "run")}.`);
    refresh();
  };
  return (
    <Page
      title="Corpora"
      lead="Every edit is previewed on these sentences. A corpus is private until you share it."
      actions={
        <>
          <FormButton label="Prune old runs" title="Prune old runs" confirm="Prune" isDangerous onSubmit={prune}>
            <Field label="Older than, in days">
              <input name="days" type="number" min={0} required defaultValue="30" />
            </Field>
            <p class="muted">
              Deletes the sentences of your runs through {path.lexicon}. Their totals stay, and so does the chart.
            </p>
          </FormButton>
          <a class="button" href={link(["corpora", "search"], { at })}>
            Search by condition
          </a>
        </>
      }
    >
      <Panel title="Load a file">
        <form class="row bottom padded" onSubmit={load}>
          <FileFields label="CoNLL-U, bracketed trees, or text with a sentence a line" />
          <button type="submit" class="primary" disabled={action.isBusy}>
            {action.isBusy ? "Loading…" : "Load and run"}
          </button>
        </form>
        <ErrorNote error={action.error ?? corpora.error ?? runs.error} />
      </Panel>
      {corpora.data?.length === 0 && <Empty>No corpus yet. Load one to see which words lack an entry.</Empty>}
      {corpora.data?.map((corpus) => (
        <Corpus key={corpus.id} corpus={corpus} runs={runs.data?.filter((run) => run.corpus?.id === corpus.id) ?? []} />
      ))}
    </Page>
  );
}

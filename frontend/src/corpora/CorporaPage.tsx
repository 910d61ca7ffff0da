import { api, call, upload } from "../api/client";
import { useAction, useLoad, usePolling } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { navigate } from "../shell/router";
import { FormButton } from "../ui/Dialog";
import { chosenFile, FileFields } from "../ui/FileFields";
import { ErrorNote } from "../ui/notes";
import { Empty, Page, Panel } from "../ui/page";
import { counted, LayerName, When } from "../ui/text";
import { coverage, Progress } from "./Progress";

export function useStartRun() {
  const { path, at, link } = useLexicon();
  return async (corpus: string) => {
    const run = await call(
      api.POST("/api/v1/lexicons/{lexicon}/runs/", { params: { path, query: { at } }, body: { corpus } }),
    );
    navigate(link(["corpora", run.id], { at }));
  };
}

export function CorporaPage() {
  const { path, at, link, stamp, refresh } = useLexicon();
  const corpora = useLoad(() => call(api.GET("/api/v1/corpora/")), stamp);
  const runs = useLoad(() => call(api.GET("/api/v1/lexicons/{lexicon}/runs/", { params: { path } })), stamp);
  usePolling(runs, runs.data?.some((run) => run.state !== "done") ?? false, 1000);
  const start = useStartRun();
  const action = useAction();
  const load = action.submit(async (field, form) => {
    const corpus = await call(api.POST("/api/v1/corpora/", upload(chosenFile(form), { encoding: field("encoding") })));
    corpora.reload();
    await start(corpus.id);
  });
  const remove = (corpus: string) =>
    call(api.DELETE("/api/v1/corpora/{corpus}/", { params: { path: { corpus } } })).then(refresh);
  return (
    <Page title="Corpora" lead="Run your lexicon over a treebank or a text. Your corpora and runs are private.">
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
        <Panel
          key={corpus.id}
          title={
            <>
              <bdi>{corpus.name}</bdi> <span class="tag">{counted(corpus.size, "sentence")}</span>
            </>
          }
          actions={
            <>
              <a href={link([], { corpus: corpus.id, n: 1, at })}>Step through</a>
              <FormButton
                class="link"
                label="Delete"
                title="Delete the corpus?"
                confirm="Delete"
                isDangerous
                onSubmit={() => remove(corpus.id)}
              >
                <p>
                  <bdi>{corpus.name}</bdi> and its runs will be deleted for good.
                </p>
              </FormButton>
              <button type="button" onClick={() => action.run(() => start(corpus.id))}>
                Run
              </button>
            </>
          }
        >
          <ul class="lines">
            {runs.data
              ?.filter((run) => run.corpus.id === corpus.id)
              .map((run) => (
                <li key={run.id} class="row">
                  <a href={link(["corpora", run.id], { at })}>
                    <When time={run.created} />
                  </a>
                  <span class="grow row">
                    {run.snapshot
                      .filter(({ layer }) => layer === run.lexicon || layer.includes("/"))
                      .map(({ layer, version }) => (
                        <LayerName key={layer} layer={`${layer} v${version}`} />
                      ))}
                  </span>
                  {run.state === "done" ? <span>{coverage(run)} of words have a target</span> : <Progress run={run} />}
                </li>
              ))}
          </ul>
        </Panel>
      ))}
    </Page>
  );
}

import { type Api, api, call } from "../api/client";
import { useAction, useLoad, usePolling } from "../api/hooks";
import { ImportLink } from "../exchange/ImportLink";
import { isUnfinished } from "../runs/Progress";
import { RunView } from "../runs/RunPage";
import { useLexicon } from "../shell/context";
import { address, param } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { Page, Panel } from "../ui/page";
import { mainVersion, PassChart } from "./PassChart";

const POLL_MS = 700;
const VERSIONS_CHARTED = 12;
const RUNS = "/api/v1/lexicons/{lexicon}/runs/";

export function ExamplesPage() {
  const { overview, path, at, stamp } = useLexicon();
  const list = () => call(api.GET(RUNS, { params: { path, query: { kind: "examples" } } }));
  const start = (version?: string) => call(api.POST(RUNS, { params: { path, query: { at: version } }, body: {} }));
  const hasThisStack = (run: Api["Run"]) => run.snapshot.map(({ layer }) => layer).join() === overview.layers.join();
  // The page always shows the stack as it is now, so it starts a run if the last one is out of date.
  const current = useLoad(async () => {
    const isUsable = (run: Api["Run"]) =>
      hasThisStack(run) && !run.is_outdated && !run.is_pruned && run.state !== "cancelled";
    return (at === undefined && (await list()).find(isUsable)) || start(at);
  }, [stamp, overview.layers]);
  const runs = useLoad(list, [stamp, current.data?.id]);
  usePolling(runs, runs.data?.some(isUnfinished) ?? false, POLL_MS);
  const comparable = runs.data?.filter(hasThisStack) ?? [];
  const uncharted = Array.from({ length: VERSIONS_CHARTED }, (_, back) => overview.lexicon.version - 1 - back).filter(
    (version) => version > 0 && !comparable.some((run) => mainVersion(run) === version),
  );
  const action = useAction();
  const chartEarlier = () =>
    action.run(() => Promise.all(uncharted.map((version) => start(String(version)))).finally(runs.reload));
  const exported = (format: string) =>
    address(["api", "v1", "lexicons", path.lexicon, "export", ""], { format, suite: param("suite") || null, at });
  return (
    <Page
      title="Examples"
      lead="The @ Example: lines of entries and links, and the tests and sentence pairs of your suites."
      actions={
        <>
          <a class="button" download href={exported("suite-csv")}>
            Export table
          </a>
          <a class="button" download href={exported("suite-conllu")}>
            Export CoNLL-U
          </a>
          <ImportLink label="Import a suite" />
        </>
      }
    >
      <ErrorNote error={current.error ?? action.error} />
      {comparable.some((run) => run.size) && (
        <Panel
          title="Pass rate over versions"
          actions={
            uncharted.length > 0 && (
              <button type="button" class="link" disabled={action.isBusy} onClick={chartEarlier}>
                Run earlier versions
              </button>
            )
          }
        >
          <PassChart runs={comparable} shown={current.data?.id} />
        </Panel>
      )}
      {current.data && <RunView key={current.data.id} first={current.data} />}
    </Page>
  );
}

import { api, call } from "../api/client";
import { useAction, useLoad, usePolling } from "../api/hooks";
import { Failed } from "../exchange/Failed";
import { Phases } from "../exchange/Phases";
import { isWorking } from "../exchange/states";
import { useLexicon } from "../shell/context";
import { ErrorNote, Note } from "../ui/notes";
import { Page } from "../ui/page";
import { LayerName, When } from "../ui/text";
import { LearnedEntries } from "./LearnedEntries";

const POLL_MS = 400;
const PHASES = Object.entries({ reading: "Reading sentences", deriving: "Learning rules" });

export function LearningPage({ id }: { id: string }) {
  const { link } = useLexicon();
  const params = { path: { job: id } };
  const loaded = useLoad(() => call(api.GET("/api/v1/learning/{job}/", { params })), id);
  const job = loaded.data;
  usePolling(loaded, job !== undefined && isWorking(job), POLL_MS);
  const action = useAction();
  const cancel = () =>
    action.run(() => call(api.POST("/api/v1/learning/{job}/cancel/", { params })).then(loaded.reload));
  const start = link(["entries", "learn"]);
  const again = <a href={start}>Choose a file</a>;
  return (
    <Page
      title={job?.file_name ?? "Learn rules"}
      back={{ href: start, name: "Learn rules" }}
      lead={
        job && (
          <>
            For <LayerName layer={job.layer} /> · <When time={job.created} />
          </>
        )
      }
    >
      <ErrorNote error={action.error ?? loaded.error} />
      {job && isWorking(job) && (
        <Phases phases={PHASES} job={job} cancel="Cancel" onCancel={cancel}>
          Nothing is stored until you have read the entries.
        </Phases>
      )}
      {job?.report && <LearnedEntries job={job} report={job.report} onApplied={loaded.reload} />}
      {job?.state === "cancelled" && <Note tone="info">This was cancelled. Nothing was stored. {again}</Note>}
      {job?.state === "failed" && <Failed problem={job.problem}>{again}</Failed>}
    </Page>
  );
}

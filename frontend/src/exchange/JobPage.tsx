import { useEffect, useRef } from "preact/hooks";
import { api, call } from "../api/client";
import { useAction, useLoad, usePolling } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { navigate } from "../shell/router";
import { ErrorNote, Note } from "../ui/notes";
import { Page } from "../ui/page";
import { LayerName, When } from "../ui/text";
import { Failed } from "./Failed";
import { Phases } from "./Phases";
import { Preview } from "./Preview";
import { Report } from "./Report";
import { isWorking, type Job } from "./states";

const POLL_MS = 400;
const PHASES = { reading: "Reading the file", deriving: "Deriving entries", storing: "Storing" };

function Working({ job, onCancel }: { job: Job; onCancel: () => void }) {
  const phases = Object.entries(PHASES).filter(
    ([phase]) => phase !== "deriving" || job.preview?.content === "dictionary",
  );
  return (
    <Phases phases={phases} job={job} cancel="Cancel the import" onCancel={onCancel}>
      Nothing shows in the lexicon until all is stored.
    </Phases>
  );
}

export function JobPage({ id }: { id: string }) {
  const { link, refresh } = useLexicon();
  const params = { path: { job: id } };
  const loaded = useLoad(() => call(api.GET("/api/v1/imports/{job}/", { params })), id);
  const job = loaded.data;
  usePolling(loaded, job !== undefined && isWorking(job), POLL_MS);
  const onDone = useRef(refresh);
  const isDone = job?.state === "done";
  useEffect(() => {
    if (isDone) onDone.current();
  }, [isDone]);
  const action = useAction();
  const cancel = (then: () => void) => () =>
    action.run(() => call(api.POST("/api/v1/imports/{job}/cancel/", { params })).then(then));
  const again = <a href={link(["import"])}>Import a file</a>;
  return (
    <Page
      title={job?.file_name ?? "Import"}
      back={{ href: link(["import"]), name: "Import" }}
      lead={
        job &&
        (job.state === "previewing" ? (
          "A preview from the start of the file. Nothing is stored yet."
        ) : (
          <>
            Into <LayerName layer={job.layer} /> · <When time={job.created} />
          </>
        ))
      }
    >
      <ErrorNote error={action.error ?? loaded.error} />
      {job?.state === "previewing" && (
        <Preview first={job} onStarted={loaded.reload} onDiscard={cancel(() => navigate(link(["import"])))} />
      )}
      {job && isWorking(job) && <Working job={job} onCancel={cancel(loaded.reload)} />}
      {job?.report && <Report job={job} report={job.report} />}
      {job?.state === "cancelled" && <Note tone="info">This import was cancelled. Nothing was stored. {again}</Note>}
      {job?.state === "failed" && <Failed problem={job.problem}>{again}</Failed>}
    </Page>
  );
}

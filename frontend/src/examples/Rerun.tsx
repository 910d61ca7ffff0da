import { api, call } from "../api/client";
import { useLoad, usePolling } from "../api/hooks";
import { isUnfinished } from "../runs/Progress";
import { useLexicon } from "../shell/context";
import { Note } from "../ui/notes";
import { counted } from "../ui/text";
import { VERDICTS } from "./parts";

const POLL_MS = 400;

/** How the examples that the latest save touched have fared. */
export function Rerun() {
  const { path, stamp, link } = useLexicon();
  const loaded = useLoad(async () => {
    const [run] = await call(
      api.GET("/api/v1/lexicons/{lexicon}/runs/", { params: { path, query: { kind: "rerun" } } }),
    );
    const isJudged = run?.state === "done" && !run.is_pruned;
    const page = isJudged
      ? await call(api.GET("/api/v1/runs/{run}/verdicts/", { params: { path: { run: run.id } } }))
      : null;
    return { run, counts: page?.verdicts.filter((each) => each.count) ?? [] };
  }, stamp);
  const { run, counts = [] } = loaded.data ?? {};
  usePolling(loaded, run !== undefined && isUnfinished(run), POLL_MS);
  if (!run || run.size === 0) return null;
  const isBad = counts.some(({ verdict }) => verdict === "broken");
  return (
    <Note tone={isUnfinished(run) ? "info" : isBad ? "warning" : "success"}>
      {isUnfinished(run) ? (
        `Saved. The examples that this touches are ${run.state === "queued" ? "waiting for a worker" : "running"}…`
      ) : (
        <>
          Saved, and reran {counted(run.done, "example")}:{" "}
          {counts.map(({ verdict, count }) => `${count} ${VERDICTS[verdict].name}`).join(", ")}.{" "}
          <a href={link(["examples", run.id])}>See them</a>
        </>
      )}
    </Note>
  );
}

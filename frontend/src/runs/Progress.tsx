import type { Api } from "../api/client";
import { counted, LayerName } from "../ui/text";

type Run = Api["Run"];

export function isUnfinished(run: Run): boolean {
  return run.state === "queued" || run.state === "running";
}

export function runName(run: Run): string {
  return run.corpus?.name ?? (run.kind === "rerun" ? "Examples that a save touched" : "Examples");
}

export function Progress({ run }: { run: Run }) {
  const total = counted(run.size ?? 0, run.corpus ? "sentence" : "example");
  const part = `${run.done.toLocaleString()} of ${total}`;
  const text = {
    queued: "Queued",
    running: run.size === null ? "Starting" : part,
    done: `Done: ${total}`,
    cancelled: `Cancelled at ${part}`,
  };
  return (
    <span class="progress">
      <progress
        aria-label="Sentences done"
        max={run.size || 1}
        value={run.state === "done" ? run.size || 1 : run.done}
      />
      <span>{text[run.state]}</span>
    </span>
  );
}

export function coverage({ words, missing }: Run): string {
  return words ? `${Math.floor((100 * (words - missing)) / words)}%` : "–";
}

/** The lexicon and the addenda; with `isWhole` the shared layers too. */
export function Snapshot({ run, isWhole }: { run: Run; isWhole?: boolean }) {
  const shown = run.snapshot.filter(({ layer }) => isWhole || layer === run.lexicon || layer.includes("/"));
  return (
    <>
      {shown.map(({ layer, version }) => (
        <LayerName key={layer} layer={`${layer} v${version}`} />
      ))}
    </>
  );
}

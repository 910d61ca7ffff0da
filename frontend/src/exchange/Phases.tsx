import type { ComponentChildren } from "preact";
import type { Job } from "./states";

interface Props {
  /** Each state that the job goes through, with its name. */
  phases: [string, string][];
  job: Pick<Job, "state" | "progress">;
  cancel: string;
  onCancel: () => void;
  children: ComponentChildren;
}

/** How far a worker has got with a file. */
export function Phases({ phases, job, cancel, onCancel, children }: Props) {
  const current = phases.findIndex(([phase]) => phase === job.state);
  return (
    <div class="panel padded stack">
      <ol class="phases">
        {phases.map(([phase, name], index) => {
          const share = index < current ? 1 : index === current ? job.progress : 0;
          return (
            <li key={phase} aria-current={index === current ? "step" : undefined}>
              <span>{name}</span>
              <progress aria-label={name} value={share} />
              <span>{index < current ? "done" : index === current ? `${Math.floor(share * 100)}%` : ""}</span>
            </li>
          );
        })}
      </ol>
      <div class="row">
        <p class="grow muted" role="status">
          {job.state === "queued" && (
            <>
              <span class="tag info">queued</span> Waiting for a worker.{" "}
            </>
          )}
          You can leave this page and go on working. {children}
        </p>
        <button type="button" onClick={onCancel}>
          {cancel}
        </button>
      </div>
    </div>
  );
}

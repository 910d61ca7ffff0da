import type { Api } from "../api/client";

export type Job = Api["ImportJob"];

export const STATES: Record<Job["state"], { name: string; tone: string }> = {
  previewing: { name: "not started", tone: "warning" },
  queued: { name: "queued", tone: "info" },
  reading: { name: "reading", tone: "info" },
  deriving: { name: "deriving", tone: "info" },
  storing: { name: "storing", tone: "info" },
  done: { name: "done", tone: "success" },
  failed: { name: "failed", tone: "danger" },
  cancelled: { name: "cancelled", tone: "" },
};

export function isWorking({ state }: Pick<Job, "state">): boolean {
  return state === "queued" || state === "reading" || state === "deriving" || state === "storing";
}

export function describeProblem({ line, detail, hint }: Api["ImportProblem"]): string {
  return `${line ? `Line ${line}: ` : ""}${detail} ${hint ?? ""}`.trim();
}

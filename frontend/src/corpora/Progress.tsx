import type { Api } from "../api/client";
import { counted } from "../ui/text";

export function Progress({ run }: { run: Api["Run"] }) {
  const total = counted(run.corpus.size, "sentence");
  const text = { queued: "Queued", running: `${run.done.toLocaleString()} of ${total}`, done: `Done: ${total}` };
  return (
    <span class="progress">
      <progress aria-label="Sentences done" max={run.corpus.size} value={run.done} />
      <span>{text[run.state]}</span>
    </span>
  );
}

export function coverage({ words, missing }: Api["Run"]): string {
  return words ? `${Math.floor((100 * (words - missing)) / words)}%` : "–";
}

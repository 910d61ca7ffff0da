import type { ComponentChildren } from "preact";
import { Note } from "../ui/notes";
import { Message } from "../ui/text";
import { describeProblem, type Job } from "./states";

/** Why a worker gave a file up. `children` lead to another try. */
export function Failed({ problem, children }: { problem: Job["problem"]; children: ComponentChildren }) {
  return (
    <Note tone="error">
      <p>{problem && <Message text={describeProblem(problem)} />}</p>
      <p>Nothing was stored. {children}</p>
    </Note>
  );
}

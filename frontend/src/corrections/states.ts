import type { Api } from "../api/client";
import { STATES } from "../exchange/states";

export type Job = Api["LearningJob"];

export function stateOf({ state, applied }: Job): { name: string; tone: string } {
  if (state === "done" && !applied) return { name: "to read", tone: "warning" };
  return { ...STATES[state], name: applied ? "applied" : state === "deriving" ? "learning" : STATES[state].name };
}

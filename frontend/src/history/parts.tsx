import type { Api } from "../api/client";
import { When } from "../ui/text";

export function Byline({ change }: { change: Api["Change"] }) {
  return (
    <span class="muted">
      {change.author && (
        <>
          <bdi>{change.author}</bdi>
          {change.accepted_by && (
            <>
              , accepted by <bdi>{change.accepted_by}</bdi>
            </>
          )}
          {" · "}
        </>
      )}
      <When time={change.created} />
    </span>
  );
}

export function whatHappened({ state, before, text }: Api["Revision"]): string {
  if (state !== "present") return state === "hidden" ? "hidden" : "removed";
  return before === null ? "added" : before === text ? "kept" : "changed";
}

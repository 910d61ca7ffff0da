import type { ComponentChildren } from "preact";
import { api, call } from "../api/client";
import { useSlices } from "../impact/useSlices";
import { ErrorNote } from "../ui/notes";
import { Empty, Panel } from "../ui/page";
import { counted } from "../ui/text";
import { ItemLink } from "./ItemLink";
import { LinkList } from "./LinkList";
import { Counted } from "./LinkPanels";
import { type SignDraft, useDraftRequest } from "./loading";

/** All that a link rule derives. */
export function RuleOutputs({ draft, actions }: { draft: SignDraft; actions?: ComponentChildren }) {
  const { params, inputs } = useDraftRequest(draft);
  const scan = useSlices(async (start) => {
    const request = { params, body: { ...draft, start } };
    const { links, done, total } = await call(api.POST("/api/v1/lexicons/{lexicon}/link-rule/derived/", request));
    return { links, progress: { done, total, unparsed: [] } };
  }, inputs);
  const links = scan.slices.flatMap((slice) => slice.links).sort((one, other) => one.rules.length - other.rules.length);
  const progress = scan.slices.at(-1)?.progress;
  const isDone = progress && progress.done === progress.total;
  return (
    <Panel
      title={progress ? <Counted title="Derived links" count={links.length} /> : "Derived links"}
      actions={actions}
    >
      <p class="scan-status row">
        {isDone ? (
          <span role="status">Tried {counted(progress.total, "stored link")}, and what other rules derive.</span>
        ) : progress ? (
          <span class="progress">
            <progress aria-label="Links tried" max={progress.total} value={progress.done} />
            {progress.done.toLocaleString()} of {counted(progress.total, "stored link")}
          </span>
        ) : (
          scan.isWorking && "Trying the stored links…"
        )}
        {progress && !isDone && !scan.isWorking && (
          <button type="button" onClick={scan.goOn}>
            Go on
          </button>
        )}
      </p>
      <ErrorNote error={scan.error} />
      <div aria-busy={!scan.isFresh}>
        {links.length > 0 && (
          <LinkList
            links={links}
            label="Derived links"
            beneath={(link) => (
              <p class="link-tools">
                <ItemLink item={link.item}>Open the stored link</ItemLink>
              </p>
            )}
          />
        )}
        {isDone && !links.length && (
          <Empty>
            {progress.total
              ? "It derives nothing. Try it on a link to see why."
              : "There is no stored link for it to apply to."}
          </Empty>
        )}
      </div>
    </Panel>
  );
}

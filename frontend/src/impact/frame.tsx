import type { ComponentChildren } from "preact";
import type { Api } from "../api/client";
import { useDebounced } from "../api/hooks";
import { Panel } from "../ui/page";
import { counted } from "../ui/text";

/** What to preview, and the layer it would be saved to. */
export type Change = Api["ChangeToPreviewRequest"] & { layer?: string };

const SETTLE_MS = 150;

export function useSettled(change: Change): Change {
  return JSON.parse(useDebounced(JSON.stringify(change), SETTLE_MS));
}

export function ImpactPanel(props: { title: string; tags: ComponentChildren; children: ComponentChildren }) {
  const actions = (
    <span class="row" role="status">
      {props.tags}
    </span>
  );
  return (
    <Panel class="impact" title={props.title} actions={actions}>
      {props.children}
    </Panel>
  );
}

export function ImpactBody({ isBusy, children }: { isBusy: boolean; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/useSemanticElements: A page may show several, and landmarks must differ in name.
    <div class="impact-body" role="group" tabIndex={0} aria-label="What would change" aria-busy={isBusy}>
      {children}
    </div>
  );
}

/** The `first` of some things, and the rest folded away. */
export function Folded<T>(props: {
  things: T[];
  first: number;
  noun: string;
  list: (things: T[]) => ComponentChildren;
}) {
  const { things, first, noun, list } = props;
  return (
    <>
      {things.length > 0 && list(things.slice(0, first))}
      {things.length > first && (
        <details class="change-group">
          <summary>{counted(things.length - first, `more ${noun}`)}</summary>
          {list(things.slice(first))}
        </details>
      )}
    </>
  );
}

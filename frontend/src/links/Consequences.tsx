import { useState } from "preact/hooks";
import type { Api } from "../api/client";
import { isSignKind } from "../items/kinds";
import { Matrix } from "../structures/Matrix";
import { ErrorNote } from "../ui/notes";
import { LinkList } from "./LinkList";
import { LinkPanels } from "./LinkPanels";
import { type SignDraft, useExpansion } from "./loading";
import { RuleOutputs } from "./RuleOutputs";
import { NeededBy, SignPanels } from "./SignPanels";

const OPEN_AT_ONCE = 3;
const MOST_BESIDE = 100;

/** What stands in the way of removing an item, or would go with it. */
export function IfRemoved({ item }: { item: Api["Item"] }) {
  const draft = { text: item.text ?? "" };
  const { data } = useExpansion(item.kind === "link-rule" ? undefined : draft);
  if (item.kind === "link-rule") return <RuleOutputs draft={draft} />;
  if (data?.needed_by?.length) {
    return (
      <div class="panel removal">
        <p class="padded">
          <b>It cannot go while these items need it.</b> Change or delete them first.
        </p>
        <NeededBy items={data.needed_by} />
      </div>
    );
  }
  return data?.derived?.length ? (
    <div class="panel removal">
      <p class="padded">These derived links go with it.</p>
      <LinkList links={data.derived} label="Derived links" />
    </div>
  ) : null;
}

/** What a proposed item comes to, together with the proposal's other items. */
export function IfAccepted({ proposal, item }: { proposal: Api["Proposal"]; item: Api["ProposedItem"] }) {
  const textOf = (each: Api["ProposedItem"]) =>
    isSignKind(each.kind) && !each.has_conflict && !each.errors.length ? (each.result ?? each.proposed) : null;
  const [isOpen, setOpen] = useState(proposal.items.length <= OPEN_AT_ONCE);
  const text = textOf(item);
  if (!text || item.kind === "schema" || proposal.status === "accepted") return null;
  const beside = proposal.items.flatMap((each) => (each !== item && textOf(each)) || []).slice(0, MOST_BESIDE);
  return (
    <details class="if-accepted" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>If it is accepted</summary>
      {isOpen &&
        (item.kind === "link-rule" ? (
          <RuleOutputs draft={{ text, beside }} />
        ) : (
          <Expanded draft={{ text, beside }} name={item.key} />
        ))}
    </details>
  );
}

function Expanded({ draft, name }: { draft: SignDraft; name: string }) {
  const { data, error } = useExpansion(draft);
  if (!data?.structure) return <ErrorNote error={error} />;
  return data.link ? (
    <div class="stack">
      <LinkPanels expansion={data} />
    </div>
  ) : (
    <div class="columns">
      <div class="panel">
        <Matrix structure={data.structure} label={`Feature structure of ${name}`} />
      </div>
      <div class="stack">
        <SignPanels expansion={data} />
      </div>
    </div>
  );
}

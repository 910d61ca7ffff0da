import type { Api } from "../api/client";
import { Empty, Panel } from "../ui/page";
import { Message } from "../ui/text";
import { ItemLink } from "./ItemLink";
import { LinkFigure } from "./LinkFigure";
import { LinkList } from "./LinkList";

/** A link's diagram, what is derived from it, and why no more is. `startsOpen` opens a lone derived link. */
export function LinkPanels({ expansion, startsOpen }: { expansion: Api["Expansion"]; startsOpen?: boolean }) {
  const { link, derived = [], verdicts = [] } = expansion;
  const refusals = verdicts.filter((each) => each.reason);
  return (
    link && (
      <>
        <Panel title="Diagram">
          <LinkFigure link={link} />
        </Panel>
        <Panel title={<Counted title="Derived links" count={derived.length} />}>
          {derived.length ? (
            <LinkList
              links={derived}
              label="Derived links"
              isBelowStored
              startsOpen={() => Boolean(startsOpen) && !derived[1]}
            />
          ) : (
            <Empty>{verdicts.length ? "No link rule applies to this link." : "This lexicon has no link rules."}</Empty>
          )}
          {refusals.length > 0 && (
            <details class="refusals" open={!derived.length}>
              <summary>Why {derived.length ? "the other rules do" : "the rules do"} not apply</summary>
              <dl class="facts">
                {refusals.map(({ rule, reason }) => (
                  <div key={rule}>
                    <dt>
                      <ItemLink item={{ kind: "link-rule", key: rule }} />
                    </dt>
                    <dd>
                      <Message text={reason ?? ""} />
                    </dd>
                  </div>
                ))}
              </dl>
            </details>
          )}
        </Panel>
      </>
    )
  );
}

export function Counted({ title, count }: { title: string; count: number }) {
  return (
    <>
      {title} <span class="tag">{count.toLocaleString()}</span>
    </>
  );
}

import { useState } from "preact/hooks";
import type { Api } from "../api/client";
import { useLexicon } from "../shell/context";
import { Panel } from "../ui/page";
import { Key, Message } from "../ui/text";

type Reason = Api["ImportReason"];

const TITLES = { skipped: "Skipped", kept: "Kept as they were", changed: "Changed", review: "To review" };
const OPEN_UP_TO = 5;

interface Props {
  reasons: Reason[];
  /** A case does not say what kind of item it names, so without this its link searches all kinds. */
  hasOnlyEntries?: boolean;
  isPreview?: boolean;
}

function Cases({ reason, hasOnlyEntries, isPreview }: { reason: Reason } & Omit<Props, "reasons">) {
  const { link } = useLexicon();
  const { cases, count } = reason;
  const [isOpen, setOpen] = useState(!isPreview && count <= OPEN_UP_TO);
  // What was kept may stand under another key than the file's.
  const to = (key: string) =>
    hasOnlyEntries && reason.outcome !== "kept"
      ? link([], { kind: "entry", key })
      : link(["entries"], { kind: "all", q: key });
  return (
    <details class="cases" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <b>{count.toLocaleString()}</b> {reason.reason}
      </summary>
      <ul>
        {isOpen &&
          cases.map(({ line, key, detail }, index) => (
            <li key={index}>
              <span class="line">{line ? `line ${line}` : ""}</span>
              <span>
                {key && reason.outcome !== "skipped" ? (
                  <a href={to(key)}>
                    <Key name={key} />
                  </a>
                ) : (
                  key && <Key name={key} />
                )}{" "}
                <Message text={detail} />
              </span>
            </li>
          ))}
        {cases.length > 0 && count > cases.length && (
          <li class="muted">
            <span />
            and {(count - cases.length).toLocaleString()} more
          </li>
        )}
      </ul>
    </details>
  );
}

export function Reasons({ reasons, hasOnlyEntries, isPreview }: Props) {
  return (
    <>
      {Object.entries(TITLES).map(([outcome, title]) => {
        const own = reasons.filter((each) => each.outcome === outcome);
        return (
          own.length > 0 && (
            <Panel key={outcome} title={isPreview ? `${title} so far` : title}>
              {own.map((reason) => (
                <Cases key={reason.reason} reason={reason} hasOnlyEntries={hasOnlyEntries} isPreview={isPreview} />
              ))}
            </Panel>
          )
        );
      })}
    </>
  );
}

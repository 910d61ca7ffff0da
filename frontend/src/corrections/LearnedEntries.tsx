import { useState } from "preact/hooks";
import type { Api } from "../api/client";
import { Reasons } from "../exchange/Reasons";
import { Impact } from "../impact/Impact";
import { Diff } from "../ui/Diff";
import { Note } from "../ui/notes";
import { currentPage, Pager, Panel } from "../ui/page";
import { counted, Key, Message } from "../ui/text";
import { Applied, ApplyForm } from "./Applying";
import type { Job } from "./states";

const PAGE_SIZE = 25;

interface EntryProps {
  entry: Api["LearnedEntry"];
  layer: string;
  isChosen: boolean;
  /** Undefined once there is nothing more to choose. */
  onChoose: (() => void) | undefined;
}

function Entry({ entry, layer, isChosen, onChoose }: EntryProps) {
  const [showsImpact, setShowsImpact] = useState(false);
  const name = (
    <>
      <Key name={entry.key} /> {entry.before === null && <span class="tag">new</span>}
    </>
  );
  return (
    <Panel
      class="learned"
      title={
        onChoose ? (
          <label>
            <input type="checkbox" checked={isChosen} onChange={onChoose} />
            {name}
          </label>
        ) : (
          name
        )
      }
      actions={
        <span class="muted">
          {entry.right_after.toLocaleString()} of {counted(entry.examples, "example")} right (
          {entry.right_before.toLocaleString()} before)
        </span>
      }
    >
      <Diff before={entry.before} after={entry.after} isWhole />
      {onChoose && (
        <details onToggle={(event) => setShowsImpact(event.currentTarget.open)}>
          <summary>Impact on the examples and the corpus</summary>
          {showsImpact && <Impact title="With this entry" change={{ draft: entry.after, layer }} />}
        </details>
      )}
    </Panel>
  );
}

/** What was learned from a file, to read and then to apply. */
export function LearnedEntries(props: { job: Job; report: Api["LearningReport"]; onApplied: () => void }) {
  const { job, report } = props;
  const { entries, examples, right_before, right_after } = report;
  const [leftOut, setLeftOut] = useState<string[]>([]);
  const toggle = (key: string) =>
    setLeftOut(leftOut.includes(key) ? leftOut.filter((each) => each !== key) : [...leftOut, key]);
  const shown = job.applied ? entries.filter((each) => !job.applied?.left_out.includes(each.key)) : entries;
  const totals = [
    [entries.length, entries.length === 1 ? "entry learned" : "entries learned"],
    [examples, "examples in the file"],
    [right_before, "right without the new rules"],
    [right_after, "right with them"],
  ] as const;
  const first = (currentPage() - 1) * PAGE_SIZE;
  return (
    <>
      {job.applied && <Applied applied={job.applied} />}
      {!job.applied &&
        report.warnings.map((text) => (
          <Note key={text} tone="warning">
            <Message text={text} />
          </Note>
        ))}
      <ul class="panel totals" aria-label="Totals">
        {totals.map(([count, name]) => (
          <li key={name}>
            <b>{count.toLocaleString()}</b> {name}
          </li>
        ))}
      </ul>
      {!entries.length ? (
        <Note tone="info">No entry would get more of this file right, so there is nothing to apply.</Note>
      ) : (
        !job.applied && (
          <ApplyForm job={job} count={entries.length - leftOut.length} leftOut={leftOut} onApplied={props.onApplied} />
        )
      )}
      {shown.slice(first, first + PAGE_SIZE).map((entry) => (
        <Entry
          key={entry.key}
          entry={entry}
          layer={job.layer}
          isChosen={!leftOut.includes(entry.key)}
          onChoose={job.applied ? undefined : () => toggle(entry.key)}
        />
      ))}
      {shown.length > 0 && <Pager of={{ count: shown.length, page_size: PAGE_SIZE }} />}
      <Reasons reasons={report.reasons} hasOnlyEntries />
    </>
  );
}

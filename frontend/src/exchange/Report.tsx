import type { Api } from "../api/client";
import { UndoButton } from "../history/UndoButton";
import { useLexicon } from "../shell/context";
import { Note } from "../ui/notes";
import { counted, Message } from "../ui/text";
import { Reasons } from "./Reasons";
import type { Job } from "./states";

const FIGURES = ["added", "changed", "unchanged", "kept", "skipped"] as const;

export function Report({ job, report }: { job: Job; report: Api["ImportReport"] }) {
  const { path, link } = useLexicon();
  const { layer, version, dictionary, records, articles, to_review } = report;
  const addendum = layer === path.lexicon ? undefined : layer;
  const content = job.preview?.content;
  const isOfEntries = content === "dictionary" || content === "rules";
  return (
    <>
      <Note tone={report.is_new_version && !job.is_undone ? "success" : "info"}>
        {report.is_new_version ? (
          <>
            Imported as <a href={link(["history", version], { layer: addendum })}>version {version}</a> of{" "}
            <bdi>{layer}</bdi>
            {job.is_undone ? ", and undone since." : "."}
          </>
        ) : (
          "Nothing was added or changed, so there is no new version."
        )}{" "}
        {records ? `Read as ${report.format}: ${counted(records, "record")}` : `Read as ${report.format}`}
        {articles ? `, which gave ${counted(articles, "article")}.` : "."}
      </Note>
      <ul class="panel totals" aria-label="Totals">
        {FIGURES.map((name) => (
          <li key={name} class={report[name] ? undefined : "muted"}>
            <b>{(report[name] ?? 0).toLocaleString()}</b> {name}
          </li>
        ))}
      </ul>
      {!job.is_undone && (
        <div class="row">
          {content === "suite" ? (
            <a class="button primary" href={link(["examples"])}>
              Run the examples
            </a>
          ) : (
            <a class="button primary" href={link(["entries"], { layer, kind: isOfEntries ? null : "all" })}>
              See the entries
            </a>
          )}
          {dictionary && (
            <a class="button" href={link(["dictionaries"], { dictionary })}>
              Query the articles
            </a>
          )}
          {dictionary && to_review ? (
            <a class="button" href={link(["dictionaries"], { view: "review", dictionary })}>
              Review list ({to_review.toLocaleString()})
            </a>
          ) : null}
          {report.is_new_version && (
            <span class="row end">
              <UndoButton
                label="Undo the import"
                layer={addendum}
                version={version}
                size={(report.added ?? 0) + (report.changed ?? 0)}
              />
            </span>
          )}
        </div>
      )}
      {report.warnings?.map((warning) => (
        <Note key={warning} tone="warning">
          <Message text={warning} />
        </Note>
      ))}
      <Reasons reasons={report.reasons ?? []} hasOnlyEntries={isOfEntries} />
    </>
  );
}

import { useState } from "preact/hooks";
import { api, call, upload } from "../api/client";
import { useLoad, usePolling } from "../api/hooks";
import { FileDrop } from "../exchange/FileDrop";
import { isWorking } from "../exchange/states";
import { useLanguages } from "../exchange/useLanguages";
import { LayerMenu } from "../items/SaveForm";
import { useLexicon } from "../shell/context";
import { navigate } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { Page, Panel } from "../ui/page";
import { LayerName, When } from "../ui/text";
import { stateOf } from "./states";

const POLL_MS = 2000;
const JOBS = "/api/v1/lexicons/{lexicon}/learning/";

function EarlierFiles() {
  const { path, stamp, link } = useLexicon();
  const jobs = useLoad(() => call(api.GET(JOBS, { params: { path } })), stamp);
  usePolling(jobs, jobs.data?.some(isWorking) ?? false, POLL_MS);
  if (!jobs.data?.length) return <ErrorNote error={jobs.error} />;
  return (
    <Panel title="Your files">
      <ul class="lines">
        {jobs.data.map((job) => (
          <li key={job.id} class="row">
            <a class="grow" href={link(["entries", "learn", job.id])}>
              <bdi>{job.file_name}</bdi>
            </a>
            <span class={`tag ${stateOf(job).tone}`}>{stateOf(job).name}</span>
            <LayerName layer={job.applied?.layer ?? job.layer} />
            <span class="muted">
              <When time={job.created} />
            </span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

export function LearnPage() {
  const { overview, path, link } = useLexicon();
  const languages = useLanguages();
  const [layer, setLayer] = useState(overview.save_to[0]);
  const send = async (file: File) => {
    const job = await call(api.POST(JOBS, { params: { path, query: { layer } }, ...upload(file) }));
    navigate(link(["entries", "learn", job.id]));
  };
  return (
    <Page
      title="Learn rules"
      back={{ href: link(["entries"]), name: "Entries" }}
      lead="From a table of right targets, a worker writes short entries for you to read. Rules that people wrote stay."
      actions={
        <>
          <span class="muted">For</span>
          <LayerMenu label="Learn for" layer={layer} targets={overview.save_to} onLayer={setLayer} />
        </>
      }
    >
      <FileDrop send={send} ifSeveral="Choose one file at a time." />
      <dl class="formats">
        <div>
          <dt>Corrections</dt>
          <dd>
            A table with the columns <code>sentence</code>, <code>word</code> and <code>target</code>, as CSV, TSV or
            xlsx. A few rows for each target are enough to start with.
          </dd>
        </div>
        <div>
          <dt>Parallel sentences</dt>
          <dd>
            A table with the columns <code>{overview.lexicon.source}</code> and <code>{overview.lexicon.target}</code>.
            It chooses among the targets that entries already have: the right one is the one in the {languages.target}{" "}
            sentence.
          </dd>
        </div>
      </dl>
      <EarlierFiles />
    </Page>
  );
}

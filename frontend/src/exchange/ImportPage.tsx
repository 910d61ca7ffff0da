import { useState } from "preact/hooks";
import { api, call, upload } from "../api/client";
import { useLoad, usePolling } from "../api/hooks";
import { LayerMenu } from "../items/SaveForm";
import { useLexicon } from "../shell/context";
import { navigate } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { Page, Panel } from "../ui/page";
import { LayerName, When } from "../ui/text";
import { FileDrop } from "./FileDrop";
import { isWorking, STATES } from "./states";

const POLL_MS = 2000;
const IMPORTS = "/api/v1/lexicons/{lexicon}/imports/";
const FORMATS = {
  Dictionaries: "Ding, FreeDict TEI, Apertium .dix, LIFT, TBX, and tables (CSV, TSV, XLSX)",
  Rules: "Lexwright's own .lex, LMT's SEF, and Apertium .lrx",
  "Test suites":
    "A table with the columns sentence, word and target, or sentence and translation; or CoNLL-U exported from here",
};

function EarlierImports() {
  const { path, stamp, link } = useLexicon();
  const jobs = useLoad(() => call(api.GET(IMPORTS, { params: { path } })), stamp);
  usePolling(jobs, jobs.data?.some(isWorking) ?? false, POLL_MS);
  if (!jobs.data?.length) return <ErrorNote error={jobs.error} />;
  return (
    <Panel title="Your imports">
      <ul class="lines">
        {jobs.data.map(({ id, file_name, layer, state, report, created }) => (
          <li key={id} class="row">
            <span class="grow">
              <a href={link(["import", id])}>
                <bdi>{file_name}</bdi>
              </a>{" "}
              {report && (
                <span class="muted">
                  {report.added?.toLocaleString()} added, {report.changed?.toLocaleString()} changed
                </span>
              )}
            </span>
            <span class={`tag ${STATES[state].tone}`}>{STATES[state].name}</span>
            <LayerName layer={layer} />
            <span class="muted">
              <When time={created} />
            </span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

export function ImportPage() {
  const { overview, path, link } = useLexicon();
  const [layer, setLayer] = useState(overview.save_to[0]);
  const send = async (file: File) => {
    const job = await call(api.POST(IMPORTS, { params: { path, query: { layer } }, ...upload(file) }));
    navigate(link(["import", job.id]));
  };
  return (
    <Page
      title="Import"
      lead="The format, the encoding and the columns are found from the file's content."
      actions={
        <>
          <span class="muted">Into</span>
          <LayerMenu label="Import into" layer={layer} targets={overview.save_to} onLayer={setLayer} />
        </>
      }
    >
      <FileDrop send={send} ifSeveral="Import one file at a time." />
      <dl class="formats">
        {Object.entries(FORMATS).map(([kind, formats]) => (
          <div key={kind}>
            <dt>{kind}</dt>
            <dd>{formats}</dd>
          </div>
        ))}
      </dl>
      <EarlierImports />
    </Page>
  );
}

import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useDebounced, useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { address } from "../shell/router";
import { Dialog } from "../ui/Dialog";
import { ErrorNote, Note } from "../ui/notes";
import { LayerName } from "../ui/text";

const FORMATS = {
  lex: { name: "Lexwright (.lex)", about: "Every item, exactly as written." },
  csv: { name: "Table (.csv)", about: "A row for each translation, for spreadsheets. No conditions." },
  tbx: { name: "TBX (.tbx)", about: "Terms and their translations, for translators' tools. No conditions." },
  dix: { name: "Apertium (.dix)", about: "A bilingual dictionary that lt-comp compiles. No conditions." },
};
type Format = keyof typeof FORMATS;

const COUNT_AFTER_MS = 400;

/** Counting takes as long as exporting, so a format is counted once, and not while the choice only passes over it. */
function Omissions({ format }: { format: Format }) {
  const { path, at } = useLexicon();
  const [counts] = useState(new Map<Format, Promise<Api["Omission"][]>>());
  const settled = useDebounced(format, COUNT_AFTER_MS);
  const { data, error, isLoading } = useLoad(() => {
    const params = { path, query: { format: settled, at } };
    const count = counts.get(settled) ?? call(api.GET("/api/v1/lexicons/{lexicon}/export/omissions/", { params }));
    counts.set(settled, count);
    count.catch(() => counts.delete(settled));
    return count;
  }, settled);
  const isCounting = isLoading || settled !== format;
  if (error && !isCounting) return <ErrorNote error={error} />;
  if (isCounting || !data) return <Note tone="info">Counting what would be left out… You can download meanwhile.</Note>;
  if (!data.length) return <Note tone="success">Nothing is left out.</Note>;
  return (
    <Note tone="warning">
      <p>It leaves out:</p>
      <ul class="omissions">
        {data.map(({ what, count }) => (
          <li key={what}>
            <b>{count.toLocaleString()}</b> {what}
          </li>
        ))}
      </ul>
    </Note>
  );
}

export function ExportButton() {
  const { overview, path, at } = useLexicon();
  const [format, setFormat] = useState<Format>();
  const close = () => setFormat(undefined);
  const offered: Format[] = overview.lexicon.kind === "pair" ? (Object.keys(FORMATS) as Format[]) : ["lex"];
  return (
    <>
      <button type="button" onClick={() => setFormat("lex")}>
        Export
      </button>
      {format && (
        <Dialog title={`Export ${path.lexicon}`} onClose={close}>
          <div class="stack">
            <p class="row muted">
              As seen through
              {overview.layers.map((layer) => (
                <LayerName key={layer} layer={layer} />
              ))}
            </p>
            <fieldset class="choices">
              <legend class="unseen">Format</legend>
              {offered.map((each) => (
                <label key={each}>
                  <input type="radio" name="format" checked={each === format} onChange={() => setFormat(each)} />
                  <b>{FORMATS[each].name}</b>
                  <span class="muted">{FORMATS[each].about}</span>
                </label>
              ))}
            </fieldset>
            <div role="status">
              <Omissions format={format} />
            </div>
            <div class="row end">
              <button type="button" onClick={close}>
                Close
              </button>
              <a
                class="button primary"
                download
                href={address(["api", "v1", "lexicons", path.lexicon, "export", ""], { format, at })}
              >
                Download
              </a>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}

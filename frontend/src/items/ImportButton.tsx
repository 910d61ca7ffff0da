import { useState } from "preact/hooks";
import { type Api, api, call, upload } from "../api/client";
import { useLexicon } from "../shell/context";
import { Dialog, FormButton } from "../ui/Dialog";
import { chosenFile, FileFields } from "../ui/FileFields";
import { Note } from "../ui/notes";
import { Field } from "../ui/page";
import { counted, Message, Summary } from "../ui/text";

export function ImportButton({ isSuite }: { isSuite?: boolean }) {
  const { overview, path, refresh } = useLexicon();
  const [report, setReport] = useState<Api["ImportReport"]>();
  const send = async (field: (name: string) => string, form: HTMLFormElement) => {
    const file = upload(chosenFile(form), {
      encoding: field("encoding"),
      ...(field("suite") && { suite: field("suite") }),
      overwrite: String(Boolean(field("overwrite"))),
    });
    const params = { path, query: { layer: field("layer") } };
    setReport(await call(api.POST("/api/v1/lexicons/{lexicon}/import/", { params, ...file })));
    refresh();
  };
  return (
    <>
      <FormButton
        label={isSuite ? "Import a suite" : "Import .lex"}
        title={isSuite ? "Import a suite" : "Import a .lex file"}
        confirm="Import"
        onSubmit={send}
      >
        {isSuite && (
          <p class="muted">
            A table with the columns sentence, word and target, and perhaps rule; or CoNLL-U exported from here.
          </p>
        )}
        <FileFields label="File" />
        {isSuite && (
          <Field label="Suite (optional)">
            <input name="suite" dir="auto" maxLength={64} placeholder="The file's name" />
          </Field>
        )}
        <Field label="Into">
          <select name="layer">
            {overview.save_to.map((layer) => (
              <option key={layer}>{layer}</option>
            ))}
          </select>
        </Field>
        <label class="row">
          <input type="checkbox" name="overwrite" />
          Also replace items that someone has edited here
        </label>
        <p class="muted">
          The import is one version, which can be undone. If any item has an error, nothing is stored.
        </p>
      </FormButton>
      {report && (
        <Dialog title="Imported" onClose={() => setReport(undefined)}>
          <div class="stack">
            <p>
              <bdi>{report.layer}</bdi> is at version {report.version}: {report.added} added, {report.changed} changed,{" "}
              {report.unchanged} unchanged.
            </p>
            {report.skipped ? (
              <p>Left out {counted(report.skipped, "row")}: for another lexicon, or with nothing to expect.</p>
            ) : null}
            {report.kept ? (
              <Note tone="warning">
                Kept {counted(report.kept, "item")} as edited here:{" "}
                <Summary text={report.kept_keys?.join(" · ") ?? ""} />
              </Note>
            ) : null}
            {report.warnings?.map((warning) => (
              <Note key={warning} tone="warning">
                <Message text={warning} />
              </Note>
            ))}
            <div class="row end">
              <button type="button" class="primary" onClick={() => setReport(undefined)}>
                Close
              </button>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}

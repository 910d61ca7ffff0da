import { api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { address, param, setParams } from "../shell/router";
import { FormButton } from "../ui/Dialog";
import { ErrorNote } from "../ui/notes";
import { currentPage, Field, Page, Pager, Panel } from "../ui/page";
import { Summary, When } from "../ui/text";
import { toast } from "../ui/toasts";
import { Byline } from "./parts";

export function ReleaseButton({ version, label }: { version?: number; label: string }) {
  const { overview, path, refresh } = useLexicon();
  const release = async (field: (name: string) => string) => {
    const body = { name: field("name"), version };
    const made = await call(api.POST("/api/v1/lexicons/{lexicon}/releases/", { params: { path }, body }));
    toast(`Version ${made.version} is now the release “${made.name}”.`);
    refresh();
  };
  return overview.may_edit_main ? (
    <FormButton
      label={label}
      title={`Name version ${version ?? overview.lexicon.version}`}
      confirm="Name it"
      onSubmit={release}
    >
      <Field label="Name of the release">
        <input name="name" dir="auto" required maxLength={64} placeholder="1.0" />
      </Field>
      <p class="muted">A release never changes. Anyone can browse, run and export it by name.</p>
    </FormButton>
  ) : null;
}

export function HistoryPage() {
  const { path, stamp, link } = useLexicon();
  const layer = param("layer");
  const query = { layer, page: currentPage() };
  const changes = useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/versions/", { params: { path, query } })),
    [query, stamp],
  );
  const addenda = useLoad(() => call(api.GET("/api/v1/lexicons/{lexicon}/addenda/", { params: { path } })), stamp);
  const releases = useLoad(() => call(api.GET("/api/v1/lexicons/{lexicon}/releases/", { params: { path } })), stamp);
  return (
    <Page
      title="History"
      lead="Every change is a version. Nothing is ever overwritten."
      actions={
        <>
          <select
            aria-label="History of"
            value={layer ?? ""}
            onChange={(event) => setParams({ layer: event.currentTarget.value || null, page: null })}
          >
            <option value="">{path.lexicon}</option>
            {addenda.data?.map(({ label }) => (
              <option key={label}>{label}</option>
            ))}
          </select>
          {!layer && <ReleaseButton label="Name a release" />}
        </>
      }
    >
      <ErrorNote error={changes.error} />
      {!layer && releases.data?.length ? (
        <Panel title="Releases">
          <ul class="lines">
            {releases.data.map(({ name, version, author, created }) => (
              <li key={name} class="row">
                <b>
                  <bdi>{name}</bdi>
                </b>
                <span class="grow muted">
                  version {version} · <bdi>{author}</bdi> · <When time={created} />
                </span>
                <a href={link(["entries"], { at: name })}>Browse</a>
                <a href={link([], { at: name })}>Try a sentence</a>
                <a
                  download
                  href={address(["api", "v1", "lexicons", path.lexicon, "export", ""], { at: name, addenda: "" })}
                >
                  Export
                </a>
              </li>
            ))}
          </ul>
        </Panel>
      ) : null}
      {changes.data && !changes.error && (
        <Panel title="Versions">
          <ol class="lines">
            {changes.data.results.map(({ change, keys, releases }) => (
              <li key={change.version} class="row">
                <span class="version">v{change.version}</span>
                <span class="grow">
                  <a href={link(["history", change.version], { layer })}>
                    {change.message ? <bdi>{change.message}</bdi> : <Summary text={keys.join(" · ")} />}
                  </a>{" "}
                  {change.message && change.message !== keys.join() && (
                    <span class="muted">
                      <Summary text={keys.join(" · ")} />
                      {change.size > keys.length && ` and ${(change.size - keys.length).toLocaleString()} more`}
                    </span>
                  )}
                </span>
                {releases.map((name) => (
                  <bdi key={name} class="tag success">
                    {name}
                  </bdi>
                ))}
                <Byline change={change} />
              </li>
            ))}
          </ol>
        </Panel>
      )}
      {changes.data && <Pager of={changes.data} />}
    </Page>
  );
}

import { api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { navigate, param } from "../shell/router";
import { FormButton } from "../ui/Dialog";
import { Diff } from "../ui/Diff";
import { ErrorNote } from "../ui/notes";
import { currentPage, Empty, Page, Pager, Panel } from "../ui/page";
import { counted, Key } from "../ui/text";
import { toast } from "../ui/toasts";
import { ReleaseButton } from "./HistoryPage";
import { Byline, whatHappened } from "./parts";

export function VersionPage({ version }: { version: number }) {
  const { path: lexicon, stamp, link, refresh } = useLexicon();
  const layer = param("layer");
  const path = { ...lexicon, version };
  const query = { layer, page: currentPage() };
  const loaded = useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/versions/{version}/", { params: { path, query } })),
    [query, stamp],
  );
  const mayUndo = useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/versions/", { params: { path: lexicon, query: { layer } } })),
    layer,
  ).data?.may_undo;
  const change = loaded.data?.results[0]?.change;
  const back = { href: link(["history"], { layer }), name: "History" };
  const undo = async () => {
    const made = await call(
      api.POST("/api/v1/lexicons/{lexicon}/versions/{version}/undo/", { params: { path, query: { layer } } }),
    );
    toast(`Undone, as version ${made.version}.`);
    navigate(back.href);
    refresh();
  };
  return (
    <Page
      title={`Version ${version} of ${layer ?? path.lexicon}`}
      back={back}
      lead={
        change && (
          <>
            {change.message && <bdi>{change.message} · </bdi>}
            <Byline change={change} />
          </>
        )
      }
      actions={
        loaded.data && (
          <>
            {!layer && (
              <>
                <a class="button" href={link(["entries"], { at: version })}>
                  Browse this version
                </a>
                <ReleaseButton version={version} label="Name as a release" />
              </>
            )}
            {mayUndo && change && (
              <FormButton label="Undo" title={`Undo version ${version}?`} confirm="Undo" onSubmit={undo}>
                <p>
                  A new version takes back its changes to {counted(change.size, "item")}. Later edits are kept, and so
                  is this version.
                </p>
              </FormButton>
            )}
          </>
        )
      }
    >
      <ErrorNote error={loaded.error} />
      {loaded.data?.count === 0 && <Empty>It began empty.</Empty>}
      {loaded.data?.results.map((revision) => (
        <Panel
          key={`${revision.kind} ${revision.key}`}
          title={
            <>
              <Key name={revision.key} /> <span class="tag">{whatHappened(revision)}</span>
            </>
          }
          actions={
            <a href={link(["entries", "history"], { kind: revision.kind, key: revision.key })}>All its revisions</a>
          }
        >
          <Diff before={revision.before} after={revision.text} />
        </Panel>
      ))}
      {loaded.data && <Pager of={loaded.data} />}
    </Page>
  );
}

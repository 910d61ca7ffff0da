import { api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { param } from "../shell/router";
import { Diff } from "../ui/Diff";
import { ErrorNote } from "../ui/notes";
import { currentPage, Empty, Page, Pager, Panel } from "../ui/page";
import { Key } from "../ui/text";
import { ReleaseButton } from "./HistoryPage";
import { Byline, whatHappened } from "./parts";
import { UndoButton } from "./UndoButton";

export function VersionPage({ version }: { version: number }) {
  const { path: lexicon, stamp, link } = useLexicon();
  const layer = param("layer");
  const path = { ...lexicon, version };
  const query = { layer, page: currentPage() };
  const loaded = useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/versions/{version}/", { params: { path, query } })),
    [query, stamp],
  );
  const versions = useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/versions/", { params: { path: lexicon, query: { layer } } })),
    [layer, stamp],
  ).data;
  const mayUndo = versions?.may_undo && !versions.undone.includes(version);
  const change = loaded.data?.results[0]?.change;
  const back = { href: link(["history"], { layer }), name: "History" };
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
            {mayUndo && change && <UndoButton label="Undo" layer={layer} version={version} size={change.size} />}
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

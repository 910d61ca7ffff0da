import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { itemParam } from "../items/kinds";
import { loadUnlikelyItem } from "../items/loading";
import { useLexicon } from "../shell/context";
import { FormButton } from "../ui/Dialog";
import { Diff } from "../ui/Diff";
import { ErrorNote } from "../ui/notes";
import { currentPage, Field, Page, Pager, Panel } from "../ui/page";
import { Key, LayerName } from "../ui/text";
import { toast } from "../ui/toasts";
import { Byline, whatHappened } from "./parts";

export function ItemHistoryPage() {
  const { overview, path, at, stamp, link, refresh } = useLexicon();
  const name = itemParam() ?? { kind: "entry" as const, key: "" };
  const query = { ...name, at, page: currentPage() };
  const loaded = useLoad(async () => {
    const [history, item] = await Promise.all([
      call(api.GET("/api/v1/lexicons/{lexicon}/item/history/", { params: { path, query } })),
      loadUnlikelyItem(path, name, at),
    ]);
    return { history, item };
  }, [query, stamp]);
  const { history, item } = loaded.data ?? {};
  const targets = item?.save_to ?? overview.save_to;
  const restore = (revision: Api["Revision"], etag: string) => async (field: (name: string) => string) => {
    const params = { path, query: { ...name, layer: field("layer") }, header: { "If-Match": etag } };
    const body = { layer: revision.change.layer, revision: revision.number };
    await call(api.POST("/api/v1/lexicons/{lexicon}/item/restore/", { params, body })).finally(refresh);
    toast(`Restored “${name.key}” in “${field("layer")}”.`);
  };
  return (
    <Page
      title={`History of ${name.key}`}
      heading={
        <>
          History of <Key name={name.key} />
        </>
      }
      back={{ href: link([], { ...name, at }), name: "Open in the editor" }}
    >
      <ErrorNote error={loaded.error} />
      {history?.results.map((revision) => {
        const { change, number } = revision;
        const isInUse = item?.layer === change.layer && item.revision === number;
        return (
          <Panel
            key={`${change.layer} ${number}`}
            title={
              <>
                <LayerName layer={change.layer} revision={number} />
                <bdi>{change.message || whatHappened(revision)}</bdi>
                {isInUse && <span class="tag success">in use</span>}
              </>
            }
            actions={
              <>
                <Byline change={change} />
                {!isInUse && at === undefined && revision.text !== null && (
                  <FormButton
                    label="Restore"
                    title={`Restore revision ${number}?`}
                    confirm="Restore"
                    onSubmit={restore(revision, history.etag)}
                  >
                    <p>This is what changes. It is saved as a new revision.</p>
                    <Diff before={item?.text ?? null} after={revision.text} />
                    <Field label="Save to">
                      <select name="layer">
                        {targets.map((target) => (
                          <option key={target} selected={target === change.layer}>
                            {target}
                          </option>
                        ))}
                      </select>
                    </Field>
                  </FormButton>
                )}
              </>
            }
          >
            <Diff before={revision.before} after={revision.text} />
          </Panel>
        );
      })}
      {history && <Pager of={history} />}
    </Page>
  );
}

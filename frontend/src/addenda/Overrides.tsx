import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { type ItemName, isSameItem, KINDS } from "../items/kinds";
import { ProposeButton } from "../review/ProposeButton";
import { useLexicon } from "../shell/context";
import { param, withParams } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { currentPage, Empty, Pager, Panel } from "../ui/page";
import { Key, Summary } from "../ui/text";

const same = (one: ItemName) => (other: ItemName) => isSameItem(one, other);

export function Overrides({ addendum }: { addendum: Api["Addendum"] }) {
  const { path, stamp, link } = useLexicon();
  const { owner, name, label } = addendum;
  const query = { page: currentPage(), outdated: param("outdated") !== undefined };
  const params = { path: { ...path, owner, name }, query };
  const loaded = useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/addenda/{owner}/{name}/items/", { params })),
    [query, stamp],
  );
  const rows = loaded.data?.results ?? [];
  const [chosen, setChosen] = useState<ItemName[]>([]);
  const choose = (names: ItemName[], isChosen: boolean) =>
    setChosen([
      ...chosen.filter((each) => !names.some(same(each))),
      ...(isChosen ? names.map(({ kind, key }) => ({ kind, key })) : []),
    ]);
  return (
    <Panel
      title={query.outdated ? "Items under which main has changed" : "Items"}
      actions={
        <>
          {query.outdated && <a href={withParams({ outdated: null, page: null })}>Show all</a>}
          {addendum.may_edit && rows.length > 0 && (
            <ProposeButton
              addendum={label}
              items={chosen}
              class="primary"
              label={`Propose ${chosen.length || "chosen"} for main`}
            />
          )}
        </>
      }
    >
      <ErrorNote error={loaded.error} />
      {loaded.data?.count === 0 && (
        <Empty>
          {query.outdated
            ? "Everything is up to date."
            : "It is empty. Edit any entry, and choose this addendum beside Save."}
        </Empty>
      )}
      {rows.length > 0 && (
        <table class="list">
          <thead>
            <tr>
              {addendum.may_edit && (
                <th class="narrow">
                  <span class="unseen">Chosen</span>
                  <input
                    type="checkbox"
                    aria-label="Choose all on this page"
                    checked={rows.every((row) => chosen.some(same(row)))}
                    onChange={(event) => choose(rows, event.currentTarget.checked)}
                  />
                </th>
              )}
              <th class="third">Item</th>
              <th>Content</th>
              <th class="narrow">Beside main</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => {
              const item = { kind: row.kind, key: row.key };
              const beside = link(["addenda", owner, name, "merge"], item);
              return (
                <tr key={`${row.kind} ${row.key}`}>
                  {addendum.may_edit && (
                    <td class="narrow">
                      <input
                        type="checkbox"
                        aria-label={`Choose ${row.key}`}
                        checked={chosen.some(same(row))}
                        onChange={(event) => choose([row], event.currentTarget.checked)}
                      />
                    </td>
                  )}
                  <td>
                    <a href={addendum.is_on ? link([], item) : beside}>
                      <Key name={row.key} />
                    </a>{" "}
                    {row.kind !== "entry" && <span class="tag">{KINDS[row.kind].one}</span>}
                  </td>
                  <td class={row.kind === "entry" ? "target" : ""}>
                    <Summary text={row.summary} />
                  </td>
                  <td class="narrow">
                    <a class={row.is_outdated ? "tag warning" : ""} href={beside}>
                      {row.is_outdated ? "Main has changed: merge" : row.effect}
                    </a>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
      {loaded.data && <Pager of={loaded.data} />}
    </Panel>
  );
}

import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { Note } from "../ui/notes";

/** For an item of an addendum: says so if main has moved on since the override began. */
export function OutdatedNote({ item }: { item: Api["Item"] }) {
  const { overview, path, stamp, link } = useLexicon();
  const [owner = "", name = ""] = item.layer.split("/");
  const query = { kind: item.kind, key: item.key };
  const params = { path: { ...path, owner, name }, query };
  const ways = useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/addenda/{owner}/{name}/merge/", { params })),
    [params, stamp, overview.outdated],
  );
  return ways.data?.is_outdated ? (
    <Note tone="warning">
      {path.lexicon} has changed beneath this override.{" "}
      <a href={link(["addenda", owner, name, "merge"], query)}>Merge the changes</a>
    </Note>
  ) : null;
}

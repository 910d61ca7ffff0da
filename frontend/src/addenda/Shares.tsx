import { type Api, api, call } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { ErrorNote } from "../ui/notes";
import { Empty, Panel } from "../ui/page";

const ROUTE = "/api/v1/lexicons/{lexicon}/addenda/{owner}/{name}/shares/{username}/";

export function Shares({ addendum }: { addendum: Api["Addendum"] }) {
  const { path, refresh } = useLexicon();
  const { owner, name, shares } = addendum;
  const users = useLoad(() => call(api.GET("/api/v1/users/")), null);
  const others = users.data?.filter(
    ({ username, is_active }) =>
      is_active && username !== owner && !shares.some((share) => share.username === username),
  );
  const action = useAction();
  const params = (username: string) => ({ path: { ...path, owner, name, username } });
  const share = (username: string, right: string) =>
    call(api.PUT(ROUTE, { params: params(username), body: { may_edit: right === "edit" } })).then(refresh);
  const rights = (
    <>
      <option value="read">can read</option>
      <option value="edit">can edit</option>
    </>
  );
  return (
    <Panel
      title="Shared with"
      actions={
        others?.length ? (
          <form class="row" onSubmit={action.submit((field) => share(field("username"), field("right")))}>
            <select name="username" aria-label="User to share with">
              {others.map(({ username }) => (
                <option key={username}>{username}</option>
              ))}
            </select>
            <select name="right" aria-label="Their right">
              {rights}
            </select>
            <button type="submit">Share</button>
          </form>
        ) : null
      }
    >
      <ErrorNote error={action.error} />
      {shares.length === 0 && <Empty>Nobody. Other users, admins included, cannot tell that it exists.</Empty>}
      <ul class="lines">
        {shares.map(({ username, may_edit }) => (
          <li key={username} class="row">
            <bdi class="grow">{username}</bdi>
            <select
              aria-label={`Right of ${username}`}
              value={may_edit ? "edit" : "read"}
              onChange={({ currentTarget: { value } }) => action.run(() => share(username, value))}
            >
              {rights}
            </select>
            <button
              type="button"
              class="link"
              onClick={() => action.run(() => call(api.DELETE(ROUTE, { params: params(username) })).then(refresh))}
            >
              Stop sharing
            </button>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

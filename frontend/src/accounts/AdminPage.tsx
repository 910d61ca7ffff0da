import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { useUser } from "../shell/context";
import { address } from "../shell/router";
import { FormButton } from "../ui/Dialog";
import { ErrorNote } from "../ui/notes";
import { Empty, Field, Page, Panel } from "../ui/page";
import { toast } from "../ui/toasts";
import { ROLES, type Role } from "./roles";
import { Secret } from "./Secret";

function Users() {
  const me = useUser();
  const users = useLoad(() => call(api.GET("/api/v1/users/")), null);
  const action = useAction();
  const [link, setLink] = useState<Api["OneTimeLink"]>();
  const add = async (field: (name: string) => string) => {
    setLink(
      await call(api.POST("/api/v1/users/", { body: { username: field("username"), role: field("role") as Role } })),
    );
    users.reload();
  };
  const change = (username: string, body: Api["PatchedUserChangeRequest"]) =>
    action.run(async () => {
      await call(api.PATCH("/api/v1/users/{username}/", { params: { path: { username } }, body })).finally(
        users.reload,
      );
      if (username === me.username) location.reload();
      toast(`Changed “${username}”.`);
    });
  const newLink = (username: string) =>
    action.run(async () =>
      setLink(await call(api.POST("/api/v1/users/{username}/link/", { params: { path: { username } } }))),
    );
  return (
    <Panel
      title="Users"
      actions={
        <FormButton class="primary" label="Add a user" title="Add a user" confirm="Add" onSubmit={add}>
          <Field label="Name">
            <input name="username" required maxLength={64} autoComplete="off" />
          </Field>
          <Field label="Role">
            <select name="role">
              {Object.entries(ROLES).map(([role, meaning]) => (
                <option key={role} value={role}>
                  {role}: {meaning}
                </option>
              ))}
            </select>
          </Field>
          <p class="muted">You get a link to send them, with which they choose their own password.</p>
        </FormButton>
      }
    >
      <ErrorNote error={action.error ?? users.error} />
      {link && (
        <Secret label="One-time link" value={location.origin + link.path}>
          Send this link to <bdi>{link.username}</bdi> to choose a password. It works once, within a week.
        </Secret>
      )}
      <ul class="lines">
        {users.data?.map(({ username, role, is_active }) => (
          <li key={username} class="row">
            <span class="grow">
              <bdi>{username}</bdi> {!is_active && <span class="tag">deactivated</span>}
            </span>
            <select
              aria-label={`Role of ${username}`}
              value={role}
              onChange={(event) => change(username, { role: event.currentTarget.value as Role })}
            >
              {Object.keys(ROLES).map((each) => (
                <option key={each}>{each}</option>
              ))}
            </select>
            <button type="button" class="link" disabled={!is_active} onClick={() => newLink(username)}>
              Password link
            </button>
            <button type="button" class="link" onClick={() => change(username, { is_active: !is_active })}>
              {is_active ? "Deactivate" : "Reactivate"}
            </button>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function Lexicons({ lexicons, onChange }: Props) {
  const action = useAction();
  const add = async (field: (name: string) => string) => {
    const [source, target] = [field("source"), field("target")];
    await call(
      api.POST("/api/v1/lexicons/", { body: { name: field("name") || `${source}-${target}`, source, target } }),
    );
    onChange();
  };
  const change = (lexicon: string, body: Api["PatchedLexiconChangeRequest"]) =>
    call(api.PATCH("/api/v1/lexicons/{lexicon}/", { params: { path: { lexicon } }, body })).then(onChange);
  return (
    <Panel
      title="Lexicons"
      actions={
        <FormButton label="Add a lexicon" title="Add a lexicon" confirm="Add" onSubmit={add}>
          <Field label="Source language code">
            <input name="source" required placeholder="en" />
          </Field>
          <Field label="Target language code">
            <input name="target" required placeholder="pt" />
          </Field>
          <Field label="Name (optional)">
            <input name="name" maxLength={64} placeholder="en-pt" />
          </Field>
        </FormButton>
      }
    >
      <ErrorNote error={action.error} />
      <ul class="lines">
        {lexicons
          .filter((each) => each.kind === "pair")
          .map(({ name, title, description, version, is_archived }) => (
            <li key={name} class="row">
              <span class="grow">
                <a href={address(["l", name, "entries"])}>{name}</a> {title} <bdi class="muted">{description}</bdi>{" "}
                {is_archived && <span class="tag">archived</span>}
              </span>
              <span class="muted">version {version}</span>
              <FormButton
                class="link"
                label="Describe"
                title={`Describe ${name}`}
                confirm="Save"
                onSubmit={(field) => change(name, { description: field("description") })}
              >
                <Field label="Description">
                  <input name="description" dir="auto" maxLength={300} defaultValue={description} />
                </Field>
              </FormButton>
              <button
                type="button"
                class="link"
                onClick={() => action.run(() => change(name, { is_archived: !is_archived }))}
              >
                {is_archived ? "Bring back" : "Archive"}
              </button>
            </li>
          ))}
      </ul>
    </Panel>
  );
}

interface Props {
  lexicons: Api["Lexicon"][];
  onChange: () => void;
}

export function AdminPage(props: Props) {
  return useUser().role === "admin" ? (
    <Page title="Admin" lead="Admins manage users and lexicons. They do not see other people's addenda.">
      <Users />
      <Lexicons {...props} />
    </Page>
  ) : (
    <Page title="Admin">
      <Empty>Only admins manage users and lexicons.</Empty>
    </Page>
  );
}

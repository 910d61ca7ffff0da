import { useState } from "preact/hooks";
import { api, call } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { useUser } from "../shell/context";
import { ErrorNote } from "../ui/notes";
import { Empty, Field, Page, Panel } from "../ui/page";
import { When } from "../ui/text";
import { toast } from "../ui/toasts";
import { ROLES } from "./roles";
import { Secret } from "./Secret";

function Password() {
  const action = useAction();
  const change = action.submit(async (field, form) => {
    if (field("new") !== field("again")) throw "The two new passwords differ.";
    await call(api.POST("/api/v1/account/password/", { body: { current: field("current"), new: field("new") } }));
    form.reset();
    toast("Your password is changed. Other browsers are signed out.");
  });
  return (
    <Panel title="Password">
      <form class="row bottom padded" onSubmit={change}>
        <Field label="Current password">
          <input name="current" type="password" autoComplete="current-password" required />
        </Field>
        <Field label="New password">
          <input name="new" type="password" autoComplete="new-password" required minLength={8} />
        </Field>
        <Field label="The same again">
          <input name="again" type="password" autoComplete="new-password" required />
        </Field>
        <button type="submit" class="primary" disabled={action.isBusy}>
          Change password
        </button>
      </form>
      <ErrorNote error={action.error} />
    </Panel>
  );
}

function Tokens() {
  const tokens = useLoad(() => call(api.GET("/api/v1/account/tokens/")), null);
  const action = useAction();
  const [secret, setSecret] = useState<string | null>(null);
  const make = action.submit(async (field, form) => {
    setSecret((await call(api.POST("/api/v1/account/tokens/", { body: { name: field("name") } }))).secret);
    form.reset();
    tokens.reload();
  });
  const revoke = (token: number) =>
    action.run(async () => {
      await call(api.DELETE("/api/v1/account/tokens/{token}/", { params: { path: { token } } }));
      setSecret(null);
      tokens.reload();
    });
  return (
    <Panel title="API tokens" actions={<a href="/api/v1/schema/">OpenAPI schema</a>}>
      <form class="row bottom padded" onSubmit={make}>
        <Field label="What it is for">
          <input name="name" required maxLength={64} placeholder="nightly export" />
        </Field>
        <button type="submit">Make a token</button>
      </form>
      <ErrorNote error={action.error ?? tokens.error} />
      {secret && (
        <Secret label="New token" value={secret}>
          Copy it now; it is not shown again. Send it as <code>Authorization: Bearer …</code>
        </Secret>
      )}
      {tokens.data?.length === 0 && <Empty>You have no tokens. A token lets a script do whatever you can.</Empty>}
      <ul class="lines">
        {tokens.data?.map((token) => (
          <li key={token.id} class="row">
            <bdi class="grow">{token.name}</bdi>
            <span class="muted">
              <When time={token.created} />
            </span>
            <button type="button" class="link" onClick={() => revoke(token.id)}>
              Revoke
            </button>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

export function AccountPage() {
  const user = useUser();
  return (
    <Page title={user.username} lead={`Your role is ${user.role}: ${ROLES[user.role]}.`}>
      <Password />
      <Tokens />
    </Page>
  );
}

import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { navigate, useTitle } from "../shell/router";
import { Dialog } from "../ui/Dialog";
import { ErrorNote, Note } from "../ui/notes";
import { Field } from "../ui/page";

type OnSession = (session: Api["Session"]) => void;

function Door({ title, children }: { title: string; children: ComponentChildren }) {
  useTitle(title);
  const door = useRef<HTMLElement>(null);
  useEffect(() => {
    if (document.activeElement?.tagName !== "INPUT")
      door.current?.querySelector<HTMLElement>("input:read-write")?.focus();
  }, [title]);
  return (
    <main class="door" ref={door}>
      <p class="brand">
        <img src="/static/icon.svg" alt="" width={32} height={32} />
        Lexwright
      </p>
      <div class="panel stack">
        <h1>{title}</h1>
        {children}
      </div>
    </main>
  );
}

function SignInForm({ username, onSession }: { username?: string; onSession: OnSession }) {
  const action = useAction();
  const signIn = action.submit(async (field) => {
    const body = { username: field("username"), password: field("password") };
    onSession(await call(api.POST("/api/v1/session/", { body })));
  });
  return (
    <form class="stack" onSubmit={signIn}>
      <Field label="Name">
        <input name="username" autoComplete="username" autocapitalize="off" required defaultValue={username} />
      </Field>
      <Field label="Password">
        <input name="password" type="password" autoComplete="current-password" required />
      </Field>
      <ErrorNote error={action.error} />
      <button type="submit" class="primary" disabled={action.isBusy}>
        Sign in
      </button>
    </form>
  );
}

export function SignInPage({ hasAdmin, onSession }: { hasAdmin: boolean; onSession: OnSession }) {
  return (
    <Door title="Sign in">
      {!hasAdmin && (
        <Note tone="info">
          New here? To make the first account, open the one-time link in the terminal where Lexwright was started.
        </Note>
      )}
      <SignInForm onSession={onSession} />
    </Door>
  );
}

export function SignInDialog({ username, onSession }: { username: string; onSession: OnSession }) {
  return (
    <Dialog title="Sign in again">
      <div class="stack">
        <p>Your sign-in has expired. What you typed is still here.</p>
        <SignInForm username={username} onSession={onSession} />
      </div>
    </Dialog>
  );
}

export function WelcomePage({ onSession }: { onSession: OnSession }) {
  const secret = location.hash.slice(1) || "none";
  const invited = useLoad(() => call(api.POST("/api/v1/invitation/", { body: { secret } })), secret);
  const action = useAction();
  const username = invited.data?.username;
  const accept = action.submit(async (field) => {
    if (field("password") !== field("again")) throw "The two passwords differ.";
    const body = { secret, username: field("username"), password: field("password") };
    onSession(await call(api.POST("/api/v1/invitation/accept/", { body })));
    navigate("/", { replace: true });
  });
  return (
    <Door title={username === null ? "Make the first account" : username ? "Choose a password" : "Welcome"}>
      <ErrorNote error={invited.error} />
      {invited.error ? <a href="/">Go to Lexwright</a> : null}
      {invited.data && (
        <form class="stack" onSubmit={accept}>
          {username === null && <p class="muted">It is an admin's, so you can add your team afterwards.</p>}
          <Field label="Name">
            <input
              name="username"
              autoComplete="username"
              required
              readOnly={username !== null}
              defaultValue={username ?? ""}
            />
          </Field>
          <Field label="Password (8 characters or more)">
            <input name="password" type="password" autoComplete="new-password" required minLength={8} />
          </Field>
          <Field label="The same again">
            <input name="again" type="password" autoComplete="new-password" required />
          </Field>
          <ErrorNote error={action.error} />
          <button type="submit" class="primary" disabled={action.isBusy}>
            Start
          </button>
        </form>
      )}
    </Door>
  );
}

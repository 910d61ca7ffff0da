import { useEffect, useErrorBoundary, useState } from "preact/hooks";
import { SignInDialog, SignInPage, WelcomePage } from "../accounts/SignIn";
import { type Api, api, call, SIGNED_OUT_EVENT } from "../api/client";
import { SIGNED_IN_EVENT, useLoad } from "../api/hooks";
import { ErrorNote } from "../ui/notes";
import { Toasts } from "../ui/toasts";
import { UserContext } from "./context";
import { segments, useRouter } from "./router";
import { Workbench } from "./Workbench";

export function App() {
  useRouter();
  const [crash] = useErrorBoundary((error) => console.error(error));
  const first = useLoad(() => call(api.GET("/api/v1/session/")), null);
  const [latest, setLatest] = useState<Api["Session"]>();
  const [hasExpired, setExpired] = useState(false);
  useEffect(() => {
    const expire = () => setExpired(true);
    addEventListener(SIGNED_OUT_EVENT, expire);
    return () => removeEventListener(SIGNED_OUT_EVENT, expire);
  }, []);

  const onSession = (session: Api["Session"]) => {
    setLatest(session);
    setExpired(false);
    dispatchEvent(new Event(SIGNED_IN_EVENT));
  };
  const session = latest ?? first.data;
  if (crash || !session) {
    return (
      <main class="door">
        {crash ? <ErrorNote error="This page has failed. Reload it: unsaved text is kept." /> : null}
        <ErrorNote error={first.error} />
      </main>
    );
  }
  if (segments()[0] === "welcome") return <WelcomePage onSession={onSession} />;
  if (!session.user) return <SignInPage hasAdmin={session.has_admin} onSession={onSession} />;
  const signOut = async () => {
    await call(api.DELETE("/api/v1/session/"));
    setLatest({ ...session, user: null });
  };
  return (
    <UserContext.Provider value={session.user}>
      <Workbench key={session.user.username} signOut={signOut} />
      {hasExpired && <SignInDialog username={session.user.username} onSession={onSession} />}
      <Toasts />
    </UserContext.Provider>
  );
}

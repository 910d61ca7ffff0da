import { useEffect, useState } from "preact/hooks";
import { AccountPage } from "../accounts/AccountPage";
import { AdminPage } from "../accounts/AdminPage";
import { type Api, api, call } from "../api/client";
import { useLoad, usePolling } from "../api/hooks";
import { ErrorNote, Note } from "../ui/notes";
import { LexiconContext, type OpenLexicon, useUser } from "./context";
import { Header } from "./Header";
import { LexiconPage, NoSuchPage } from "./pages";
import { address, navigate, param, segments, withParams } from "./router";
import { readStored, writeStored } from "./storage";

const NOTICES_EVERY_MS = 30_000;
const TUTORIAL_LEXICON = "en-he";

/** The remembered lexicon if it is still there, else the pair that has been worked on most, else the tutorial's. */
function usualLexicon(lexicons: Api["Lexicon"][], remembered: string | null): string | undefined {
  const pairs = lexicons.filter((each) => each.kind === "pair" && !each.is_archived);
  const rank = (pair: Api["Lexicon"]) => 2 * pair.version + Number(pair.name === TUTORIAL_LEXICON);
  const busiest = pairs.toSorted((one, other) => rank(other) - rank(one))[0];
  return (lexicons.find((each) => each.name === remembered && !each.is_archived) ?? busiest ?? lexicons[0])?.name;
}

export function Workbench({ signOut }: { signOut: () => Promise<void> }) {
  const memory = `lexicon/${useUser().username}`;
  const [section, named, ...page] = segments();
  const [round, setRound] = useState(0);
  const refresh = () => setRound((last) => last + 1);
  const lexicons = useLoad(() => call(api.GET("/api/v1/lexicons/", { params: { query: { all: true } } })), round);
  const name = section === "l" && named ? named : lexicons.data && usualLexicon(lexicons.data, readStored(memory));
  const path = { lexicon: name ?? "" };

  const loaded = useLoad(
    name
      ? async () => {
          const [overview, proposals] = await Promise.all([
            call(api.GET("/api/v1/lexicons/{lexicon}/", { params: { path } })),
            call(api.GET("/api/v1/lexicons/{lexicon}/proposals/", { params: { path, query: { status: "open" } } })),
          ]);
          writeStored(memory, overview.lexicon.name);
          return { name, overview, waiting: proposals.waiting };
        }
      : null,
    [name, round, page[0]],
  );
  usePolling(loaded, true, NOTICES_EVERY_MS);
  useEffect(() => {
    if (!section && name) navigate(address(["l", name]), { replace: true });
  }, [section, name]);

  const known = loaded.data?.name === name ? loaded.data : undefined;
  const at = param("at");
  const open: OpenLexicon | null = known
    ? {
        overview: known.overview,
        path,
        at,
        stamp: JSON.stringify([name, at, round]),
        refresh,
        link: (to, query) => address(["l", known.name, ...to], query),
      }
    : null;

  return (
    <LexiconContext.Provider value={open}>
      <a class="skip" href="#main">
        Skip to the content
      </a>
      <Header lexicons={lexicons.data ?? []} open={open} waiting={known?.waiting ?? 0} signOut={signOut} />
      <main id="main" tabIndex={-1}>
        {section === "account" ? (
          <AccountPage />
        ) : section === "admin" ? (
          <AdminPage lexicons={lexicons.data ?? []} onChange={refresh} />
        ) : section && section !== "l" ? (
          <NoSuchPage />
        ) : open ? (
          <>
            {at !== undefined && (
              <Note tone="info">
                You are looking at <b>{/^\d+$/.test(at) ? `version ${at}` : <bdi>{at}</bdi>}</b> of {name}, which cannot
                be edited. <a href={withParams({ at: null })}>Back to the latest</a>
              </Note>
            )}
            {open.overview.lexicon.is_archived && <Note tone="info">{name} is archived: it can only be read.</Note>}
            {section && <LexiconPage key={name} page={page} />}
          </>
        ) : (
          <ErrorNote error={loaded.error ?? lexicons.error} />
        )}
      </main>
    </LexiconContext.Provider>
  );
}

import type { Api } from "../api/client";
import { describeError } from "../ui/notes";
import { toast } from "../ui/toasts";
import { type OpenLexicon, useUser } from "./context";
import { address, navigate, param, segments } from "./router";

interface Props {
  lexicons: Api["Lexicon"][];
  open: OpenLexicon | null;
  waiting: number;
  signOut: () => Promise<void>;
}

export function Header({ lexicons, open, waiting, signOut }: Props) {
  const user = useUser();
  const [section, , page = ""] = segments();
  const currentTab = page === "import" ? "dictionaries" : page;
  const current = open?.overview.lexicon.name;
  const options = (isPair: boolean) =>
    lexicons
      .filter((each) => (each.kind === "pair") === isPair && (!each.is_archived || each.name === current))
      .map((each) => (
        <option key={each.name} value={each.name}>
          {each.name} · {each.title}
        </option>
      ));
  const tabs = [
    { page: "", name: "Sentence", keepsVersion: true },
    { page: "entries", name: "Entries", keepsVersion: true },
    { page: "links", name: "Links", keepsVersion: true },
    { page: "dictionaries", name: "Dictionaries", keepsVersion: true },
    { page: "examples", name: "Examples", keepsVersion: true },
    { page: "corpora", name: "Corpora", keepsVersion: true },
    { page: "addenda", name: "Addenda", count: open?.overview.outdated, meaning: "to merge" },
    { page: "review", name: "Review", count: waiting, meaning: "waiting" },
    { page: "history", name: "History" },
  ];
  return (
    <header class="top">
      <a class="brand" href="/">
        <img src="/static/icon.svg" alt="" width={22} height={22} />
        Lexwright
      </a>
      <select
        aria-label="Lexicon"
        value={current ?? ""}
        onChange={(event) =>
          navigate(
            address(["l", event.currentTarget.value, ...(section === "l" && page ? [page] : [])], {
              text: param("text"),
            }),
          )
        }
      >
        <optgroup label="Language pairs">{options(true)}</optgroup>
        <optgroup label="Shared by pairs">{options(false)}</optgroup>
      </select>
      <nav aria-label="Lexicon pages">
        {open &&
          tabs.map((tab) => (
            <a
              key={tab.name}
              href={open.link(tab.page ? [tab.page] : [], { at: tab.keepsVersion ? open.at : null })}
              aria-current={section === "l" && currentTab === tab.page ? "page" : undefined}
            >
              {tab.name}{" "}
              {tab.count ? (
                <span class="count" title={`${tab.count} ${tab.meaning}`}>
                  {tab.count}
                  <span class="unseen"> {tab.meaning}</span>
                </span>
              ) : null}
            </a>
          ))}
      </nav>
      <nav aria-label="Account" class="end">
        {user.role === "admin" && (
          <a href="/admin" aria-current={section === "admin" ? "page" : undefined}>
            Admin
          </a>
        )}
        <a href="/account" aria-current={section === "account" ? "page" : undefined} title="Your account">
          <bdi>{user.username}</bdi>
        </a>
        <button type="button" class="quiet" onClick={() => signOut().catch((error) => toast(describeError(error)))}>
          Sign out
        </button>
      </nav>
    </header>
  );
}

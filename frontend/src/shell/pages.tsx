import { AddendaPage } from "../addenda/AddendaPage";
import { AddendumPage } from "../addenda/AddendumPage";
import { MergePage } from "../addenda/MergePage";
import { CorporaPage } from "../corpora/CorporaPage";
import { LearningPage } from "../corrections/LearningPage";
import { LearnPage } from "../corrections/LearnPage";
import { DictionariesPage } from "../dictionaries/DictionariesPage";
import { ExamplesPage } from "../examples/ExamplesPage";
import { ImportPage } from "../exchange/ImportPage";
import { JobPage } from "../exchange/JobPage";
import { HistoryPage } from "../history/HistoryPage";
import { ItemHistoryPage } from "../history/ItemHistoryPage";
import { VersionPage } from "../history/VersionPage";
import { ConcordancePage } from "../impact/ConcordancePage";
import { SearchPage } from "../impact/SearchPage";
import { ItemsPage } from "../items/ItemsPage";
import { isSignKind, itemParam } from "../items/kinds";
import { LinksPage } from "../links/LinksPage";
import { NewLinkPage } from "../links/NewLinkPage";
import { SignItemPage, ToSignItemPage } from "../links/SignItemPage";
import { ProposalPage } from "../review/ProposalPage";
import { ReviewPage } from "../review/ReviewPage";
import { ComparePage } from "../runs/ComparePage";
import { RunPage } from "../runs/RunPage";
import { SentencePage } from "../sentence/SentencePage";
import { TypesPage } from "../types/TypesPage";
import { Empty, Page } from "../ui/page";
import { param } from "./router";

const PLAIN_PAGES = new Map([
  ["", SentencePage],
  ["entries", ItemsPage],
  ["entries/history", ItemHistoryPage],
  ["entries/learn", LearnPage],
  ["entries/concordance", ConcordancePage],
  ["links", LinksPage],
  ["links/new", NewLinkPage],
  ["links/item", SignItemPage],
  ["links/types", TypesPage],
  ["dictionaries", DictionariesPage],
  ["import", ImportPage],
  ["examples", ExamplesPage],
  ["corpora", CorporaPage],
  ["corpora/search", SearchPage],
  ["addenda", AddendaPage],
  ["review", ReviewPage],
  ["history", HistoryPage],
]);
const isId = (text = "") => /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(text);

/** The page for what follows /l/NAME/ in the address. */
export function LexiconPage({ page }: { page: string[] }) {
  const [section, first = "", second = "", third] = page;
  const key = page.join("/");
  const Plain = PLAIN_PAGES.get(key);
  if (param("corpus") !== undefined && !isId(param("corpus"))) return <NoSuchPage />;
  if (!key && isSignKind(itemParam()?.kind) && param("view") !== "steps") return <ToSignItemPage />;
  if (Plain) return <Plain />;
  if ((section === "corpora" || section === "examples") && isId(first)) {
    if (!second) return <RunPage key={key} id={first} section={section} />;
    if (isId(second)) return <ComparePage key={key} section={section} run={first} other={second} />;
  }
  if (section === "import" && isId(first)) return <JobPage key={key} id={first} />;
  if (section === "entries" && first === "learn" && isId(second)) return <LearningPage key={key} id={second} />;
  if (section === "history" && /^\d+$/.test(first)) return <VersionPage key={key} version={Number(first)} />;
  if (section === "review" && /^\d+$/.test(first)) return <ProposalPage key={key} id={Number(first)} />;
  if (section !== "addenda" || !second) return <NoSuchPage />;
  const Addendum = third === "merge" ? MergePage : AddendumPage;
  return <Addendum key={key} owner={first} name={second} />;
}

export function NoSuchPage() {
  return (
    <Page title="No such page">
      <Empty>
        Nothing is at this address. <a href="/">Try a sentence</a>
      </Empty>
    </Page>
  );
}

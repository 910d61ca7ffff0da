import { AddendaPage } from "../addenda/AddendaPage";
import { AddendumPage } from "../addenda/AddendumPage";
import { MergePage } from "../addenda/MergePage";
import { CorporaPage } from "../corpora/CorporaPage";
import { RunPage } from "../corpora/RunPage";
import { HistoryPage } from "../history/HistoryPage";
import { ItemHistoryPage } from "../history/ItemHistoryPage";
import { VersionPage } from "../history/VersionPage";
import { ItemsPage } from "../items/ItemsPage";
import { ProposalPage } from "../review/ProposalPage";
import { ReviewPage } from "../review/ReviewPage";
import { SentencePage } from "../sentence/SentencePage";
import { Empty, Page } from "../ui/page";

/** The page for what follows /l/NAME/ in the address. */
export function LexiconPage({ page }: { page: string[] }) {
  const [section, first, second, third] = page;
  const key = page.join("/");
  if (!section) return <SentencePage />;
  if (section === "entries") return first === "history" ? <ItemHistoryPage /> : <ItemsPage />;
  if (section === "corpora") return first ? <RunPage key={key} id={first} /> : <CorporaPage />;
  if (section === "history") return first ? <VersionPage key={key} version={Number(first)} /> : <HistoryPage />;
  if (section === "review") return first ? <ProposalPage key={key} id={Number(first)} /> : <ReviewPage />;
  if (section !== "addenda") return <NoSuchPage />;
  if (!first || !second) return <AddendaPage />;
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

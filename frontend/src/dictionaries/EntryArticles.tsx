import { api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { loadItem } from "../items/loading";
import { useLexicon } from "../shell/context";
import { Diff } from "../ui/Diff";
import { ErrorNote } from "../ui/notes";
import { Empty, Panel } from "../ui/page";
import { Articles } from "./Article";
import { EntryNotes } from "./ReviewNotes";

function useArticles(key: string) {
  const { path, at, stamp } = useLexicon();
  const params = { path, query: { key, at } };
  return useLoad(() => call(api.GET("/api/v1/lexicons/{lexicon}/articles/", { params })), [key, stamp]);
}

/** What the stack's dictionaries say of an entry's word, if anything. */
export function EntryArticles({ entry, target }: { entry: string; target: string | undefined }) {
  const { data, error } = useArticles(entry);
  if (!data?.length) return <ErrorNote error={error} />;
  return (
    <Panel title="In the dictionary" class="articles">
      <Articles articles={data} beside={entry} target={target} />
      {[...new Set(data.map((article) => article.dictionary))].map((dictionary) => (
        <EntryNotes key={dictionary} dictionary={dictionary} entry={entry} />
      ))}
    </Panel>
  );
}

export function EntryWithArticles({ entry }: { entry: string }) {
  const { path, at, stamp } = useLexicon();
  const articles = useArticles(entry);
  const item = useLoad(() => loadItem(path, { kind: "entry", key: entry }, at), [entry, stamp]);
  return (
    <div class="columns">
      <div class="panel">
        <h2 class="unseen">In the dictionary</h2>
        <ErrorNote error={articles.error} />
        {articles.data?.length === 0 && <Empty>No dictionary here has an article on this word.</Empty>}
        <Articles articles={articles.data ?? []} beside={entry} />
      </div>
      <div class="panel">
        <ErrorNote error={item.error} />
        {item.data && <Diff before={item.data.text} after={item.data.text} />}
      </div>
    </div>
  );
}

import { useMemo, useState } from "preact/hooks";
import type { Api } from "../api/client";
import { useVocabulary } from "../editor/checking";
import { useDraftNames } from "../items/drafts";
import { ItemPanel } from "../items/ItemPanel";
import { type ItemName, itemParam } from "../items/kinds";
import { useLexicon } from "../shell/context";
import { navigate, numberParam, param, type Query, setParams, useTitle } from "../shell/router";
import { ErrorNote, Note } from "../ui/notes";
import { Empty, Panel } from "../ui/page";
import { SentenceBar } from "./SentenceBar";
import { StackLine } from "./StackLine";
import { Trace } from "./Trace";
import { TreePanel } from "./TreePanel";
import { isSameSentence, type Request, useSelection } from "./useSelection";
import { useSentence } from "./useSentence";
import { WordStrip } from "./WordStrip";

function itemOf(word: Api["Word"]): ItemName {
  return { kind: "entry", key: word.entry ?? `${word.lemma} ${word.category}`.trim() };
}

function sentenceParams({ text, corpus, position }: Request): Query {
  return { text, corpus, n: position };
}

export function SentencePage() {
  const { overview, at, link } = useLexicon();
  const pinned = itemParam();
  const sentence = useSentence(pinned);
  const vocabulary = useVocabulary();
  const [correction, setCorrection] = useState<{ of: Request; text: string; rows: Api["Row"][] }>();
  const [draft, setDraft] = useState<string>();
  const [wantsFocus, setWantsFocus] = useState(pinned?.key === "");
  const drafts = useDraftNames();

  const corrected = sentence && correction && isSameSentence(sentence, correction.of) ? correction : undefined;
  const asked: Request | null = sentence
    ? {
        ...sentence,
        ...(corrected && { text: corrected.text, rows: corrected.rows as Request["rows"] }),
        word: numberParam("word"),
        entry: pinned?.kind === "entry" && pinned.key ? pinned.key : undefined,
      }
    : null;
  // The editor follows the stored result, never the draft's, so that it cannot change under the user's hands.
  const stored = useSelection(asked);
  const word = asked?.word ?? (asked?.entry ? undefined : stored.data?.explained);
  const tried = useSelection(asked && draft ? { ...asked, word, draft } : null);
  const isComparing = param("compare") !== undefined && overview.addenda.length > 0;
  const mainOnly = useSelection(asked && isComparing ? { ...asked, word: undefined } : null, true);

  const hasFailed = Boolean(stored.error) && !(stored.data && asked && isSameSentence(stored.data.request, asked));
  const saved = hasFailed ? undefined : stored.data;
  const shown = saved && tried.data?.text === saved.text ? tried.data : saved;
  const explained = shown?.words[shown.explained - 1];
  const followed = saved?.words[saved.explained - 1];
  const opened = pinned ?? (followed && itemOf(followed));
  const isOpen = (name: ItemName) => name.kind === opened?.kind && name.key === opened.key;
  const template = saved?.words.find((each) => !each.entry && isOpen(itemOf(each)))?.new_entry;
  const run = useMemo(
    () => shown && explained && { word: explained, draft: shown.request.draft, steps: shown.steps },
    [shown, explained],
  );
  useTitle(shown?.text ?? "Sentence");

  const show = (next: Request, keepsItem = drafts.some(isOpen)) => {
    setWantsFocus(false);
    navigate(link([], { ...sentenceParams(next), ...(keepsItem && opened), compare: param("compare"), at }));
  };
  const choose = (chosen: Api["Word"]) => {
    const item = chosen.layer === "draft" && opened ? opened : { kind: null, key: null };
    setWantsFocus(chosen.is_missing);
    setParams({ ...(sentence && sentenceParams(sentence)), word: chosen.id, ...item });
  };
  const open = ({ kind, key }: ItemName) =>
    setParams({ ...(sentence && sentenceParams(sentence)), word: shown?.explained, kind, key });

  return (
    <div class="workspace">
      <h1 class="unseen">Try a sentence</h1>
      <SentenceBar sentence={sentence} shownText={saved?.text} onSentence={show} />
      <ErrorNote error={stored.error ?? tried.error} />
      {shown?.notice && <Note tone="warning">{shown.notice}</Note>}
      {sentence === null && <Empty>Type a sentence, and see what each word becomes and why.</Empty>}
      {stored.isLoading && !stored.data && <Empty>Reading the sentence…</Empty>}
      {shown && saved && (
        <>
          <WordStrip
            selection={shown}
            stored={shown === saved ? undefined : saved}
            mainOnly={mainOnly.data?.text === shown.text ? mainOnly.data : undefined}
            onChoose={choose}
          />
          <StackLine isComparing={isComparing} otherDrafts={drafts.filter((name) => !isOpen(name))} onOpen={open} />
        </>
      )}
      <div class="columns">
        <div class="stack">
          {shown && sentence && (
            <TreePanel
              selection={shown}
              vocabulary={vocabulary}
              rows={corrected?.rows}
              isSettled={!stored.isLoading && !stored.error}
              onRows={(rows) => setCorrection(rows && { of: sentence, text: shown.text, rows })}
              onChoose={choose}
            />
          )}
          {shown && explained && <Trace selection={shown} word={explained} onOpen={open} />}
        </div>
        {opened ? (
          <ItemPanel
            key={`${opened.kind} ${opened.key}`}
            name={opened}
            template={template}
            run={run}
            vocabulary={vocabulary}
            wantsFocus={wantsFocus}
            onTry={setDraft}
            onSaved={(name) => !isOpen(name) && open(name)}
            onSentence={(text) => show({ text }, true)}
          />
        ) : (
          sentence === null && (
            <Panel title="Entry">
              <Empty>The entry that decided a word shows here.</Empty>
            </Panel>
          )
        )}
      </div>
    </div>
  );
}

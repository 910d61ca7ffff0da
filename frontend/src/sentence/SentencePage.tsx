import { useCallback, useMemo, useState } from "preact/hooks";
import type { Api } from "../api/client";
import { Correction } from "../corrections/Correction";
import { wordOfLink } from "../corrections/words";
import { EntryArticles } from "../dictionaries/EntryArticles";
import { useVocabulary } from "../editor/checking";
import { KeepAsTest } from "../examples/KeepAsTest";
import { Rerun } from "../examples/Rerun";
import { Impact } from "../impact/Impact";
import { SignImpact } from "../impact/SignImpact";
import { useDraftNames } from "../items/drafts";
import { ItemPanel, type Trial } from "../items/ItemPanel";
import { type ItemName, isSameItem, isSignKind, itemParam } from "../items/kinds";
import { useLexicon, useUser } from "../shell/context";
import { navigate, numberParam, param, type Query, setParams, useTitle } from "../shell/router";
import { useStored } from "../shell/storage";
import { BothSides } from "../translation/BothSides";
import { CoverLinks } from "../translation/CoverLinks";
import { firstItem } from "../translation/cover";
import { Discarded } from "../translation/Discarded";
import { TranslationPanel } from "../translation/TranslationPanel";
import { stepsOf, useTranslation } from "../translation/useTranslation";
import { ViewTabs, viewOf } from "../translation/views";
import { ErrorNote, Note } from "../ui/notes";
import { Empty, Panel } from "../ui/page";
import { SentenceBar } from "./SentenceBar";
import { StackLine } from "./StackLine";
import { SubjectArea } from "./SubjectArea";
import { Trace } from "./Trace";
import { TreePanel } from "./TreePanel";
import { isSameSentence, type Request, useSelection } from "./useSelection";
import { useSentence } from "./useSentence";
import { WordStrip } from "./WordStrip";

function sentenceParams({ text, corpus, position, test }: Request): Query {
  return { text, corpus, n: position, test };
}

/** A layer that pairs share has no entries, so there a word leads to its features. */
function itemOf(word: Api["Word"], isPair: boolean): { name: ItemName; template: string | undefined } {
  const key = `${word.lemma} ${word.category}`.trim();
  if (isPair)
    return { name: { kind: "entry", key: word.entry ?? key }, template: word.entry ? undefined : word.new_entry };
  const heading = word.new_entry.split("\n")[0]?.replace("Start", "Features");
  return { name: { kind: "features", key }, template: `${heading}\n  (HUMAN +)\nFinish` };
}

export function SentencePage() {
  const { overview, path, at, link, refresh } = useLexicon();
  const isPair = overview.lexicon.kind === "pair";
  const pinned = itemParam();
  const translates = overview.can_translate;
  // Tests and corpora are of the source language.
  const reverse = translates && param("reverse") !== undefined && !["test", "corpus"].some(param);
  const sentence = useSentence(pinned, reverse);
  const vocabulary = useVocabulary();
  const [corrected, setCorrected] = useStored<{ text: string; rows: Api["Row"][] }>(
    `correction/${useUser().username}/${JSON.stringify([path.lexicon, at, sentence])}`,
  );
  // The unsaved text that was last edited stays on trial while other words and items are looked at.
  const [lastTrial, setTrial] = useState<Trial>();
  const onTry = useCallback(
    (name: ItemName, next: Trial | undefined) =>
      setTrial((last) => next ?? (isSameItem(name, last?.name) ? undefined : last)),
    [],
  );
  const trial = at === undefined ? lastTrial : undefined;
  const [wantsFocus, setWantsFocus] = useState(
    pinned?.key === "" || (param("word") !== undefined && !param("correct")),
  );
  const [offered, setOffered] = useState<{ name: ItemName; text: string }>();
  const [saves, setSaves] = useState(0);
  const drafts = useDraftNames().filter((name) => translates || !isSignKind(name.kind));

  const rows = corrected?.rows.map((row) => ({ ...row, lemma: row.lemma.trim() || row.form })) as Request["rows"];
  const tree: Request | null =
    sentence && !reverse ? { ...sentence, ...(corrected && { text: corrected.text, rows }) } : null;
  const asked = tree && {
    ...tree,
    word: numberParam("word"),
    entry: pinned?.kind === "entry" && pinned.key ? pinned.key : undefined,
  };
  // The editor follows the stored result, never the draft's, so that it cannot change under the user's hands.
  const stored = useSelection(asked);
  const word = asked?.word ?? (asked?.entry ? undefined : stored.data?.explained);
  const tried = useSelection(asked && trial ? { ...asked, word, draft: trial.draft } : null);
  const isComparing = param("compare") !== undefined && overview.addenda.length > 0;
  const mainOnly = useSelection(tree && isComparing ? tree : null, true);

  const isOfThisSentence = Boolean(stored.data && asked && isSameSentence(stored.data.request, asked));
  const saved = stored.error && !isOfThisSentence ? undefined : stored.data;
  const shown = saved && tried.data?.text === saved.text ? tried.data : saved;
  const explained = shown?.words[shown.explained - 1];
  // A clicked word's entry opens at once, without waiting for its trace.
  const followed = (isOfThisSentence && saved?.words[(asked?.word ?? 0) - 1]) || saved?.words[saved.explained - 1];

  const text = sentence?.text ?? saved?.text;
  const translation = useTranslation(translates && text ? { text, reverse } : null, trial?.draft, isComparing);
  const hasSteps = translates && viewOf(translation.stored, saved?.words ?? [], reverse) === "steps";
  const words = hasSteps ? undefined : shown;
  const usual = hasSteps
    ? firstItem(stepsOf(translation.stored, translation.choice)?.cover)
    : followed && itemOf(followed, isPair).name;
  const opened = pinned ?? usual;
  const isOpen = (name: ItemName) => isSameItem(name, opened);
  const template =
    param("start") ?? saved?.words.map((each) => itemOf(each, isPair)).find((each) => isOpen(each.name))?.template;
  const run = useMemo(
    () => shown && explained && { word: explained, draft: shown.request.draft, steps: shown.steps },
    [shown, explained],
  );
  useTitle(shown?.text ?? text ?? "Sentence");

  const here = sentence ? sentenceParams(sentence) : {};
  const show = (next: Request, keepsItem = drafts.some(isOpen), isBack = reverse) => {
    setWantsFocus(false);
    const view = hasSteps ? (keepsItem ? "steps" : null) : param("view");
    const kept = { view, reverse: isBack ? 1 : null, compare: param("compare"), at };
    navigate(link([], { ...sentenceParams(next), ...(keepsItem && opened), ...kept }));
  };
  const choose = (chosen: Api["Word"]) => {
    if (chosen.id === asked?.word) document.querySelector<HTMLElement>(".item .cm-content")?.focus();
    const staysOpen = chosen.layer === "draft" || (trial && trial.name.kind !== "entry" && isOpen(trial.name));
    setWantsFocus(chosen.is_missing);
    const item = staysOpen && trial ? trial.name : { kind: null, key: null };
    setParams({ ...here, word: chosen.id, target: chosen.id === asked?.word ? param("target") : null, ...item });
  };
  const correctionOf = (used: Api["CoverLink"]) => {
    const found = tree && saved && wordOfLink(used, translation.steps?.analysis, saved.words);
    return found ? link([], { ...here, view: "words", word: found.id, correct: 1 }) : undefined;
  };
  const open = ({ kind, key }: ItemName, start?: string) => {
    if (start) setWantsFocus(true);
    const place = hasSteps || isSignKind(kind) ? { view: "steps", word: null } : { word: shown?.explained };
    setParams({ ...here, ...place, kind, key, start });
  };

  return (
    <div class="workspace">
      <h1 class="unseen">Try a sentence</h1>
      <SentenceBar
        sentence={sentence}
        shownText={saved?.text}
        isReversed={reverse}
        translated={translation.shown?.translations[translation.choice]?.text}
        onSentence={show}
        onDirection={(next, isBack) => show(next, undefined, isBack)}
      />
      <ErrorNote error={translation.error ?? (hasSteps && translation.shown ? null : (stored.error ?? tried.error))} />
      <TranslationPanel translation={translation} onOpen={open} correctionOf={correctionOf} />
      {translates && (shown || translation.shown) && (
        <ViewTabs view={hasSteps ? "steps" : "words"} sentence={here} isReversed={reverse} />
      )}
      {shown?.notice && (words || translation.shown?.doubt) && <Note tone="warning">{shown.notice}</Note>}
      {!isPair && (
        <Note tone="info">
          {path.lexicon} lies beneath the language pairs. It holds what they share, and no entries; click a word for its
          features.
        </Note>
      )}
      {sentence === null && <Empty>Type a sentence, and see what each word becomes and why.</Empty>}
      {stored.isLoading && !stored.data && !hasSteps && <Empty>Reading the sentence…</Empty>}
      {words && (
        <WordStrip
          selection={words}
          stored={words === saved ? undefined : saved}
          mainOnly={mainOnly.data?.text === words.text ? mainOnly.data : undefined}
          onChoose={choose}
        />
      )}
      {(words || translation.shown) && (
        <StackLine
          isComparing={isComparing}
          trial={trial}
          otherDrafts={drafts.filter((name) => !isOpen(name))}
          onOpen={open}
        >
          {isPair && <SubjectArea steps={shown?.steps ?? []} />}
          {isPair && tree && words && (
            <KeepAsTest key={words.text} sentence={{ ...tree, draft: trial?.draft }} onKept={refresh} />
          )}
        </StackLine>
      )}
      <div class="columns">
        <div class="stack">
          {words && isPair && tree && followed && isOfThisSentence && (
            <Correction
              key={`${words.text} ${followed.id}`}
              sentence={tree}
              word={followed}
              draft={trial?.draft}
              onTarget={(target) => setParams({ ...here, word: followed.id, target, correct: null })}
              onDraft={(name, text) => {
                setOffered({ name, text });
                open(name);
              }}
            />
          )}
          {trial && isSignKind(trial.name.kind) ? (
            <SignImpact title="If you save" change={{ draft: trial.draft, layer: trial.layer }} />
          ) : trial ? (
            <Impact title="If you save" change={{ draft: trial.draft, layer: trial.layer }} query={{ ...trial.name }} />
          ) : (
            saves > 0 && isPair && <Rerun key={saves} />
          )}
          {hasSteps && translation.steps?.analysis && (
            <CoverLinks translation={translation} opened={opened} onOpen={open} correctionOf={correctionOf} />
          )}
          {hasSteps && <Discarded readings={translation.shown?.discarded ?? []} />}
          {words && sentence && (
            <TreePanel
              selection={words}
              vocabulary={vocabulary}
              rows={corrected?.rows}
              isSettled={!stored.isLoading && !stored.error}
              onRows={(next) => setCorrected(next ? { text: words.text, rows: next } : null)}
              onChoose={choose}
            />
          )}
          {words && explained && isPair && <Trace selection={words} word={explained} onOpen={open} />}
        </div>
        {opened ? (
          <div class="stack" key={`${opened.kind} ${opened.key}`}>
            <ItemPanel
              name={opened}
              template={template}
              offer={
                offered && isOpen(offered.name)
                  ? { text: offered.text, onTaken: () => setOffered(undefined) }
                  : undefined
              }
              run={run}
              vocabulary={vocabulary}
              wantsFocus={wantsFocus}
              onTry={onTry}
              onSaved={(name) => {
                setSaves(saves + 1);
                if (hasSteps || !isOpen(name)) open(name);
              }}
              onSentence={(text) => show({ text }, true)}
            />
            {opened.kind === "entry" && opened.key && (
              <EntryArticles
                entry={opened.key}
                target={(explained?.entry === opened.key && explained.target) || undefined}
              />
            )}
          </div>
        ) : (
          sentence === null &&
          !translates && (
            <Panel title="Entry">
              <Empty>The entry that decided a word shows here.</Empty>
            </Panel>
          )
        )}
      </div>
      {hasSteps && <BothSides translation={translation} />}
    </div>
  );
}

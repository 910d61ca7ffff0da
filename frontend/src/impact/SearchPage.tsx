import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { CodeEditor } from "../editor/CodeEditor";
import { useVocabulary } from "../editor/checking";
import { KeepAsTest } from "../examples/KeepAsTest";
import { TreeDrawing } from "../sentence/TreeDrawing";
import { useLexicon } from "../shell/context";
import { navigate, param, withParams } from "../shell/router";
import { Note } from "../ui/notes";
import { Empty, Page, Panel } from "../ui/page";
import { counted, directionOf, Message } from "../ui/text";
import { CorpusMenu } from "./CorpusMenu";
import { ScanStatus } from "./parts";
import { useSlices } from "./useSlices";

const SENTENCES_A_ROUND = 20;
const SUGGESTIONS = [
  "CN ((CAT VERB)) and Call OBJECT (HUMAN)",
  "CN ((CAT VERB) (PASSIVE +)) and CN has SUBJECT by",
  "CN ((CAT ADJ)) and CN has N-of-ADJ noun",
];

function Found({ sentence }: { sentence: Api["FoundSentence"] }) {
  const { link, at } = useLexicon();
  const { rows, hits } = sentence;
  const [chosen, setChosen] = useState(0);
  const hit = hits[chosen] as Api["Hit"];
  const { corpus, position } = hit.at;
  const open = (word: number) => link([], { corpus, n: position, word, at });
  return (
    <section class="panel found">
      <div class="panel-head">
        <p class="grow" dir={directionOf(sentence.text)}>
          {rows.map((row) => {
            const index = hits.findIndex((each) => each.at.word === row.id);
            return [
              index < 0 ? (
                row.form
              ) : (
                <button
                  key={row.id}
                  type="button"
                  class="hit"
                  aria-pressed={index === chosen}
                  onClick={() => setChosen(index)}
                >
                  {row.form}
                </button>
              ),
              row.space_after && " ",
            ];
          })}
        </p>
        <div class="row">
          <KeepAsTest sentence={{ corpus, position }} />
          <a href={open(hit.at.word)}>Open</a>
        </div>
      </div>
      <TreeDrawing
        tree={sentence}
        label={`Tree of sentence ${position}: ${sentence.text}`}
        current={hit.at.word}
        matches={hit.matches}
        onChoose={(word) => navigate(open(word))}
      />
    </section>
  );
}

export function SearchPage() {
  const { path, at, stamp, link } = useLexicon();
  const condition = param("if") ?? "";
  const [typed, setTyped] = useState<{ text: string; over: string }>();
  const text = typed?.over === condition ? typed.text : condition;
  const vocabulary = useVocabulary();
  const query = { at, corpus: param("corpus") };
  const load = (start: number) =>
    call(
      api.POST("/api/v1/lexicons/{lexicon}/search/", {
        params: { path, query: { ...query, start } },
        body: { condition },
      }),
    );
  const scan = useSlices(
    condition ? load : null,
    [condition, query, stamp],
    (round) => round.flatMap((slice) => slice.sentences).length >= SENTENCES_A_ROUND,
  );
  const found = scan.isFresh ? scan.slices.flatMap((slice) => slice.sentences) : [];
  const search = () => navigate(withParams({ if: text.trim() || null }));
  return (
    <Page
      title="Search the corpora"
      back={{ href: link(["corpora"], { at }), name: "Corpora" }}
      lead="Write any condition of the entry language. CN is each word in turn."
    >
      <Panel
        class="condition"
        title="Condition"
        actions={
          <>
            <CorpusMenu />
            <button type="button" class="primary" title="Ctrl+Enter" onClick={search}>
              Search
            </button>
          </>
        }
      >
        <CodeEditor
          label="Condition"
          text={text}
          onChange={(next) => setTyped({ text: next, over: condition })}
          onSave={search}
          vocabulary={vocabulary}
          precededBy={"Define search\nIf ("}
          cursor={text.length}
        />
      </Panel>
      {scan.isFresh &&
        scan.slices[0]?.warnings.map((warning) => (
          <Note key={warning} tone="warning">
            <Message text={warning} />
          </Note>
        ))}
      {!condition && (
        <ul class="stack padded">
          {SUGGESTIONS.map((each) => (
            <li key={each}>
              Try{" "}
              <a href={withParams({ if: each })}>
                <code>{each}</code>
              </a>
            </li>
          ))}
        </ul>
      )}
      {found.length > 0 && (
        <p class="muted" role="status">
          Found {counted(found.length, "sentence")}
          {scan.progress?.done !== scan.progress?.total && " so far"}. Click a marked word to see its match on the tree.
        </p>
      )}
      {found.map((sentence) => (
        <Found key={JSON.stringify([condition, sentence.hits[0]?.at])} sentence={sentence} />
      ))}
      {condition && !found.length && !scan.isWorking && Boolean(scan.progress?.total) && (
        <Empty>No word meets the condition.</Empty>
      )}
      {condition && <ScanStatus scan={scan} />}
    </Page>
  );
}

import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { CheckLine, VerdictTag } from "../examples/parts";
import { useLexicon } from "../shell/context";
import type { Query } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { Empty, Panel } from "../ui/page";
import { counted } from "../ui/text";
import { type Change, Folded, ImpactBody, ImpactPanel, useSettled } from "./frame";
import { ChangedPairs, PairsStatus, PairTags, usePairChanges } from "./pairs";
import { ContextLines, grouped, Outcome, ScanStatus } from "./parts";
import { useSlices } from "./useSlices";

const FIRST_LINES = 4;
const FIRST_EXAMPLES = 3;
const LISTED_GROUPS = 40;

function ChangedWords({ changes, query }: { changes: Api["WordChange"][]; query: Query }) {
  const groups = grouped(changes, (change) => JSON.stringify([change.old, change.new]));
  return (
    <>
      {groups.slice(0, LISTED_GROUPS).map((group) => {
        const { old, new: next, is_same_result } = group[0] as Api["WordChange"];
        return (
          <div key={JSON.stringify([old, next])} class="change-group">
            <h3 class="row">
              <span class="old">
                <Outcome of={old} /> <bdi class="rule">{old.rule}</bdi>
              </span>
              <span role="img" aria-label="becomes">
                →
              </span>
              <span
                class={is_same_result ? "" : next.error || next.target === null ? "new lost" : "new"}
                title={next.error ?? undefined}
              >
                <Outcome of={next} /> <bdi class="rule">{next.rule}</bdi>
              </span>
              {old.notes !== next.notes && <bdi class="tag">{next.notes ?? `no ${old.notes}`}</bdi>}
              <span class="row end muted">{counted(group.length, "word")}</span>
            </h3>
            <ContextLines lines={group.map((change) => change.at)} first={FIRST_LINES} query={query} />
          </div>
        );
      })}
      {groups.length > LISTED_GROUPS && (
        <details class="change-group">
          <summary>{counted(groups.length - LISTED_GROUPS, "rarer kind")} of change</summary>
          <ChangedWords changes={groups.slice(LISTED_GROUPS).flat()} query={query} />
        </details>
      )}
    </>
  );
}

function ChangedExamples({ results, query }: { results: Api["ExampleChange"][]; query: Query }) {
  const { link } = useLexicon();
  return (
    <ul class="changed-examples">
      {results.map(({ kind, key, suite, sentence, verdict, before, after }, index) => {
        const telling = after.filter(
          (check, at) => !check.passed || JSON.stringify(check) !== JSON.stringify(before?.[at]),
        );
        const opened = kind === "test" && before ? { test: key } : { text: sentence };
        return (
          <li key={index}>
            <VerdictTag verdict={verdict} isFuture />
            <a href={link([], { ...opened, word: telling[0]?.word_id, ...query })}>
              <bdi>{sentence}</bdi>
            </a>
            {(suite || !before) && (
              <span class="source">
                {!before && "new "}
                {suite && (
                  <>
                    in suite <bdi>{suite}</bdi>
                  </>
                )}
              </span>
            )}
            {telling.map((check) => (
              <CheckLine key={check.word} check={check} was={before?.find((each) => each.word === check.word)} />
            ))}
          </li>
        );
      })}
    </ul>
  );
}

/** What a change would do to the examples, the pairs and the corpora. `query` keeps the edited item open behind every link. */
export function Impact({ change, title, query = {} }: { change: Change; title: string; query?: Query }) {
  const { overview, path, stamp } = useLexicon();
  const { layer, ...body } = useSettled(change);
  const inputs = [body, layer, stamp];
  const examples = useLoad(
    () => call(api.POST("/api/v1/lexicons/{lexicon}/preview/examples/", { params: { path, query: { layer } }, body })),
    inputs,
  );
  const scan = useSlices(
    (start) =>
      call(
        api.POST("/api/v1/lexicons/{lexicon}/preview/corpora/", { params: { path, query: { layer, start } }, body }),
      ),
    inputs,
  );
  const pairs = usePairChanges(body, layer);
  if (overview.lexicon.kind !== "pair") {
    return (
      <Panel title={title}>
        <Empty>
          {path.lexicon} has no entries of its own. To preview this text, paste it into the same item of a language
          pair.
        </Empty>
      </Panel>
    );
  }
  const all = scan.slices.flatMap((slice) => slice.changes);
  const changed = all.filter((each) => !each.is_same_result);
  const reassigned = all.filter((each) => each.is_same_result);
  const sentences = new Set(changed.map(({ at }) => `${at.corpus} ${at.position}`)).size;
  const isComplete = scan.progress !== undefined && scan.progress.done === scan.progress.total;
  const { results = [], broken = 0, tried = 0, skipped = 0, dropped = 0 } = examples.data ?? {};
  const known = results.filter(
    ({ verdict, before, after }) => verdict === "fail" && JSON.stringify(before) === JSON.stringify(after),
  );
  const news = results.filter((each) => !known.includes(each));
  const hasCorpora = scan.slices.some((slice) => slice.progress.total > 0);
  return (
    <ImpactPanel
      title={title}
      tags={
        <>
          {examples.data && (tried > 0 || !pairs.total) && (
            <span class={broken ? "tag danger" : "tag success"}>
              {broken ? `${counted(broken, "example")} would break` : "No example breaks"}
            </span>
          )}
          {dropped > 0 && <span class="tag warning">{counted(dropped, "example")} would be removed</span>}
          <PairTags pairs={pairs} />
          {hasCorpora && (
            <span class={sentences ? "tag info" : "tag"}>
              {sentences ? `${counted(sentences, "sentence")} would change` : "No sentence changes"}
              {!isComplete && " so far"}
            </span>
          )}
        </>
      }
    >
      <ImpactBody isBusy={!scan.isFresh || examples.isLoading}>
        <ErrorNote error={examples.error ?? pairs.scan.error} />
        <Folded
          things={news}
          first={FIRST_EXAMPLES}
          noun="example"
          list={(some) => <ChangedExamples results={some} query={query} />}
        />
        <ChangedPairs pairs={pairs} query={query} />
        <ChangedWords changes={changed} query={query} />
        {reassigned.length > 0 && (
          <details class="change-group">
            <summary>{counted(reassigned.length, "word")} would keep the target, from another rule</summary>
            <ChangedWords changes={reassigned} query={query} />
          </details>
        )}
        {known.length > 0 && (
          <details class="change-group">
            <summary>{counted(known.length, "example")} would fail just as now</summary>
            <ChangedExamples results={known} query={query} />
          </details>
        )}
      </ImpactBody>
      {pairs.total > 0 && <PairsStatus pairs={pairs} />}
      <ScanStatus scan={{ ...scan, error: examples.error ? undefined : scan.error }}>
        {tried > 0 && (
          <span>
            Tried {counted(tried, "example")} that it could affect
            {skipped > 0 && `; ${skipped.toLocaleString()} more would take too long`}.
          </span>
        )}
      </ScanStatus>
    </ImpactPanel>
  );
}

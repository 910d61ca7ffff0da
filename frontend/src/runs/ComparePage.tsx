import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { PairSentence, Translations, textsOf } from "../examples/Pair";
import { Byline } from "../history/parts";
import { Outcome } from "../impact/parts";
import { Trace } from "../sentence/Trace";
import { useLexicon } from "../shell/context";
import { navigate, numberParam, withParams } from "../shell/router";
import { Diff } from "../ui/Diff";
import { ErrorNote } from "../ui/notes";
import { currentPage, Empty, Page, Pager, Panel } from "../ui/page";
import { counted, Key, LayerName, When } from "../ui/text";
import { Glosses } from "./Glosses";
import { runName, Snapshot } from "./Progress";

type Run = Api["Run"];
type Pair = { run: string; other: string };

export function CompareMenu({ run }: { run: Run }) {
  const { path, link } = useLexicon();
  const runs =
    useLoad(() => call(api.GET("/api/v1/lexicons/{lexicon}/runs/", { params: { path } })), run.id).data ?? [];
  const isAlike = (other: Run) => other.corpus?.id === run.corpus?.id && other.kind !== "rerun";
  const others = runs
    .filter((other) => other.id !== run.id && other.done > 0 && !other.is_pruned)
    .sort((one, other) => Number(isAlike(other)) - Number(isAlike(one)));
  const versions = (each: Run) => each.snapshot.reduce((sum, pin) => sum + pin.version, 0);
  const compare = (id: string) => {
    const both = [run, ...others.filter((other) => other.id === id)];
    both.sort((one, other) => versions(one) - versions(other) || one.created.localeCompare(other.created));
    navigate(link([run.corpus ? "corpora" : "examples", ...both.map((each) => each.id)]));
  };
  return others.length ? (
    <select class="compare" aria-label="Compare with" value="" onChange={(event) => compare(event.currentTarget.value)}>
      <option value="" disabled>
        Compare with…
      </option>
      {others.map((other) => (
        <option key={other.id} value={other.id}>
          {runName(other)} ·{" "}
          {other.snapshot
            .flatMap(({ layer, version }) =>
              layer === other.lexicon || layer.includes("/") ? [`${layer} v${version}`] : [],
            )
            .join(", ")}{" "}
          · {new Date(other.created).toLocaleString(undefined, { dateStyle: "short", timeStyle: "short" })}
        </option>
      ))}
    </select>
  ) : null;
}

function Causes({ causes, doubt }: { causes: Api["Cause"][]; doubt: string }) {
  const { link } = useLexicon();
  return (
    <>
      {causes.length === 0 && <p class="muted">No single item makes this difference: {doubt}.</p>}
      {causes.map((cause) => (
        <Panel
          key={`${cause.kind} ${cause.key}`}
          title={
            <>
              Because of <Key name={cause.key} /> <LayerName layer={cause.change.layer} revision={cause.revision} />
              <bdi class="muted">{cause.change.message}</bdi>
            </>
          }
          actions={
            <>
              <Byline change={cause.change} />
              <a href={link(["entries", "history"], { kind: cause.kind, key: cause.key })}>Its history</a>
            </>
          }
        >
          <Diff before={cause.old} after={cause.new} />
        </Panel>
      ))}
    </>
  );
}

function WhyPair({ path, position }: { path: Pair; position: number }) {
  const params = { path, query: { old: position } };
  const loaded = useLoad(() => call(api.GET("/api/v1/runs/{run}/compare/{other}/causes/", { params })), params);
  if (!loaded.data) return <ErrorNote error={loaded.error} />;
  return (
    <div class="stack why">
      <Causes causes={loaded.data} doubt="many changes act together, or Lexwright was upgraded between the runs" />
    </div>
  );
}

function PairDifference({ path, difference, isOpen }: { path: Pair; difference: Api["Difference"]; isOpen: boolean }) {
  const { position, text, pair } = difference.new;
  return (
    pair && (
      <li class="stack">
        <div class="result">
          <span class="number muted">{position}</span>
          <div>
            <PairSentence text={text} check={pair} />
            <Translations check={pair} had={difference.old.pair ? textsOf(difference.old.pair) : undefined} />
          </div>
          {!isOpen && <a href={withParams({ n: position, word: null })}>Why?</a>}
        </div>
        {isOpen && <WhyPair path={path} position={difference.old.position} />}
      </li>
    )
  );
}

function Why({ path, query }: { path: Pair; query: { old: number; new: number; word: number; old_word?: number } }) {
  const { link } = useLexicon();
  const loaded = useLoad(
    () => call(api.GET("/api/v1/runs/{run}/compare/{other}/why/", { params: { path, query } })),
    query,
  );
  if (!loaded.data) return <ErrorNote error={loaded.error} />;
  return (
    <div class="stack why">
      <div class="columns">
        {(
          [
            ["Before", loaded.data.old],
            ["After", loaded.data.new],
          ] as const
        ).map(([when, selection]) => (
          <Trace
            key={when}
            when={when}
            selection={selection}
            word={selection.words[selection.explained - 1] as Api["Word"]}
            onOpen={(name) => navigate(link([], { ...name }))}
          />
        ))}
      </div>
      <Causes causes={loaded.data.causes} doubt="the trees differ, or several changes act together" />
    </div>
  );
}

export function ComparePage({ section, ...path }: Pair & { section: string }) {
  const { link } = useLexicon();
  const runs = useLoad(
    () =>
      Promise.all(
        [path.run, path.other].map((run) => call(api.GET("/api/v1/runs/{run}/", { params: { path: { run } } }))),
      ),
    path,
  );
  const query = { page: currentPage() };
  const loaded = useLoad(
    () => call(api.GET("/api/v1/runs/{run}/compare/{other}/", { params: { path, query } })),
    [path, query],
  );
  const page = loaded.data;
  const opened = numberParam("n") ?? page?.results[0]?.new.position;
  return (
    <Page
      title="Two runs compared"
      back={{ href: link([section, path.other]), name: "The later run" }}
      lead={
        page &&
        `${page.count.toLocaleString()} of ${counted(page.common, "sentence")} differ.${page.results.some((each) => each.words.length) ? " Click a marked word to see why." : ""}`
      }
    >
      <ErrorNote error={loaded.error ?? runs.error} />
      <div class="columns">
        {runs.data?.map((run, index) => (
          <p key={run.id} class="panel padded row">
            <b>{index ? "After" : "Before"}</b> <bdi>{runName(run)}</bdi> <Snapshot run={run} />
            <span class="muted">
              <When time={run.created} />
            </span>
          </p>
        ))}
      </div>
      {page?.count === 0 && (
        <Empty>{page.common ? "Every result is the same in both." : "These runs have no sentence in common."}</Empty>
      )}
      {page?.count ? (
        <ol class="panel lines">
          {page.results.map((difference) => {
            const { old, new: next, words, counterparts } = difference;
            if (next.pair) {
              return (
                <PairDifference
                  key={next.position}
                  path={path}
                  difference={difference}
                  isOpen={next.position === opened}
                />
              );
            }
            const was = (word: Api["RunWord"]) => {
              const before = old.words[(counterparts[word.id - 1] ?? 0) - 1] ?? { target: null, rule: null };
              const content = (
                <span class="expected">
                  was <Outcome of={before} /> <bdi class="rule">{before.rule}</bdi>
                </span>
              );
              return words.includes(word.id) ? { tone: "differs", content } : undefined;
            };
            const word = numberParam("word") ?? words[0] ?? 1;
            return (
              <li key={next.position} class="stack">
                <div class="result">
                  <span class="number muted">{next.position}</span>
                  <Glosses result={next} beneath={was} open={(id) => withParams({ n: next.position, word: id })} />
                </div>
                {next.position === opened && (
                  <Why
                    path={path}
                    query={{
                      old: old.position,
                      new: next.position,
                      word,
                      old_word: counterparts[word - 1] ?? undefined,
                    }}
                  />
                )}
              </li>
            );
          })}
        </ol>
      ) : null}
      {page && <Pager of={page} />}
    </Page>
  );
}

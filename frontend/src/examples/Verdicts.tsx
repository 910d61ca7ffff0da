import { type Api, api, call } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { Outcome } from "../impact/parts";
import { Glosses } from "../runs/Glosses";
import { useLexicon } from "../shell/context";
import { param, setParams, withParams } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { currentPage, Empty, Pager, SearchBox } from "../ui/page";
import { counted, Key } from "../ui/text";
import { PairSentence, Translations } from "./Pair";
import { CheckLine, RightAnswers, VERDICTS, type Verdict, VerdictTag } from "./parts";

const isUnaccepted = (verdict: Verdict) => verdict !== "pass" && verdict !== "fail";

const sentenceOf = ({ kind, id, text }: Api["ExampleResult"]) => (kind === "test" ? { test: id } : { text });

function Words({ result }: { result: Api["ExampleResult"] }) {
  const { link, at } = useLexicon();
  const { checks, accepted } = result;
  const beneath = (word: Api["RunWord"]) => {
    const check = checks.find((each) => each.word_id === word.id);
    const was = accepted.find((each) => each.word === check?.word);
    return (
      check && {
        tone: check.passed ? "right" : "wrong",
        content: (
          <>
            <span class="expected">
              {check.passed ? (
                "✓"
              ) : (
                <>
                  ✗ should be <RightAnswers check={check} />
                </>
              )}
            </span>
            {was && (was.target !== check.target || was.rule !== check.rule) && (
              <span class="expected">
                was <Outcome of={was} /> <bdi class="rule">{was.rule}</bdi>
              </span>
            )}
          </>
        ),
      }
    );
  };
  return (
    <div>
      <Glosses result={result} beneath={beneath} open={(word) => link([], { ...sentenceOf(result), word, at })} />
      {checks.map((check) => (check.word_id === null || check.error) && <CheckLine key={check.word} check={check} />)}
    </div>
  );
}

function Example({ result, onAccept }: { result: Api["ExampleResult"]; onAccept: () => void }) {
  const { link, at } = useLexicon();
  const { kind, id: key, pair } = result;
  const had = isUnaccepted(result.verdict) ? result.accepted.map((each) => each.target ?? "") : undefined;
  return (
    <li class="example">
      <div class="about">
        <VerdictTag verdict={result.verdict} />
        <a href={link([], { ...sentenceOf(result), kind, key, at })}>
          {result.suite ? (
            <>
              Suite <bdi>{result.suite}</bdi>
            </>
          ) : (
            <Key name={key} />
          )}
        </a>
      </div>
      {pair ? (
        <div>
          <PairSentence text={result.text} check={pair} />
          <Translations check={pair} had={had} />
        </div>
      ) : (
        <Words result={result} />
      )}
      {isUnaccepted(result.verdict) && (
        <button type="button" onClick={onAccept}>
          Accept
        </button>
      )}
    </li>
  );
}

export function Verdicts({ run, stage }: { run: Api["Run"]; stage: string }) {
  const path = { run: run.id };
  const verdict = (Object.keys(VERDICTS) as Verdict[]).find((each) => each === param("verdict"));
  const filters = { q: param("q"), suite: param("suite"), verdict };
  const query = { ...filters, page: currentPage() };
  const loaded = useLoad(
    () => call(api.GET("/api/v1/runs/{run}/verdicts/", { params: { path, query } })),
    [path, query, stage],
  );
  const action = useAction();
  const accept = (body: Api["ToAcceptRequest"]) =>
    action.run(() => call(api.POST("/api/v1/runs/{run}/accept/", { params: { path }, body })).then(loaded.reload));
  const page = loaded.data;
  if (!page) return <ErrorNote error={loaded.error} />;
  const sum = (counts: Api["VerdictCount"][]) => counts.reduce((total, each) => total + each.count, 0);
  const waiting = sum(
    page.verdicts.filter((each) => isUnaccepted(each.verdict) && (verdict ?? each.verdict) === each.verdict),
  );
  return (
    <>
      <search class="row">
        <SearchBox label="Search sentences, lemmas and targets" />
        <select
          aria-label="Suite"
          value={filters.suite === undefined ? "all" : `is ${filters.suite}`}
          onChange={({ currentTarget: { value } }) =>
            setParams({ suite: value === "all" ? null : value.slice("is ".length), page: null })
          }
        >
          <option value="all">All examples</option>
          <option value="is ">Those in entries and links</option>
          {page.suites.map((suite) => (
            <option key={suite} value={`is ${suite}`}>
              Suite {suite}
            </option>
          ))}
        </select>
      </search>
      <div class="row">
        <nav class="filters grow" aria-label="Verdicts">
          <a href={withParams({ verdict: null, page: null })} aria-current={!verdict || undefined}>
            all <b>{sum(page.verdicts)}</b>
          </a>
          {page.verdicts.map((each) => (
            <a
              key={each.verdict}
              class={each.count ? VERDICTS[each.verdict].tone : ""}
              href={withParams({ verdict: each.verdict, page: null })}
              aria-current={each.verdict === verdict || undefined}
            >
              {VERDICTS[each.verdict].name} <b>{each.count}</b>
            </a>
          ))}
        </nav>
        {waiting > 0 && (
          <button
            type="button"
            title="They stop counting as new. What is right stays as it is."
            onClick={() => accept(filters)}
          >
            Accept {counted(waiting, "change")}
          </button>
        )}
      </div>
      <ErrorNote error={action.error ?? loaded.error} />
      {page.count === 0 ? (
        <Empty>No example matches.</Empty>
      ) : (
        <ol class="panel lines">
          {page.results.map((result) => (
            <Example key={result.position} result={result} onAccept={() => accept({ positions: [result.position] })} />
          ))}
        </ol>
      )}
      <Pager of={page} />
    </>
  );
}

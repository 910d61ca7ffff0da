import { api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { KeepAsTest } from "../examples/KeepAsTest";
import { useLexicon } from "../shell/context";
import { param, setParams } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { currentPage, Empty, Pager, SearchBox } from "../ui/page";
import { Glosses } from "./Glosses";

/** `isCurrent`: the stack is still as it was run, so a test made now expects what is shown. */
export function Sentences({
  run,
  corpus,
  stage,
  isCurrent,
}: {
  run: string;
  corpus: string;
  stage: string;
  isCurrent: boolean;
}) {
  const { link, at } = useLexicon();
  const only = (["missing", "errors"] as const).find((each) => each === param("only"));
  const query = { q: param("q"), only, page: currentPage() };
  const results = useLoad(
    () => call(api.GET("/api/v1/runs/{run}/results/", { params: { path: { run }, query } })),
    [stage, query],
  );
  const open = (position: number, word?: number) => link([], { corpus, n: position, word, at });
  return (
    <>
      <search class="row">
        <SearchBox label="Search sentences, lemmas and targets" />
        <select
          aria-label="Show"
          value={only ?? ""}
          onChange={(event) => setParams({ only: event.currentTarget.value || null, page: null })}
        >
          <option value="">All sentences</option>
          <option value="missing">With missing words</option>
          <option value="errors">With errors</option>
        </select>
      </search>
      <ErrorNote error={results.error} />
      {results.data?.count === 0 && <Empty>No sentence matches.</Empty>}
      {results.data?.count ? (
        <ol class="panel lines">
          {results.data.results.map((result) => (
            <li key={result.position} class="result">
              <a
                class="number"
                href={open(result.position)}
                title={result.id}
                aria-label={`Open sentence ${result.position}`}
              >
                {result.position}
              </a>
              <Glosses result={result} open={(word) => open(result.position, word)} />
              {isCurrent && !result.error && <KeepAsTest sentence={{ corpus, position: result.position }} />}
            </li>
          ))}
        </ol>
      ) : null}
      {results.data && <Pager of={results.data} />}
    </>
  );
}

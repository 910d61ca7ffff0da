import { type Api, api, call } from "../api/client";
import { useLexicon } from "../shell/context";
import { param } from "../shell/router";
import { Empty, Page, Panel } from "../ui/page";
import { counted, Key } from "../ui/text";
import { CorpusMenu } from "./CorpusMenu";
import { ContextLines, grouped, Outcome, ScanStatus } from "./parts";
import { useSlices } from "./useSlices";

const FIRST_LINES = 8;

export function ConcordancePage() {
  const { path, at, stamp, link } = useLexicon();
  const key = param("key") ?? "";
  const query = { key, at, corpus: param("corpus") };
  const scan = useSlices(
    (start) =>
      call(api.GET("/api/v1/lexicons/{lexicon}/concordance/", { params: { path, query: { ...query, start } } })),
    [query, stamp],
  );
  const uses = scan.slices.flatMap((slice) => slice.uses);
  return (
    <Page
      title={`Concordance of ${key}`}
      heading={
        <>
          Concordance of <Key name={key} />
        </>
      }
      lead={`${counted(uses.length, "use")}, by the rule that fired. Click a line to see why.`}
      back={{ href: link([], { kind: "entry", key, at }), name: "Open in the editor" }}
      actions={<CorpusMenu />}
    >
      <ScanStatus scan={scan} />
      {!uses.length && !scan.isWorking && Boolean(scan.progress?.total) && (
        <Empty>The entry decides no word there.</Empty>
      )}
      {grouped(uses, (use) => JSON.stringify([use.rule, use.target, use.error])).map((group) => {
        const use = group[0] as Api["Use"];
        return (
          <Panel
            key={JSON.stringify([use.rule, use.target, use.error])}
            title={
              <>
                <bdi class="rule">{use.rule ?? "no rule"}</bdi> <Outcome of={use} />
              </>
            }
            actions={
              <span class="muted">
                {counted(group.length, "use")} · {Math.round((100 * group.length) / uses.length)}%
              </span>
            }
          >
            <ContextLines lines={group.map((each) => each.at)} first={FIRST_LINES} />
          </Panel>
        );
      })}
    </Page>
  );
}

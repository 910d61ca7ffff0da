import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { param, setParams } from "../shell/router";
import { Matrix } from "../structures/Matrix";
import { ErrorNote } from "../ui/notes";
import { Panel, SearchBox } from "../ui/page";
import { Message } from "../ui/text";
import { identity } from "./derivation";
import { LinkFigure } from "./LinkFigure";
import { Pair } from "./LinkList";
import { type SignDraft, useDraftRequest, useItems } from "./loading";

function Verdict({ verdict: { link, derived, structure, reason } }: { verdict: Api["RuleVerdict"] }) {
  return (
    <li>
      <p class="row">
        <span class={derived ? "tag success" : "tag warning"}>{derived ? "applies" : "does not apply"}</span>
        <Pair of={link} />
        {link.rules.length > 0 && (
          <span class="muted">
            derived by <bdi>{link.rules.join(", ")}</bdi>
          </span>
        )}
      </p>
      {reason && (
        <p>
          <Message text={reason} />
        </p>
      )}
      {derived && <LinkFigure link={derived} />}
      {derived && structure && (
        <details>
          <summary>Feature structure</summary>
          <Matrix structure={structure} label={`Feature structure of ${identity(derived)}`} />
        </details>
      )}
    </li>
  );
}

/** Why a link rule applies to a chosen link, or does not. */
export function RuleTrial({ draft }: { draft: SignDraft }) {
  const wanted = param("q")?.trim() ?? "";
  const found = useItems("link", wanted);
  const keys = found.data?.results.map((row) => row.key) ?? [];
  const chosen = param("link");
  const link = wanted && !keys.some((key) => key === chosen) ? keys[0] : chosen;
  const { params, inputs } = useDraftRequest(draft);
  const load = (link: string) =>
    call(api.POST("/api/v1/lexicons/{lexicon}/link-rule/verdicts/", { params, body: { ...draft, link } }));
  const { data, error } = useLoad(link ? () => load(link) : null, [inputs, link]);
  return (
    <Panel title="Try it on a link">
      <search class="row padded link-chooser">
        <SearchBox label="Find a stored link" />
        <select
          aria-label="Stored link"
          value={link ?? ""}
          onChange={(event) => setParams({ link: event.currentTarget.value || null })}
        >
          {!(wanted && link) && <option value="">{keys.length ? "Choose a link" : "No link found"}</option>}
          {[...new Set([...keys, ...(link ? [link] : [])])].map((key) => (
            <option key={key} value={key}>
              {key}
            </option>
          ))}
        </select>
      </search>
      <ErrorNote error={error ?? found.error} />
      <ul class="lines verdicts" aria-label="Verdicts" aria-live="polite">
        {!error && data?.verdicts.map((verdict) => <Verdict key={identity(verdict.link)} verdict={verdict} />)}
      </ul>
    </Panel>
  );
}

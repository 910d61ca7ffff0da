import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";
import { param, setParams } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { currentPage, Empty, Page, Pager } from "../ui/page";
import { counted, When } from "../ui/text";

type Status = Api["ProposalRow"]["status"];

const TONES: Record<Status, string> = { open: "info", returned: "warning", accepted: "success", withdrawn: "" };

export function StatusTag({ status }: { status: Status }) {
  return <span class={`tag ${TONES[status]}`}>{status}</span>;
}

export function ReviewPage() {
  const { overview, path, stamp, link } = useLexicon();
  const statuses = Object.keys(TONES) as Status[];
  const query = { status: statuses.find((each) => each === param("status")), page: currentPage() };
  const loaded = useLoad(
    () => call(api.GET("/api/v1/lexicons/{lexicon}/proposals/", { params: { path, query } })),
    [query, stamp],
  );
  return (
    <Page
      title="Review"
      lead={
        overview.may_edit_main
          ? `Changes proposed for ${path.lexicon}.`
          : `The changes you have proposed for ${path.lexicon}.`
      }
      actions={
        <select
          aria-label="Status"
          value={query.status ?? ""}
          onChange={(event) => setParams({ status: event.currentTarget.value || null, page: null })}
        >
          <option value="">Any status</option>
          {statuses.map((status) => (
            <option key={status}>{status}</option>
          ))}
        </select>
      }
    >
      <ErrorNote error={loaded.error} />
      {loaded.data?.count === 0 ? (
        <Empty>
          {query.status ? `No proposal is ${query.status}.` : "Nothing has been proposed yet."} Save a change to one of
          your <a href={link(["addenda"])}>addenda</a>, then press <b>Propose</b> above its editor.
        </Empty>
      ) : (
        <ul class="panel lines">
          {loaded.data?.results.map((proposal) => (
            <li key={proposal.id} class="row">
              <StatusTag status={proposal.status} />
              <a class="grow" href={link(["review", proposal.id])}>
                <bdi>{proposal.title}</bdi>
              </a>
              <span class="muted">
                {counted(proposal.size, "item")} · <bdi>{proposal.author}</bdi> · <When time={proposal.created} />
              </span>
            </li>
          ))}
        </ul>
      )}
      {loaded.data && <Pager of={loaded.data} />}
    </Page>
  );
}

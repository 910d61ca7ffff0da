import { api, call } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { Impact } from "../impact/Impact";
import { SignImpact } from "../impact/SignImpact";
import { isSignKind } from "../items/kinds";
import { useLexicon, useUser } from "../shell/context";
import { useStored } from "../shell/storage";
import { ErrorNote, Note } from "../ui/notes";
import { Page, Panel } from "../ui/page";
import { counted, When } from "../ui/text";
import { toast } from "../ui/toasts";
import { Comments } from "./Comments";
import { ProposedItem } from "./ProposedItem";
import { StatusTag } from "./ReviewPage";

const ROUTE = "/api/v1/proposals/{proposal}/";

export function ProposalPage({ id }: { id: number }) {
  const { overview, stamp, link, refresh } = useLexicon();
  const me = useUser().username;
  const path = { proposal: id };
  const loaded = useLoad(() => call(api.GET(ROUTE, { params: { path } })), stamp);
  const [typed, setTyped] = useStored<string>(`comment/${me}/${id}`);
  const comment = typed ?? "";
  const action = useAction();
  const proposal = loaded.data;
  const back = { href: link(["review"]), name: "Review" };
  if (!proposal) {
    return (
      <Page title="Proposal" back={back}>
        <ErrorNote error={loaded.error} />
      </Page>
    );
  }
  const { status, items } = proposal;
  const hasMoved = items.some((item) => item.has_moved);
  const isBlocked = items.some((item) => item.has_conflict || item.errors.length);
  const write = (text: string, about = "") =>
    call(api.POST(`${ROUTE}comments/`, { params: { path }, body: { text, about } }));
  const act = (send: () => Promise<unknown>, done: string) => () =>
    action.run(async () => {
      await send().finally(refresh);
      setTyped(null);
      toast(done);
    });
  const step = (name: "return" | "resubmit" | "withdraw") => () =>
    call(api.POST(`${ROUTE}${name}/`, { params: { path }, body: { comment } }));
  const accept = () =>
    call(
      api.POST(`${ROUTE}accept/`, {
        params: { path, header: { "If-Match": proposal.etag } },
        body: { comment, merge: hasMoved },
      }),
    );
  const isAuthor = proposal.author === me;
  const Preview = items.every((item) => isSignKind(item.kind)) ? SignImpact : Impact;
  const isInItem = (about: string | null) => items.some((item) => item.key === about);
  return (
    <Page
      title={proposal.title}
      back={back}
      lead={
        <>
          <StatusTag status={status} /> {counted(items.length, "item")} · <bdi>{proposal.author}</bdi> ·{" "}
          <When time={proposal.created} />
        </>
      }
    >
      {proposal.version !== null && (
        <Note tone="success">
          This is now <a href={link(["history", proposal.version])}>version {proposal.version}</a> of {proposal.lexicon}
          , in <bdi>{proposal.author}</bdi>'s name.
        </Note>
      )}
      {status === "returned" && isAuthor && (
        <Note tone="info">Edit the items in your addendum, then submit them again.</Note>
      )}
      {items.map((item) => (
        <ProposedItem
          key={`${item.kind} ${item.key}`}
          proposal={proposal}
          item={item}
          onComment={(...remark) => write(...remark).then(refresh)}
        />
      ))}
      {status !== "accepted" && !items.some((item) => item.has_conflict) && (
        <Preview title="If it is accepted" change={{ proposal: id }} />
      )}
      <Panel title="Discussion">
        <Comments comments={proposal.comments.filter((each) => !isInItem(each.about))} />
        <div class="stack padded">
          <textarea
            dir="auto"
            rows={3}
            maxLength={10_000}
            aria-label="Your comment"
            placeholder="Write a comment"
            value={comment}
            onInput={(event) => setTyped(event.currentTarget.value || null)}
          />
          <ErrorNote error={action.error ?? loaded.error} />
          <div class="row">
            <button type="button" disabled={!comment.trim()} onClick={act(() => write(comment), "Comment added.")}>
              Add comment
            </button>
            <span class="grow" />
            {isAuthor && (status === "open" || status === "returned") && (
              <button type="button" onClick={act(step("withdraw"), "Withdrawn.")}>
                Withdraw
              </button>
            )}
            {isAuthor && status !== "accepted" && proposal.addendum && (
              <button
                type="button"
                class={status === "open" ? "" : "primary"}
                onClick={act(step("resubmit"), "Submitted, as your addendum has it now.")}
              >
                {status === "open" ? "Update from addendum" : "Submit again"}
              </button>
            )}
            {overview.may_edit_main && status === "open" && (
              <>
                <button type="button" onClick={act(step("return"), "Returned to its author.")}>
                  Return to author
                </button>
                <button
                  type="button"
                  class="primary"
                  disabled={isBlocked || action.isBusy}
                  onClick={act(accept, `Accepted into ${proposal.lexicon}.`)}
                >
                  {hasMoved ? "Accept the merge" : "Accept"}
                </button>
              </>
            )}
          </div>
        </div>
      </Panel>
    </Page>
  );
}

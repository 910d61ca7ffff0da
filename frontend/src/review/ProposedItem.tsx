import type { Api } from "../api/client";
import { KINDS } from "../items/kinds";
import { IfAccepted } from "../links/Consequences";
import { useLexicon } from "../shell/context";
import { FormButton } from "../ui/Dialog";
import { Diff } from "../ui/Diff";
import { Note } from "../ui/notes";
import { Field, Panel } from "../ui/page";
import { Key, Message } from "../ui/text";
import { Comments } from "./Comments";

interface Props {
  proposal: Api["Proposal"];
  item: Api["ProposedItem"];
  onComment: (text: string, about: string) => Promise<unknown>;
}

export function ProposedItem({ proposal, item, onComment }: Props) {
  const { link } = useLexicon();
  const name = { kind: item.kind, key: item.key };
  const effect = item.proposed === null ? "remove" : item.base === null ? "new" : "change";
  return (
    <Panel
      title={
        <>
          <Key name={item.key} />
          <span class="tag">
            {effect} {KINDS[item.kind].one}
          </span>
        </>
      }
      actions={
        <>
          {proposal.addendum && item.has_moved && (
            <a href={link(["addenda", ...proposal.addendum.split("/"), "merge"], name)}>Merge in your addendum</a>
          )}
          <FormButton
            class="link"
            label="Comment"
            title="Comment on this item"
            confirm="Comment"
            onSubmit={(field) => onComment(field("text"), item.key)}
          >
            <Field label="Comment">
              <textarea name="text" dir="auto" rows={4} required maxLength={10_000} />
            </Field>
          </FormButton>
        </>
      }
    >
      {item.has_moved && (
        <Note tone="warning">
          <p>
            <b>Main has changed since the author began.</b>{" "}
            {item.has_conflict
              ? "Both changed the same lines, so the author has to merge them in the addendum, and then send that version with the button at the foot of this page."
              : "The two changes merge cleanly; accepting stores the merge shown below."}
          </p>
          <details open={item.has_conflict}>
            <summary>What main changed</summary>
            <Diff before={item.base} after={item.main} />
          </details>
        </Note>
      )}
      {[...item.errors, ...item.warnings].map((text) => (
        <Note key={text} tone={item.errors.includes(text) ? "error" : "warning"}>
          <Message text={text} />
        </Note>
      ))}
      {item.has_moved && !item.has_conflict ? (
        <Diff before={item.main} after={item.result} isWhole />
      ) : (
        <Diff before={item.base} after={item.proposed} isWhole />
      )}
      <IfAccepted proposal={proposal} item={item} />
      <Comments comments={proposal.comments.filter((comment) => comment.about === item.key)} />
    </Panel>
  );
}

import { type Api, api, call } from "../api/client";
import { Impact } from "../impact/Impact";
import { SignImpact } from "../impact/SignImpact";
import { IfRemoved } from "../links/Consequences";
import { ProposeButton } from "../review/ProposeButton";
import { useLexicon } from "../shell/context";
import { FormButton } from "../ui/Dialog";
import { Key } from "../ui/text";
import { toast } from "../ui/toasts";
import { isSignKind } from "./kinds";

/** What can be done to a stored item besides editing it. `layer` is where a save would go. */
export function ItemActions({ item, layer = item.layer }: { item: Api["Item"]; layer: string | undefined }) {
  const { path, refresh } = useLexicon();
  const name = { kind: item.kind, key: item.key };
  const isOwn = item.save_to.includes(item.layer);
  const remove = (from: string, hide: boolean, done: string) => async () => {
    const params = { path, query: { ...name, layer: from, hide }, header: { "If-Match": item.etag } };
    await call(api.DELETE("/api/v1/lexicons/{lexicon}/item/", { params })).finally(refresh);
    toast(`${done} “${item.key}” in “${from}”.`);
  };
  const beneath = item.overrides?.text == null ? undefined : item.overrides.layer;
  const isHidden = item.text === null;
  const isDeletion = layer === item.layer && !beneath;
  return (
    <>
      {isOwn && item.layer.includes("/") && (
        <ProposeButton addendum={item.layer} items={[name]} class="link" label="Propose" />
      )}
      {isOwn && (beneath || isHidden) && (
        <FormButton
          class="link"
          label={isHidden ? "Unhide" : "Revert"}
          title={isHidden ? "Unhide the item?" : "Drop the override?"}
          confirm={isHidden ? "Unhide" : "Revert"}
          onSubmit={remove(item.layer, false, isHidden ? "Unhid" : "Reverted")}
        >
          <p>
            <Key name={item.key} /> will come from <bdi>{beneath ?? "the layers beneath"}</bdi> again. The history keeps
            what <bdi>{item.layer}</bdi> has now.
          </p>
        </FormButton>
      )}
      {!isHidden && (
        <FormButton
          class="link"
          label={isDeletion ? "Delete" : "Hide"}
          title={isDeletion ? "Delete the item?" : "Hide the item?"}
          confirm={isDeletion ? "Delete" : "Hide"}
          isDangerous
          onSubmit={remove(layer, true, isDeletion ? "Deleted" : "Hid")}
        >
          <p>
            <Key name={item.key} /> will no longer apply for anyone who uses <bdi>{layer}</bdi>. It can be restored from
            the history.
          </p>
          {isSignKind(item.kind) ? (
            <>
              <SignImpact title="If you do" change={{ remove: name, layer }} />
              <IfRemoved item={item} />
            </>
          ) : (
            <Impact title="If you do" change={{ remove: name, layer }} />
          )}
        </FormButton>
      )}
    </>
  );
}

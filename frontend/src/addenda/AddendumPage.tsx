import { api, call } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { useLexicon, useUser } from "../shell/context";
import { address, navigate } from "../shell/router";
import { FormButton } from "../ui/Dialog";
import { ErrorNote } from "../ui/notes";
import { Field, Page } from "../ui/page";
import { counted } from "../ui/text";
import { sharing } from "./AddendaPage";
import { Overrides } from "./Overrides";
import { Shares } from "./Shares";

const ROUTE = "/api/v1/lexicons/{lexicon}/addenda/{owner}/{name}/";

export function AddendumPage({ owner, name }: { owner: string; name: string }) {
  const { path: lexicon, stamp, link, refresh } = useLexicon();
  const me = useUser().username;
  const path = { ...lexicon, owner, name };
  const loaded = useLoad(() => call(api.GET(ROUTE, { params: { path } })), stamp);
  const action = useAction();
  const addendum = loaded.data;
  const label = `${owner}/${name}`;
  const back = { href: link(["addenda"]), name: "Addenda" };
  const leaveFor = (to: string) => {
    navigate(to, { replace: true });
    refresh();
  };
  const rename = async (field: (name: string) => string) => {
    const renamed = await call(api.PATCH(ROUTE, { params: { path }, body: { name: field("name") } }));
    leaveFor(link(["addenda", owner, renamed.name]));
  };
  const remove = () => call(api.DELETE(ROUTE, { params: { path } })).then(() => leaveFor(back.href));
  const leave = () =>
    call(api.DELETE(`${ROUTE}shares/{username}/`, { params: { path: { ...path, username: me } } })).then(() =>
      leaveFor(back.href),
    );
  const exported = address(["api", "v1", "lexicons", path.lexicon, "export", ""], { addenda: label, top_only: "true" });
  return (
    <Page
      title={label}
      back={back}
      lead={
        addendum &&
        `${counted(addendum.size, "item")} · ${sharing(addendum, me)} · switched ${addendum.is_on ? "on" : "off"}`
      }
      actions={
        addendum && (
          <>
            <a class="button" href={link(["history"], { layer: label })}>
              History
            </a>
            <a class="button" download href={exported}>
              Export .lex
            </a>
            {owner === me ? (
              <>
                <FormButton label="Rename" title="Rename the addendum" confirm="Rename" onSubmit={rename}>
                  <Field label="Name">
                    <input name="name" dir="auto" required maxLength={64} defaultValue={name} />
                  </Field>
                </FormButton>
                <FormButton
                  label="Delete"
                  title="Delete the addendum?"
                  confirm="Delete for good"
                  isDangerous
                  onSubmit={remove}
                >
                  <p>
                    Its {counted(addendum.size, "item")}, its history and the runs that used it will be gone, also for
                    those it is shared with. This cannot be undone. To keep it out of the way, switch it off instead.
                  </p>
                </FormButton>
              </>
            ) : (
              <button type="button" onClick={() => action.run(leave)}>
                Leave
              </button>
            )}
          </>
        )
      }
    >
      <ErrorNote error={action.error ?? loaded.error} />
      {addendum && <Overrides addendum={addendum} />}
      {addendum && owner === me && <Shares addendum={addendum} />}
    </Page>
  );
}

import { type Api, api, call } from "../api/client";
import { useAction, useLoad } from "../api/hooks";
import { useLexicon, useUser } from "../shell/context";
import { ErrorNote } from "../ui/notes";
import { Empty, Page, Panel } from "../ui/page";
import { counted, LayerName } from "../ui/text";

export function sharing(addendum: Api["Addendum"], me: string): string {
  if (addendum.owner !== me) return `shared with you to ${addendum.may_edit ? "edit" : "read"}`;
  return addendum.shares.length ? `shared with ${counted(addendum.shares.length, "user")}` : "private";
}

export function AddendaPage() {
  const { overview, path, stamp, link, refresh } = useLexicon();
  const me = useUser().username;
  const addenda = useLoad(() => call(api.GET("/api/v1/lexicons/{lexicon}/addenda/", { params: { path } })), stamp);
  const action = useAction();
  const on = addenda.data?.filter((each) => each.is_on).map((each) => each.label) ?? [];
  const arrange = (labels: string[]) =>
    action.run(() =>
      call(api.PUT("/api/v1/lexicons/{lexicon}/addenda/", { params: { path }, body: { addenda: labels } })).then(
        refresh,
      ),
    );
  const move = (label: string, by: number) =>
    arrange(on.filter((each) => each !== label).toSpliced(on.indexOf(label) + by, 0, label));
  const create = action.submit(async (field, form) => {
    await call(api.POST("/api/v1/lexicons/{lexicon}/addenda/", { params: { path }, body: { name: field("name") } }));
    form.reset();
    refresh();
  });
  return (
    <Page
      title="Addenda"
      lead={`An addendum adds to, overrides or hides what ${path.lexicon} has, for you alone until you share or propose it.`}
      actions={
        <form class="row" onSubmit={create}>
          <input
            name="name"
            dir="auto"
            required
            maxLength={64}
            aria-label="Name of a new addendum"
            placeholder="Its name"
          />
          <button type="submit" class="primary">
            New addendum
          </button>
        </form>
      }
    >
      <ErrorNote error={action.error ?? addenda.error} />
      <Panel
        title="Your stack"
        actions={<span class="muted">Words are looked up from the top, in those switched on.</span>}
      >
        {addenda.data?.length === 0 && (
          <Empty>You have no addendum yet. Name one above, such as medical or manuals.</Empty>
        )}
        <ul class="lines">
          {addenda.data?.map((addendum) => {
            const { label, is_on } = addendum;
            const page = ["addenda", addendum.owner, addendum.name];
            return (
              <li key={label} class="row">
                <input
                  type="checkbox"
                  aria-label={`Switch on ${label}`}
                  checked={is_on}
                  onChange={() => arrange(is_on ? on.filter((each) => each !== label) : [label, ...on])}
                />
                <a href={link(page)}>
                  <bdi>{label}</bdi>
                </a>
                <span class="grow muted">
                  {counted(addendum.size, "item")} · {sharing(addendum, me)}
                  {!is_on && " · switched off"}
                </span>
                {addendum.outdated > 0 && (
                  <a class="tag warning" href={link(page, { outdated: 1 })}>
                    Main has changed under {counted(addendum.outdated, "item")}
                  </a>
                )}
                {is_on && on.length > 1 && (
                  <>
                    <button
                      type="button"
                      aria-label={`Move ${label} up`}
                      disabled={on[0] === label}
                      onClick={() => move(label, -1)}
                    >
                      ↑
                    </button>
                    <button
                      type="button"
                      aria-label={`Move ${label} down`}
                      disabled={on.at(-1) === label}
                      onClick={() => move(label, 1)}
                    >
                      ↓
                    </button>
                  </>
                )}
              </li>
            );
          })}
          <li class="row muted">
            Then always
            {overview.layers
              .filter((layer) => !layer.includes("/"))
              .map((layer) => (
                <LayerName key={layer} layer={layer} />
              ))}
          </li>
        </ul>
      </Panel>
    </Page>
  );
}

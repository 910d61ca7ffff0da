import { api, call } from "../api/client";
import type { ItemName } from "../items/kinds";
import { useLexicon } from "../shell/context";
import { navigate } from "../shell/router";
import { FormButton } from "../ui/Dialog";
import { Field } from "../ui/page";
import { counted } from "../ui/text";

export function ProposeButton(props: { addendum: string; items: ItemName[]; label: string; class: string }) {
  const { addendum, items } = props;
  const { path, link, refresh } = useLexicon();
  const propose = async (field: (name: string) => string) => {
    const body = { addendum, items, title: field("title"), comment: field("comment") };
    const proposal = await call(api.POST("/api/v1/lexicons/{lexicon}/proposals/", { params: { path }, body }));
    navigate(link(["review", proposal.id]));
    refresh();
  };
  return (
    <FormButton
      class={props.class}
      label={props.label}
      disabled={!items.length}
      title={`Propose ${counted(items.length, "item")} for ${path.lexicon}`}
      confirm="Propose"
      onSubmit={propose}
    >
      <Field label="Title">
        <input
          name="title"
          dir="auto"
          required
          maxLength={300}
          defaultValue={items.length === 1 ? items[0]?.key : ""}
        />
      </Field>
      <Field label="Why? (optional)">
        <textarea name="comment" dir="auto" rows={3} maxLength={10_000} />
      </Field>
      <p class="muted">Reviewers see what you propose, as it is saved now, and nothing else of the addendum.</p>
    </FormButton>
  );
}

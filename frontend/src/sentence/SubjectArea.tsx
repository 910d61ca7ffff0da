import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { loadUnlikelyItem } from "../items/loading";
import { LayerMenu } from "../items/SaveForm";
import { useLexicon, useUser } from "../shell/context";
import { FormButton } from "../ui/Dialog";
import { Field } from "../ui/page";
import { counted } from "../ui/text";
import { toast } from "../ui/toasts";

const ITEM = { kind: "list", key: "SUBJECT-AREA" } as const;

function listText(areas: string[]): string {
  const words = areas.map((area) => `"${area.replace(/["\\“”]/g, "\\$&")}"`);
  return [`List ${ITEM.key}`, ...words.map((word) => `  ${word}`), "Finish"].join("\n");
}

function testedIn(steps: Api["Step"][]): string[] {
  const tests = steps.flatMap((step) => step.source.match(/(?<=\(DOMAIN)(\s+"[^"]+")+/gi) ?? []);
  return tests.flatMap((test) =>
    test
      .toLowerCase()
      .split('"')
      .filter((_, index) => index % 2),
  );
}

function Choices(props: { title: string; names: string[]; areas: Api["SubjectAreas"] }) {
  const senses = new Map(props.areas.labels.map((label) => [label.name, label.senses]));
  if (!props.names.length) return null;
  return (
    <fieldset class="areas">
      <legend>{props.title}</legend>
      <div>
        {props.names.map((name) => (
          <label key={name} title={senses.has(name) ? counted(senses.get(name) ?? 0, "sense") : undefined}>
            <input type="checkbox" name="area" value={name} defaultChecked={props.areas.chosen.includes(name)} />
            <bdi>{name}</bdi>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

/** Shows and sets what `DOMAIN` tests against. `steps` are those of the word being looked at. */
export function SubjectArea({ steps }: { steps: Api["Step"][] }) {
  const { overview, path, at, stamp, refresh } = useLexicon();
  const personal = `${useUser().username}/personal`;
  const [wanted, setLayer] = useState(personal);
  const params = { path, query: { at } };
  const loaded = useLoad(
    () =>
      Promise.all([
        call(api.GET("/api/v1/lexicons/{lexicon}/subject-areas/", { params })),
        loadUnlikelyItem(path, ITEM, at),
      ]),
    stamp,
  );
  if (!loaded.data) return null;
  const [areas, item] = loaded.data;
  const targets = item?.save_to ?? overview.save_to;
  const layer = targets.includes(wanted) ? wanted : personal;

  const save = async (field: (name: string) => string, form: HTMLFormElement) => {
    const named = [...new FormData(form).getAll("area").map(String), ...field("others").split(/[,;]/)];
    const chosen = [...new Set(named.map((name) => name.trim().toLowerCase()).filter(Boolean))];
    const body = { text: listText(chosen), message: `Subject area: ${chosen.join(", ") || "none"}`.slice(0, 200) };
    const stored = await call(
      item?.text
        ? api.PUT("/api/v1/lexicons/{lexicon}/item/", {
            params: { path, query: { ...ITEM, layer }, header: { "If-Match": item.etag } },
            body,
          })
        : api.POST("/api/v1/lexicons/{lexicon}/items/", { params: { path, query: { layer } }, body }),
    ).finally(refresh);
    toast(`Saved the subject area to “${stored.layer}”.`);
  };
  const tested = [...new Set(testedIn(steps))].filter((name) => !areas.chosen.includes(name));
  const others = areas.labels
    .map((label) => label.name)
    .filter((name) => !areas.chosen.includes(name) && !tested.includes(name));
  return (
    <span class="row subject-area">
      {at !== undefined || overview.lexicon.is_archived ? (
        "Subject area"
      ) : (
        <FormButton label="Subject area" class="link" title="Subject area" confirm="Set" onSubmit={save}>
          <p class="muted">
            What your text is about. A sense with a domain label, such as medicine, is preferred in that subject area.
          </p>
          <Choices title="Set now" names={areas.chosen} areas={areas} />
          <Choices title="Tested by this word's entry" names={tested} areas={areas} />
          <Choices title="In the dictionaries" names={others.toSorted()} areas={areas} />
          <div class="row bottom">
            <div class="grow">
              <Field label="Others, with commas between">
                <input name="others" dir="auto" maxLength={500} />
              </Field>
            </div>
            <Field label="Save to">
              <LayerMenu label="Save to" layer={layer} targets={targets} onLayer={setLayer} />
            </Field>
          </div>
        </FormButton>
      )}
      {areas.chosen.map((name) => (
        <bdi key={name} class="tag info">
          {name}
        </bdi>
      ))}
      {!areas.chosen.length && "none"}
    </span>
  );
}

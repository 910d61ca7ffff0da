import { useEffect, useRef, useState } from "preact/hooks";
import { ApiError, api, call } from "../api/client";
import { useAction, useDebounced, useLoad } from "../api/hooks";
import { useLanguages } from "../exchange/useLanguages";
import { SignImpact } from "../impact/SignImpact";
import { LayerMenu } from "../items/SaveForm";
import { useLexicon } from "../shell/context";
import { param, setParams } from "../shell/router";
import { ErrorNote, Note } from "../ui/notes";
import { Empty, Field, Panel } from "../ui/page";
import { Notation } from "../ui/text";
import { distinct } from "./derivation";
import { ItemLink, useCanEdit } from "./ItemLink";
import { LinkPanels } from "./LinkPanels";
import { LinksFrame } from "./LinksFrame";
import { useExpansion, useWordLinks } from "./loading";
import { NoPair } from "./Starters";
import { useLinkSaving } from "./useLinkSaving";

const FIELDS = ["source", "target", "class", "thing", "gender"] as const;
type Answers = Record<(typeof FIELDS)[number], string>;

const SETTLE_MS = 150;
const FORM = "/api/v1/lexicons/{lexicon}/links/form/";

const labelOf = (type: string, description: string) => description.replace(/\.$/, "") || type;

export function NewLinkPage() {
  const { overview } = useLexicon();
  return (
    <LinksFrame view="new" title="New link">
      {overview.lexicon.kind === "pair" ? <PlainLinkForm /> : <NoPair />}
    </LinksFrame>
  );
}

function PlainLinkForm() {
  const { path, at, stamp, link } = useLexicon();
  const languages = useLanguages();
  const canEdit = useCanEdit();
  const [answers, setAnswers] = useState(
    () => Object.fromEntries(FIELDS.map((name) => [name, param(name) ?? ""])) as Answers,
  );
  const settled = useDebounced(answers, SETTLE_MS);
  useEffect(() => setParams(Object.fromEntries(FIELDS.map((name) => [name, settled[name] || null]))), [settled]);
  const choices = useLoad(() => call(api.GET(FORM, { params: { path } })), null);
  const textOf = async ({ source, target, gender, ...rest }: Answers) => {
    const body = { source_word: source, target_word: target, word_class: rest.class, qualia: rest.thing, gender };
    return (await call(api.POST(FORM, { params: { path, query: { at } }, body }))).text;
  };
  const hasWords = Boolean(settled.source.trim() && settled.target.trim());
  const text = useLoad(hasWords ? () => textOf(settled) : null, [settled, stamp]);
  const expansion = useExpansion(text.data ? { text: text.data } : undefined);
  const known = {
    source: useWordLinks(settled.source.trim(), false).data,
    target: useWordLinks(settled.target.trim(), true).data,
  };
  const saving = useLinkSaving();
  const action = useAction();
  const [lastSaved, setLastSaved] = useState<string>();
  const first = useRef<HTMLInputElement>(null);
  const second = useRef<HTMLInputElement>(null);
  useEffect(() => (param("source") && !param("target") ? second : first).current?.focus(), []);

  const answer = (changes: Partial<Answers>) => {
    action.clear();
    setAnswers((last) => ({ ...last, ...changes }));
  };
  const save = action.submit(async () => {
    // From the answers as they are now, which the preview may not have caught up with.
    await saving.save(await textOf(answers));
    setLastSaved(answers.source.replace(/_.*/, ""));
    setAnswers({ ...answers, source: "", target: "", thing: "", gender: "" });
    first.current?.focus();
  });
  const classes = choices.data?.word_classes ?? [];
  const chosen = classes.filter((each) => !answers.class || each.type === answers.class);
  const things = distinct(
    chosen.flatMap((each) => each.kinds),
    (each) => each.type,
  );
  const fault = text.error ?? expansion.error;
  const draft = fault ? undefined : expansion.data?.link;
  const twin = known.source?.links.find((each) =>
    each.rules.length
      ? each.source === draft?.source && each.target === draft.target
      : each.item.key === draft?.item.key,
  );

  const wordField = (side: "source" | "target") => {
    const senses = known[side]?.signs.filter((sign) => sign.name !== known[side]?.word) ?? [];
    const own = known[side]?.signs.find((sign) => sign.name === answers[side].trim());
    return (
      <div class="word-field">
        <Field label={`${languages[side]} word`}>
          <input
            ref={side === "source" ? first : second}
            dir="auto"
            required
            pattern=".*\S.*"
            title="A word or a fixed expression"
            maxLength={200}
            autocomplete="off"
            value={answers[side]}
            onInput={(event) => answer({ [side]: event.currentTarget.value })}
          />
        </Field>
        {own?.item && (
          <span class="muted">
            It has <ItemLink item={own.item}>a sign</ItemLink>: {own.type}, {own.qualia}.
          </span>
        )}
        {senses.length > 0 && <span class="muted">Or one of its senses:</span>}
        {senses.map(({ name, description }) => (
          <span key={name}>
            <button type="button" class="link" onClick={() => answer({ [side]: name })}>
              <bdi>{name}</bdi>
            </button>{" "}
            <bdi class="muted">{description}</bdi>
          </span>
        ))}
      </div>
    );
  };
  const menu = (label: string, name: keyof Answers, options: [string, string][], also: Partial<Answers> = {}) => (
    <Field label={label}>
      <select
        aria-label={label}
        value={answers[name]}
        disabled={!options.length}
        onChange={(event) => answer({ ...also, [name]: event.currentTarget.value })}
      >
        <option value="">Guess</option>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
  const genders = chosen.some((each) => each.has_gender) ? (choices.data?.genders ?? []) : [];
  return (
    <div class="form-columns">
      <Panel title="A plain link">
        <form class="stack padded" onSubmit={save}>
          {wordField("source")}
          {wordField("target")}
          {menu(
            "Word class",
            "class",
            classes.map((each) => [each.type, each.name]),
            { thing: "", gender: "" },
          )}
          {menu(
            "Kind of thing",
            "thing",
            things.map(({ type, description }) => [type, labelOf(type, description)]),
          )}
          {menu(
            `${languages.target} gender`,
            "gender",
            genders.map(({ type, description }) => [type, labelOf(type, description)]),
          )}
          <ErrorNote error={withoutPlace(action.error) ?? choices.error} />
          {canEdit && (
            <div class="row bottom">
              <div class="grow">
                <Field label="Save to">
                  <LayerMenu {...saving.menu} />
                </Field>
              </div>
              <button type="submit" class="primary" disabled={action.isBusy}>
                Save link
              </button>
            </div>
          )}
        </form>
        {draft && text.data && (
          <p class="footnote">
            <code>
              <Notation text={text.data.split("\n")[0] ?? ""} />
            </code>
            <br />
            <ItemLink item={draft.item} start={text.data}>
              Go on in the editor
            </ItemLink>{" "}
            for a phrase, or for more restrictions.
          </p>
        )}
      </Panel>
      <div class="stack">
        {lastSaved && !hasWords && (
          <Note tone="success">
            Saved. Type the next link,{" "}
            {param("text") && (
              <>
                <a href={link([], { text: param("text"), reverse: param("reverse") })}>translate the sentence again</a>,{" "}
              </>
            )}
            or{" "}
            <a href={link(["links"], { q: lastSaved })}>
              look up <bdi>{lastSaved}</bdi>
            </a>
            .
          </Note>
        )}
        {!action.error && <ErrorNote error={withoutPlace(fault)} />}
        {twin && (
          <Note tone="info">
            These words are linked already, {twin.rules.length ? "by a rule from" : "by"} <ItemLink item={twin.item} />.
          </Note>
        )}
        {draft && text.data && canEdit && (
          <SignImpact title="If you save" change={{ draft: text.data, layer: saving.menu.layer }} />
        )}
        {draft && expansion.data && <LinkPanels expansion={expansion.data} startsOpen />}
        {!hasWords && (
          <Panel title="Preview">
            <Empty>
              Type two words that translate each other. The link shows here, with all that the link rules derive from
              it. What you leave to “Guess” comes from the words' signs, or else from WordNet and their endings.
            </Empty>
          </Panel>
        )}
      </div>
    </div>
  );
}

/** The form shows no text for a line and a column to point into. */
function withoutPlace(error: unknown): unknown {
  return error instanceof ApiError ? new ApiError(error.status, { ...error.failure, line: undefined }) : error;
}

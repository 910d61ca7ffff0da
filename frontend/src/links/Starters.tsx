import { useLexicon } from "../shell/context";
import { withParams } from "../shell/router";
import { ErrorNote } from "../ui/notes";
import { Empty, Panel } from "../ui/page";
import { counted } from "../ui/text";
import { ItemLink, useCanEdit } from "./ItemLink";
import { useItems } from "./loading";

/** The first word of one side of a link's key, without its sense, restrictions, rules and variables. */
function firstWord(key: string, side: number): string {
  const [, quoted, plain] = key.split(" / ")[side]?.match(/(?:^|\s)\^?(?:"([^"]+)"|([^\s"()[\]+^]+))/) ?? [];
  return (quoted ?? plain ?? "").replace(/_.*/, "");
}

/** What there is to see before a word is looked up. */
export function Starters({ isReversed }: { isReversed: boolean }) {
  const { link, path, at } = useLexicon();
  const canEdit = useCanEdit();
  const links = useItems("link");
  const rules = useItems("link-rule");
  if (!links.data || !rules.data) return <ErrorNote error={links.error ?? rules.error} />;
  const words = new Set(links.data.results.map((row) => firstWord(row.key, Number(isReversed))).filter(Boolean));
  return (
    <div class="columns">
      <Panel
        title="Words to try"
        actions={
          words.size > 0 && (
            <a href={link(["entries"], { kind: "link", at })}>
              {links.data.has_more && "Over "}
              {counted(links.data.count, "stored link")}
            </a>
          )
        }
      >
        {words.size ? (
          <ul class="word-chips padded">
            {[...words].map((word) => (
              <li key={word}>
                <a href={withParams({ q: word })}>
                  <bdi>{word}</bdi>
                </a>
              </li>
            ))}
          </ul>
        ) : (
          <Empty>
            {path.lexicon} has no links yet. A link says that a word or phrase translates another, in both directions.{" "}
            {canEdit && (
              <>
                <a href={link(["links", "new"])}>Make the first from two words</a>, or look up a word to see what its
                entry suggests.
              </>
            )}
          </Empty>
        )}
      </Panel>
      <Panel
        title="Link rules"
        actions={canEdit && <ItemLink item={{ kind: "link-rule", key: "" }}>New link rule</ItemLink>}
      >
        {rules.data.results.length ? (
          <dl class="facts padded">
            {rules.data.results.map((rule) => (
              <div key={rule.key}>
                <dt>
                  <ItemLink item={rule} />
                </dt>
                <dd>
                  <bdi>{rule.summary}</bdi>
                </dd>
              </div>
            ))}
          </dl>
        ) : (
          <Empty>
            There are none yet. A link rule derives links from links, such as that of a tree from that of its fruit.
          </Empty>
        )}
        {rules.data.count > rules.data.page_size && (
          <p class="footnote">
            <a href={link(["entries"], { kind: "link-rule", at })}>All {counted(rules.data.count, "link rule")}</a>
          </p>
        )}
      </Panel>
    </div>
  );
}

export function NoPair() {
  const { link, path, at } = useLexicon();
  return (
    <Empty>
      Links belong to a language pair: choose one at the top. {path.lexicon} lies beneath the pairs, and holds what they
      share, such as <a href={link(["entries"], { kind: "sign", at })}>signs</a> and{" "}
      <a href={link(["entries"], { kind: "lexical-rule", at })}>lexical rules</a>.
    </Empty>
  );
}

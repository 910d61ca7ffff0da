import { useState } from "preact/hooks";
import { type Api, api, call } from "../api/client";
import { useLoad } from "../api/hooks";
import { useLanguages } from "../exchange/useLanguages";
import { useLexicon } from "../shell/context";
import { param, setParams, withParams } from "../shell/router";
import { Matrix } from "../structures/Matrix";
import { ErrorNote, Note } from "../ui/notes";
import { Empty, Panel } from "../ui/page";
import { counted, Message } from "../ui/text";
import { identity } from "./derivation";
import { ItemLink, useCanEdit } from "./ItemLink";
import { LinkList } from "./LinkList";
import { useWordLinks } from "./loading";

/** So few diagrams fit on a screen together. */
const OPEN_AT_ONCE = 2;

function LinkTools({ link }: { link: Api["LinkOutline"] }) {
  const { path, at, stamp } = useLexicon();
  const [isShown, setShown] = useState(false);
  const params = { path, query: { link: link.item.key, rules: link.rules.join(","), at } };
  const load = () => call(api.GET("/api/v1/lexicons/{lexicon}/links/structure/", { params }));
  const structure = useLoad(isShown ? load : null, [params, stamp]);
  return (
    <>
      <p class="row link-tools">
        <ItemLink item={link.item}>Open the stored link</ItemLink>
        <button type="button" class="link" aria-expanded={isShown} onClick={() => setShown(!isShown)}>
          {isShown ? "Hide" : "Show"} the feature structure
        </button>
      </p>
      <ErrorNote error={structure.error} />
      {structure.data && <Matrix structure={structure.data} label={`Feature structure of ${identity(link)}`} />}
    </>
  );
}

export function WordLinks(props: { word: string; isReversed: boolean }) {
  const { link } = useLexicon();
  const { source, target } = useLanguages();
  const canEdit = useCanEdit();
  const { data, error } = useWordLinks(props.word, props.isReversed);
  if (!data || error) return <ErrorNote error={error} />;
  const { word, reverse, links, faults, signs } = data;
  const derived = links.filter((each) => each.rules.length).length;
  const form = link(["links", "new"], reverse ? { target: word } : { source: word });
  const opened = links.find((each) => identity(each) === param("open"));
  return (
    <Panel
      title={
        <>
          <span>
            Links of <bdi class="cited">{word}</bdi>
          </span>
          <span role="status" class="tag">
            {counted(links.length - derived, "stored", "stored")}, {counted(derived, "derived", "derived")}
          </span>
        </>
      }
      actions={
        <>
          {signs.length > 0 && <span class="muted">{signs.length > 1 ? "Signs:" : "Sign:"}</span>}
          {signs.map((sign) => sign.item && <ItemLink key={sign.name} item={sign.item} title={sign.description} />)}
          {canEdit && (
            <a class="button" href={form}>
              Add a link
            </a>
          )}
        </>
      }
    >
      {faults.map(({ item, message }) => (
        <Note key={item.key} tone="warning">
          <b>
            The link <ItemLink item={item} /> does not work.
          </b>{" "}
          <Message text={message} />
        </Note>
      ))}
      {data.has_more && <Note tone="info">The search stopped at its limit. Look up a longer phrase for the rest.</Note>}
      {links.length ? (
        <LinkList
          key={`${word} ${reverse}`}
          links={links}
          label="Links"
          isWide
          isReversed={reverse}
          startsOpen={(each) => each === (opened ?? links[0]) || links.length <= OPEN_AT_ONCE}
          onOpen={(each, isOpen) => {
            if (isOpen || each === opened) setParams({ open: isOpen ? identity(each) : null });
          }}
          beneath={(each) => <LinkTools link={each} />}
        />
      ) : faults.length ? null : (
        <Empty>
          No link has this on its {reverse ? target : source} side.{" "}
          <a href={withParams({ reverse: reverse ? null : 1 })}>Look it up as {reverse ? source : target}</a>
        </Empty>
      )}
    </Panel>
  );
}

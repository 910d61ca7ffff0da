import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Api } from "../api/client";
import { LayerName } from "../ui/text";
import { blockings, identity } from "./derivation";
import { LinkFigure } from "./LinkFigure";

type Link = Api["LinkOutline"];

const AT_A_TIME = 50;

export function Pair({ of }: { of: { source: string; target: string } }) {
  return (
    <span class="pair">
      <bdi>{of.source}</bdi> <span class="muted">/</span> <bdi>{of.target}</bdi>
    </span>
  );
}

/** Tells apart links of the same words, such as an animal's and its meat's. */
function senseOf(link: Link): string | undefined {
  const head = link.derivation.at(-1)?.source_signs.find((member) => member.is_head)?.sign;
  return head?.qualia.endsWith("qualia") ? head.type : head?.qualia;
}

interface Props {
  links: Link[];
  label: string;
  /** Adds each link's type and layer, for which a whole page has room. */
  isWide?: boolean;
  isReversed?: boolean;
  isBelowStored?: boolean;
  startsOpen?: (link: Link) => boolean;
  onOpen?: (link: Link, isOpen: boolean) => void;
  beneath?: (link: Link) => ComponentChildren;
}

/** Links, each of which opens to its diagram. */
export function LinkList(props: Props) {
  const { links } = props;
  const [shown, setShown] = useState(AT_A_TIME);
  return (
    <ul class={props.isWide ? "link-list wide" : "link-list"} aria-label={props.label}>
      {links.slice(0, shown).map((link) => (
        <Row key={identity(link)} link={link} {...props} />
      ))}
      {links.length > shown && (
        <li class="padded">
          <button type="button" class="link" onClick={() => setShown(shown + AT_A_TIME)}>
            {(links.length - shown).toLocaleString()} more
          </button>
        </li>
      )}
    </ul>
  );
}

function Row({ link, isWide, isReversed, isBelowStored, startsOpen, onOpen, beneath }: Props & { link: Link }) {
  const [isOpen, setOpen] = useState(startsOpen?.(link) ?? false);
  const toggle = () => {
    setOpen(!isOpen);
    onOpen?.(link, !isOpen);
  };
  const [stored] = link.derivation;
  const sense = senseOf(link);
  return (
    <li>
      <button type="button" class="link-row" aria-expanded={isOpen} onClick={toggle}>
        <span>
          <Pair of={link} /> {sense && <span class="tag">{sense}</span>}
        </span>
        <span class="link-origin">
          {link.rules.length && stored ? (
            <>
              <bdi class="rule">{link.rules.join(", ")}</bdi> from <Pair of={stored} />
            </>
          ) : (
            "stored"
          )}{" "}
          {!isOpen &&
            blockings(link).map((step) => (
              <span key={step.output} class="tag">
                <bdi>{step.output}</bdi> blocks <bdi>{step.blocked}</bdi>
              </span>
            ))}
        </span>
        {isWide && (
          <>
            <span class="type-name">{link.derivation.at(-1)?.type}</span>
            <LayerName layer={link.item.layer} revision={link.item.revision} />
          </>
        )}
      </button>
      {isOpen && (
        <LinkFigure link={link} isReversed={isReversed} isBelowStored={isBelowStored}>
          {beneath?.(link)}
        </LinkFigure>
      )}
    </li>
  );
}

import type { SignKind } from "../items/kinds";

type Line = [example: string, meaning: string];

const MEMBERS: Line[] = [
  ["word[human, SEX=male]", "restricts a sign"],
  ["word+plural", "after a lexical rule; a compound is +rule&word"],
  ["kick(e,s,o) the(o)", "a phrase, whose signs share variables"],
  ["^word", "the head of its side, if it is not the first"],
  ["([human](y))", "context: must be there, but is not used up"],
  ["tr([adjective](y))", "translated by its own link, into the other side's tr(…)"],
];
const EXAMPLE: Line = ["@ Example: I see. / Veo.", "a sentence pair, tested both ways"];
const LINES: Record<SignKind, Line[]> = {
  sign: [
    ["Sign lamb_2 (en) : mass-noun", "word, sense, language and type"],
    ["<QUALIA : SEX> = male", 'a path has a type, or a "string"'],
    ["<A> = <B>", "two paths share one value"],
    ["<QUALIA> <= lamb <QUALIA>", "inherits from a sign"],
    ["<QUALIA> < lamb <QUALIA>", "inherits by default"],
    ["Sign pork (en) : pig+rule", "blocks what the rule would give"],
  ],
  "lexical-rule": [
    ["<1 : QUALIA> = animal", "what the input (1) must be"],
    ["<0 : CAT : NUM> = pl", "what the output (0) is"],
    ["<0 : SEM> = <1 : SEM>", "what they share"],
    ["Suffix (* s) (y ies)", "old and new ending, or Prefix; * is nothing"],
    ["Letters !v aeiou", "a set to use in a change, as in (!v !vs)"],
    ["Irregular (calf calves)", "whole words"],
  ],
  link: [
    ["a / b : simple-tlink", "source, target and, if you wish, a type"],
    ...MEMBERS,
    ["Sense colour", "tells it from another link of the same words"],
    ["Except fruit-tree", "keeps a link rule off this link"],
    EXAMPLE,
    ["a( 1: X, 2: Y ) <-> b( 1: Y', 2: X' ).", "CRITTER's notation: numbered arguments; the others carry over"],
    ["a( 2: word )", "a word as the argument"],
    ["a( inv-1: across( 2: X ) )", "a is argument 1 of across"],
  ],
  "link-rule": [
    ["N[animal](x) / N'(x)", "the heads of a link that it applies to"],
    ["=> N+rule(y) / N'(y) : tlink", "the link that it derives, and its type"],
    ...MEMBERS,
    EXAMPLE,
  ],
  schema: [
    ["Schema MOTION(HUMAN, PLACE) (en)", "the qualia types of a predicate and of its arguments, and the language"],
  ],
};

export function NotationHelp({ kind, isOpen }: { kind: SignKind; isOpen: boolean }) {
  return (
    <details class="notation-help" open={isOpen}>
      <summary>Notation</summary>
      <dl class="facts">
        {[...LINES[kind], ["@ …", "a comment. Ctrl+Space offers what can follow"]].map(([example, meaning]) => (
          <div key={example}>
            <dt>
              <code>{example}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

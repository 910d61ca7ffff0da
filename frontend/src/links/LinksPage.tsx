import { useLanguages } from "../exchange/useLanguages";
import { useLexicon } from "../shell/context";
import { param, setParams } from "../shell/router";
import { SearchBox } from "../ui/page";
import { DirectionSwitch } from "./DirectionSwitch";
import { LinksFrame } from "./LinksFrame";
import { NoPair, Starters } from "./Starters";
import { Suggestions } from "./Suggestions";
import { WordLinks } from "./WordLinks";

export function LinksPage() {
  const { overview } = useLexicon();
  const { source, target } = useLanguages();
  const word = param("q")?.trim() ?? "";
  const isReversed = param("reverse") !== undefined;
  return (
    <LinksFrame view="" title={word ? `Links of ${word}` : "Links"}>
      {overview.lexicon.kind === "pair" ? (
        <>
          <search class="row look-up">
            <SearchBox takesFocus={!word} label={`A word or phrase in ${isReversed ? target : source}`} />
            <DirectionSwitch
              isReversed={isReversed}
              onChange={(reverse) => setParams({ reverse: reverse ? 1 : null })}
            />
          </search>
          {word ? <WordLinks word={word} isReversed={isReversed} /> : <Starters isReversed={isReversed} />}
          {word && !isReversed && <Suggestions word={word} />}
        </>
      ) : (
        <NoPair />
      )}
    </LinksFrame>
  );
}

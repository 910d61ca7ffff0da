import type { Api } from "../api/client";

type Member = Api["LinkMember"];
export type Step = Api["RuleStep"] & { language: string };

export function stepsOf(members: Member[]): Step[] {
  return members.flatMap(({ sign }) => sign.steps.map((step) => ({ ...step, language: sign.language })));
}

/** The lexical rules that a stored link names. A sign such as “pork” has a rule behind it, but is used as it is. */
export function ownSteps(member: Member): Step[] {
  const { item, steps } = member.sign;
  return item && !steps.at(-1)?.blocked ? [] : stepsOf([member]);
}

const baseOf = ({ sign }: Member) => sign.steps[0]?.input ?? sign.word;

/** What a link rule did to one side. */
export function changes(before: Member[], after: Member[]): { applied: Step[]; undone: Step[]; added: Member[] } {
  const missing = (steps: Step[], from: Step[]) =>
    steps.filter((step) => !from.some((each) => each.rule === step.rule && each.input === step.input));
  return {
    applied: missing(stepsOf(after), stepsOf(before)),
    undone: missing(stepsOf(before), stepsOf(after)),
    added: after.filter((member) => !before.some((each) => baseOf(each) === baseOf(member))),
  };
}

export function membersOf(link: Api["LinkOutline"]): Member[] {
  return link.derivation.flatMap((stage) => [...stage.source_signs, ...stage.target_signs]);
}

export function distinct<T>(things: T[], nameOf: (thing: T) => string): T[] {
  return [...new Map(things.map((thing) => [nameOf(thing), thing])).values()];
}

export function blockings(link: Api["LinkOutline"]): Step[] {
  const blocking = stepsOf(membersOf(link)).filter((step) => step.blocked);
  return distinct(blocking, (step) => `${step.language} ${step.output}`);
}

/** Tells a link from the others in a list. */
export function identity(link: Api["LinkOutline"]): string {
  return [link.item.key, ...link.rules].join(" > ");
}

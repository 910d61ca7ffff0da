import { useLexicon } from "../shell/context";

export function TypeLink({ name }: { name: string }) {
  const { link, at } = useLexicon();
  return (
    <a class="type-name" href={link(["links", "types"], { type: name, at })}>
      {name}
    </a>
  );
}

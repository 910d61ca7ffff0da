import { type Api, api, call } from "../api/client";
import { type Loaded, useLoad } from "../api/hooks";

export type Type = Api["TypeOutline"];

export class Hierarchy {
  private readonly byName: Map<string, Type>;

  constructor(readonly types: Type[]) {
    this.byName = new Map(types.map((type) => [type.name, type]));
  }

  named(name: string): Type | undefined {
    return this.byName.get(name);
  }

  children(name: string): Type[] {
    return this.types.filter((type) => type.parents.includes(name));
  }

  /** The type's name and those of all its supertypes. */
  above(name: string): Set<string> {
    const found = new Set([name]);
    for (const each of found) for (const parent of this.named(each)?.parents ?? []) found.add(parent);
    return found;
  }

  /** The type and all its subtypes. */
  below(name: string): Type[] {
    return this.types.filter((type) => this.above(type.name).has(name));
  }

  /** The types just below the top. */
  get families(): Type[] {
    return this.types.filter((type) => !type.parents.length).flatMap((top) => this.children(top.name));
  }

  /** What a feature demands of its value. */
  valueType(feature: string): string | undefined {
    const owner = this.types.find((type) => type.features.includes(feature));
    return owner?.value_types[owner.features.indexOf(feature)];
  }
}

let shared: Hierarchy | undefined;

/** Types ship with the program, so they are fetched once. */
export function useHierarchy(isWanted = true): Loaded<Hierarchy> {
  const load = async () => (shared ??= new Hierarchy((await call(api.GET("/api/v1/types/"))).types));
  const loaded = useLoad(isWanted ? load : null, null);
  return { ...loaded, data: loaded.data ?? shared };
}

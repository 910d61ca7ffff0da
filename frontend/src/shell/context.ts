import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Api } from "../api/client";
import type { Query } from "./router";

export const UserContext = createContext<Api["Account"] | null>(null);

export function useUser(): Api["Account"] {
  const user = useContext(UserContext);
  if (!user) throw new Error("This needs a signed-in user.");
  return user;
}

export interface OpenLexicon {
  overview: Api["Overview"];
  /** The path parameters of the lexicon's routes. */
  path: { lexicon: string };
  /** The past version being looked at, if any. */
  at: string | undefined;
  /** Changes whenever something was stored, so loads that depend on it run again. */
  stamp: string;
  refresh: () => void;
  /** The address of one of the lexicon's pages. */
  link: (page: (string | number)[], query?: Query) => string;
}

export const LexiconContext = createContext<OpenLexicon | null>(null);

export function useLexicon(): OpenLexicon {
  const lexicon = useContext(LexiconContext);
  if (!lexicon) throw new Error("This needs an open lexicon.");
  return lexicon;
}

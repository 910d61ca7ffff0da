import { type Loaded, useLoad } from "../api/hooks";
import { useLexicon } from "../shell/context";

interface Params {
  path: { lexicon: string };
  query: { at: string | undefined; addenda: string | undefined };
}

/** Asks through the user's stack or, with `isMainOnly`, without the addenda. The answer names its request. */
export function useAnswer<Body, Answer>(
  request: Body | null,
  isMainOnly: boolean,
  ask: (options: { params: Params; body: Body }) => Promise<Answer>,
): Loaded<Answer & { request: Body }> {
  const { path, at, stamp } = useLexicon();
  const params = { path, query: { at, addenda: isMainOnly ? "" : undefined } };
  const load = async (body: Body) => ({ ...(await ask({ params, body })), request: body });
  return useLoad(request ? () => load(request) : null, [request, stamp]);
}

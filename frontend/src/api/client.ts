import createClient from "openapi-fetch";
import type { components, paths } from "./schema";

export type Api = components["schemas"];
export type Kind = Api["Item"]["kind"];

export const SIGNED_OUT_EVENT = "lexwright:signed-out";
export const OFFLINE = 0;

export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly failure: Api["Failure"],
  ) {
    super(failure.detail);
  }
}

export const api = createClient<paths>();
api.use({
  onRequest({ request }) {
    request.headers.set("X-CSRFToken", document.cookie.match(/(?:^|; )lexwright_csrf=([^;]*)/)?.[1] ?? "");
  },
});

/** The data of a response, or an ApiError. */
export async function call<T>(request: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  const { data, error, response } = await request.catch(() => {
    const hint = "What you typed is kept. Try again when the connection is back.";
    throw new ApiError(OFFLINE, { code: "offline", detail: "The server cannot be reached.", hint });
  });
  if (response.ok) return data as T;
  const isOurs = typeof error === "object" && error !== null && "detail" in error;
  const failure = isOurs
    ? (error as Api["Failure"])
    : { code: "http", detail: `The server answered ${response.status} ${response.statusText}.` };
  if (failure.code === "not_authenticated") dispatchEvent(new Event(SIGNED_OUT_EVENT));
  throw new ApiError(response.status, failure);
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof ApiError && statuses.includes(error.status);
}

export function nullIfAbsent(error: unknown): null {
  if (hasStatus(error, 404)) return null;
  throw error;
}

/** The options of a request that uploads a file. The schema calls a file a string, hence the cast. */
export function upload(file: File, fields: Record<string, string> = {}) {
  const form = new FormData();
  form.set("file", file);
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return { body: form as unknown as { file: string } };
}

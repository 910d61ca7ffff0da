import type { ComponentChildren } from "preact";
import { ApiError } from "../api/client";
import { Message } from "./text";

export function Note({
  tone,
  children,
}: {
  tone: "info" | "warning" | "error" | "success";
  children: ComponentChildren;
}) {
  return (
    <div class={`note ${tone}`} role={tone === "error" ? "alert" : undefined}>
      {children}
    </div>
  );
}

export function describeError(error: unknown): string {
  if (!(error instanceof ApiError)) return String(error);
  if (error.failure.code === "not_authenticated") return "You were signed out, so this was not done. Try it again.";
  const { line, column, detail, hint } = error.failure;
  const place = line ? `Line ${line}${column ? `, column ${column}` : ""}: ` : "";
  return `${place}${detail} ${hint ?? ""}`.trim();
}

export function ErrorNote({ error }: { error: unknown }) {
  return error ? (
    <Note tone="error">
      <Message text={describeError(error)} />
    </Note>
  ) : null;
}

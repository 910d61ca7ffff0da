import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { numberParam, param, setParams, useTitle, withParams } from "../shell/router";

interface PageProps {
  title: string;
  heading?: ComponentChildren;
  lead?: ComponentChildren;
  back?: { href: string; name: string };
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function Page({ title, heading, lead, back, actions, children }: PageProps) {
  useTitle(title);
  return (
    <div class="page">
      <div class="page-head">
        <div>
          {back && (
            <a class="back" href={back.href}>
              ← <bdi dir="ltr">{back.name}</bdi>
            </a>
          )}
          <h1>{heading ?? <bdi>{title}</bdi>}</h1>
          {lead && <p class="muted">{lead}</p>}
        </div>
        {actions && <div class="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

export function Panel(props: {
  title: ComponentChildren;
  actions?: ComponentChildren;
  children: ComponentChildren;
  class?: string;
}) {
  return (
    <section class={`panel ${props.class ?? ""}`}>
      <div class="panel-head">
        <h2>{props.title}</h2>
        {props.actions && <div class="row">{props.actions}</div>}
      </div>
      {props.children}
    </section>
  );
}

export function Empty({ children }: { children: ComponentChildren }) {
  return <p class="empty">{children}</p>;
}

export function Field({ label, children }: { label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is the child.
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

export function currentPage(): number {
  return numberParam("page") ?? 1;
}

export function Pager({ of }: { of: { count: number; page_size: number; has_more?: boolean } }) {
  const page = currentPage();
  const last = Math.min(page * of.page_size, of.count);
  if (page === 1 && last === of.count && !of.has_more) return null;
  return (
    <nav class="pager" aria-label="Pages">
      {page > 1 && <a href={withParams({ page: page - 1 })}>← Previous</a>}
      <span class="muted">
        {Math.min((page - 1) * of.page_size + 1, last).toLocaleString()}–{last.toLocaleString()} of{" "}
        {of.has_more && "more than "}
        {of.count.toLocaleString()}
      </span>
      {(last < of.count || of.has_more) && <a href={withParams({ page: page + 1 })}>Next →</a>}
    </nav>
  );
}

const SEARCH_AFTER_MS = 150;

/** Keeps the parameter `q` in step with what is typed. */
export function SearchBox({ label, takesFocus }: { label: string; takesFocus?: boolean }) {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (takesFocus) input.current?.focus();
  }, []);
  const inAddress = param("q") ?? "";
  const [typed, setTyped] = useState<string>();
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => {
      setParams({ q: typed || null, page: null });
      setTyped((latest) => (latest === typed ? undefined : latest));
    }, SEARCH_AFTER_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <input
      ref={input}
      type="search"
      class="grow"
      dir="auto"
      maxLength={200}
      aria-label={label}
      placeholder={label}
      value={typed ?? inAddress}
      onInput={(event) => setTyped(event.currentTarget.value)}
    />
  );
}

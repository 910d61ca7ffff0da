import type { Api } from "../api/client";
import { CODE_PAGES } from "../ui/FileFields";
import { Field } from "../ui/page";
import { useLanguages } from "./useLanguages";

type Options = Api["ImportOptions"];

const TEXT_FORMATS = { ding: "Ding", table: "Table of words", items: ".lex, SEF or a test suite" };

const guess = (found: string | undefined) => (found ? `${found} (guessed)` : "Guess it");

interface Props {
  preview: Api["ImportPreview"];
  options: Options;
  onChange: (changes: Options) => void;
}

/** What was guessed about a file, as fields that overrule the guess. */
export function Answers({ preview, options, onChange }: Props) {
  const { source } = useLanguages();
  const asked = preview.problem?.about;
  const side = options.source_side ?? (asked === "source_side" ? null : preview.source_side);
  const guessed = guess(options.encoding ? "" : preview.encoding?.toUpperCase());
  const encodings = { "": guessed, "utf-8": "Unicode (UTF-8)", ...CODE_PAGES };
  return (
    <>
      <Field label="Format">
        <select
          value={options.read_as ?? ""}
          onChange={(event) =>
            onChange({
              read_as: (event.currentTarget.value || null) as Options["read_as"],
              columns: null,
              source_side: null,
            })
          }
        >
          <option value="">{guess(options.read_as ? "" : preview.format)}</option>
          {Object.entries(TEXT_FORMATS).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      </Field>
      {preview.format !== "XLSX" && (
        <Field label="Encoding">
          <select
            class={asked === "encoding" ? "asked" : undefined}
            value={options.encoding ?? ""}
            onChange={(event) => onChange({ encoding: event.currentTarget.value })}
          >
            {Object.entries(encodings).map(([value, name]) => (
              <option key={value} value={value}>
                {name}
              </option>
            ))}
          </select>
        </Field>
      )}
      {(asked === "source_side" || (side && !preview.columns?.length)) && (
        <Field label={`${source} is`}>
          <select
            class={asked === "source_side" ? "asked" : undefined}
            value={side ?? ""}
            onChange={(event) => onChange({ source_side: event.currentTarget.value as "left" | "right" })}
          >
            {!side && <option value="">Choose a side</option>}
            <option value="left">on the left</option>
            <option value="right">on the right</option>
          </select>
        </Field>
      )}
      {preview.content === "suite" && (
        <Field label="Suite (optional)">
          <input
            dir="auto"
            maxLength={64}
            placeholder="The file's name"
            defaultValue={options.suite}
            onChange={(event) => onChange({ suite: event.currentTarget.value })}
          />
        </Field>
      )}
    </>
  );
}

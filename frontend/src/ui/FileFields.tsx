import { Field } from "./page";

export const CODE_PAGES = {
  "windows-1252": "Western (Windows-1252)",
  "windows-1250": "Central European (Windows-1250)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  "mac-roman": "Western (Mac)",
};
const ENCODINGS = { "": "Unicode (UTF-8, UTF-16)", ...CODE_PAGES };

export function FileFields({ label }: { label: string }) {
  return (
    <>
      <Field label={label}>
        <input type="file" name="file" required />
      </Field>
      <Field label="Encoding">
        <select name="encoding">
          {Object.entries(ENCODINGS).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      </Field>
    </>
  );
}

export function chosenFile(form: HTMLFormElement): File {
  return new FormData(form).get("file") as File;
}

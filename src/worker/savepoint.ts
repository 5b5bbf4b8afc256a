import {
  rangedBlob,
  readSavepoint,
  stringifyJson,
  type OpenedSavepoint,
  type StateSample,
  type StoredRecord,
} from "../engine";

/** A file on the user's disk. Only its handle is sent to the worker, which reads what it needs. */
export interface NamedBlob {
  path: string;
  file: Blob;
}

export interface ReadSavepoint extends Pick<OpenedSavepoint, "name" | "side" | "inspection"> {
  stored: StateSample[];
}

/** Its structure and the first records of each state. Throws an `InputError`. */
export async function readAndSample(files: NamedBlob[]): Promise<ReadSavepoint> {
  const opened = await readSavepoint(files.map(({ path, file }) => rangedBlob(path, file)));
  const { name, side, inspection } = opened;
  const samples = await opened.sample();
  const stored = samples.map((sample) => ({
    ...sample,
    records: sample.records.map(withPlaceAsText),
  }));
  return { name, side, inspection, stored };
}

/** A `long` would lose its class on the way out of the worker, so keys and times leave as JSON text. */
export function withPlaceAsText({ text, window, ...others }: StoredRecord): StoredRecord {
  const given = Object.entries(others).filter(([, value]) => value !== undefined);
  return {
    ...Object.fromEntries(given.map(([part, value]) => [part, stringifyJson(value)])),
    window:
      typeof window === "object"
        ? { start: stringifyJson(window.start), end: stringifyJson(window.end) }
        : window,
    text,
  };
}

import { decodeFile, InputError, LIMITS } from "../../engine";
import type { Notice } from "../workspace/notices";

/** The largest input that the engine takes, in the widest encoding. */
const LARGEST_FILE = 2 * LIMITS.recordsSize;

/** A file that was dropped or picked. One from a folder has that folder in its path. */
export interface PickedFile {
  path: string;
  file: Blob;
}

export interface FileEncoding {
  fileName: string;
  encoding: string;
}

/** Thrown for a file that cannot be used, so that none of its companions is taken either. */
export class FileRefusal extends Error {
  constructor(readonly notice: Notice) {
    super(notice.id);
  }
}

export async function bytesOf({ path, file }: PickedFile): Promise<Uint8Array> {
  if (file.size > LARGEST_FILE) throw new FileRefusal({ id: "file-too-big", fileName: path });
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new FileRefusal({ id: "file-unreadable", fileName: path });
  }
}

/** A file's text, and its encoding if that is not UTF-8. */
export async function decode(
  fileName: string,
  bytes: Uint8Array,
  namedEncoding: string | undefined,
): Promise<{ text: string; encodings: FileEncoding[] }> {
  const { text, encoding } = await decodeFile(bytes, namedEncoding).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    throw new FileRefusal({ id: "refused", message: error.diagnostics[0], fileName });
  });
  if (text.includes("\0")) throw new FileRefusal({ id: "file-not-text", fileName });
  return { text, encodings: encoding === "utf-8" ? [] : [{ fileName, encoding }] };
}

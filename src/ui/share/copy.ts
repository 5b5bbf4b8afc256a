import { notifyRefusal } from "../../store/navigation/address";
import { share, type Shared } from "../../store/navigation/sharing";
import { notify, type Copied, type Notice } from "../../store/workspace/notices";

/** Call it at once in the click, even if the text is yet to be made: WebKit refuses any later. */
export function copy(source: string | Promise<string>, done: Copied): Promise<void> {
  return copyAndTell(source, () => ({ id: done }));
}

async function copyAndTell(
  source: string | Promise<string>,
  notice: () => Notice | Promise<Notice>,
): Promise<void> {
  const [text, written] = await Promise.allSettled([source, writeToClipboard(source)]);
  if (text.status === "rejected") notifyRefusal(text.reason);
  else if (written.status === "rejected") notify({ id: "copy-by-hand", text: text.value });
  else notify(await notice());
}

async function writeToClipboard(text: string | Promise<string>): Promise<void> {
  if (typeof text === "string") return navigator.clipboard.writeText(text);
  // In WebKit, Monaco starts a write on every click and key, which cancels one that waits for its
  // text. A timer puts ours after Monaco's, and still counts as part of the click.
  await new Promise((resolve) => setTimeout(resolve));
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
}

/** Copies a text that holds the link, and says so if the link has only some of the files. */
export function copyShared(
  textOf: (shared: Shared) => string | Promise<string>,
  done: (shared: Shared) => Copied,
): Promise<void> {
  const sharing = share();
  return copyAndTell(sharing.then(textOf), async () => {
    const shared = await sharing;
    return { id: done(shared), files: shared.files };
  });
}

export function copyLink(): Promise<void> {
  return copyShared(({ link }) => link, linkNotice);
}

function linkNotice({ scenario, files }: Shared): Copied {
  if (scenario.kind === "state" && scenario.old.savepoint) return "structure-link-copied";
  return files ? "part-link-copied" : "link-copied";
}

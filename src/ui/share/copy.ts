import { notifyRefusal, shareLink } from "../../store/navigation/address";
import { notify, type Copied } from "../../store/workspace/notices";

/** Call it at once in the click, even if the text is yet to be made: WebKit refuses any later. */
export async function copy(source: string | Promise<string>, done: Copied): Promise<void> {
  const [text, written] = await Promise.allSettled([source, writeToClipboard(source)]);
  if (text.status === "rejected") notifyRefusal(text.reason);
  else if (written.status === "rejected") notify({ id: "copy-by-hand", text: text.value });
  else notify({ id: done });
}

async function writeToClipboard(text: string | Promise<string>): Promise<void> {
  if (typeof text === "string") return navigator.clipboard.writeText(text);
  // In WebKit, Monaco starts a write on every click and key, which cancels one that waits for its
  // text. A timer puts ours after Monaco's, and still counts as part of the click.
  await new Promise((resolve) => setTimeout(resolve));
  return navigator.clipboard.write([new ClipboardItem({ "text/plain": text })]);
}

export function copyLink(): Promise<void> {
  return copy(shareLink(), "link-copied");
}

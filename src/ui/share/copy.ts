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
  // In WebKit, Monaco starts a write of its own on each click that reaches it, which cancels ours.
  window.event?.stopPropagation();
  const { clipboard } = navigator;
  if (typeof text === "string") await clipboard.writeText(text);
  else await clipboard.write([new ClipboardItem({ "text/plain": text })]);
}

export function copyLink(): Promise<void> {
  return copy(shareLink(), "link-copied");
}

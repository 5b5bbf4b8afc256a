import { currentLink } from "../../store/navigation/address";
import { notify, type Copied } from "../../store/workspace/notices";

export async function copy(text: string, done: Copied): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify({ id: done });
  } catch {
    notify({ id: "copy-by-hand", text });
  }
}

export async function copyLink(): Promise<void> {
  const link = await currentLink();
  if (link) await copy(link, "link-copied");
}

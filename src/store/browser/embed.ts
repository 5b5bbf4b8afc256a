/** Public for good: `?embed` before the fragment gives the compact view for another page's frame. */
const PARAMETER = "embed";

/** An embedded page neither opens the visitor's drafts nor stores anything. */
export const IS_EMBEDDED = new URLSearchParams(location.search).has(PARAMETER);

/** The same address in the embed view. */
export function embedAddress(address: string): string {
  const url = new URL(address);
  url.search += `${url.search && "&"}${PARAMETER}`;
  return url.href;
}

/** The address of the full page, even from inside the embed view. */
export function fullPageAddress(fragment = ""): string {
  const url = new URL(location.href);
  url.searchParams.delete(PARAMETER);
  url.hash = fragment;
  return url.href;
}

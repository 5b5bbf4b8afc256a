/** Tall enough for two short classes, the headline and a few fields. */
const HEIGHT = 600;
const STYLE = "width: 100%; border: 1px solid #8885; border-radius: 8px";

/** The HTML that shows an address of the embed view in another page. */
export function iframeFor(address: string, title: string): string {
  const attributes = { src: address, title, height: String(HEIGHT), loading: "lazy", style: STYLE };
  const written = Object.entries(attributes).map(([name, value]) => `${name}="${escaped(value)}"`);
  return `<iframe ${written.join(" ")}></iframe>`;
}

/** A title comes from a link, which anyone can write. */
function escaped(text: string): string {
  return text.replace(/["&<>\n]/g, (character) => `&#${character.charCodeAt(0)};`);
}

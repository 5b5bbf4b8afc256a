import { annotationOn, type Annotation, type Declaration } from "./model";
import { tokensOf } from "./nodes";

/** Lombok's annotation of this name on a class or a field. */
export function lombok(declaration: Declaration, name: string): Annotation | undefined {
  return annotationOn(declaration, "lombok", name);
}

export function flag(annotation: Annotation | undefined, key: string): boolean | undefined {
  const value = annotation?.args.get(key);
  return value && value.text === "true";
}

/** An option that holds one string or several. */
export function strings(annotation: Annotation | undefined, key: string): string[] {
  return tokensOf(annotation?.args.get(key)?.text ?? "")
    .filter((token) => token.startsWith('"'))
    .map((token) => token.slice(1, -1));
}

/** An `AccessLevel` as a modifier, or `none`. */
export function accessLevel(annotation: Annotation | undefined, key: string): string | undefined {
  const value = annotation?.args.get(key);
  return value && tokensOf(value.text).at(-1)?.toLowerCase();
}

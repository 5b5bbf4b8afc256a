import type { Annotation } from "./model";

/**
 * Lombok takes other libraries' annotations for its own on a field. These are those of its list
 * that a Flink job is likely to have; Bean Validation's `@NotNull` is not on it.
 */
const RECOGNIZED = new Set([
  "javax.annotation.Nonnull",
  "org.jetbrains.annotations.NotNull",
  "org.springframework.lang.NonNull",
  "org.checkerframework.checker.nullness.qual.NonNull",
  "org.eclipse.jdt.annotation.NonNull",
  "edu.umd.cs.findbugs.annotations.NonNull",
  "com.mongodb.lang.NonNull",
  "com.sun.istack.NotNull",
  "io.micrometer.core.lang.NonNull",
  "reactor.util.annotation.NonNull",
  // As a `.*` import leaves it.
  "Nonnull",
]);

/** The only one for which Lombok adds a check to code that people write. */
export function hasLombokNonNull(annotations: Annotation[]): boolean {
  return annotations.some(({ name }) => name === "NonNull" || name === "lombok.NonNull");
}

/** Whether Lombok requires the field in a constructor, and checks it in what it generates. */
export function hasAnyNonNull(annotations: Annotation[]): boolean {
  return hasLombokNonNull(annotations) || annotations.some(({ name }) => RECOGNIZED.has(name));
}

export const FORMAT_NAMES = ["text", "json", "markdown", "github", "junit"] as const;

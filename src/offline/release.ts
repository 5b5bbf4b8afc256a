/** What the build tells the service worker. Paths are relative to the page. */
export interface Release {
  /** Differs between any two builds that differ. */
  id: string;
  /** Every file that the page may ask for, for each language that it may be in. */
  files: Record<string, string[]>;
}

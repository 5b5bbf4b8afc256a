/** avsc's entry without streams and files, for which it ships no types. */
declare module "avsc/etc/browser/avsc-types.js" {
  import type { Type, types } from "avsc";

  const avsc: { Type: typeof Type; types: typeof types };
  export default avsc;
}

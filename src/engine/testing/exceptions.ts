/** Any code may throw these, and the recorders keep no frames that would say whose it was. */
export const ANYONES =
  /java\.lang\.((NullPointer|IllegalArgument|IllegalState|UnsupportedOperation|NumberFormat)Exception|AssertionError)/;

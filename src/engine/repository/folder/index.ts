// What a host needs to turn a folder into a side. It loads on demand, through `loadFolderReader`.

export { readFolder } from "./read-folder";
export { matcherOf } from "./select-files";

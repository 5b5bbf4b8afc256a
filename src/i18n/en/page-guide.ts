/** What leads to the side panel. The words inside it are in `lessons` and `reference`. */
export const guide = {
  titles: { lessons: "Lessons", rules: "Rules", note: "About this scenario" },
  close: "Close the panel",
  aboutRule: (id: string): string => `About the rule ${id}`,
  addNote: "Add a title and a note…",
  addNoteHint: "For teaching. Readers can predict the result first.",
};

import type { JavaMessages } from "../../engine/format/messages/java-messages";
import type { MessageTexts } from "../dictionary";
import { code } from "./words";

export const javaMessages: MessageTexts<JavaMessages> = {
  "java/unexpected": ({ found }) => `This is not complete Java, at ${code(found)}.`,
  "java/missing-token": ({ token }) => `A ${code(token)} is missing here.`,
  "java/unclosed": ({ sign }) => `This ${code(sign)} is never closed.`,
  "java/unopened": ({ sign }) => `This ${code(sign)} has nothing to close.`,
  "java/unfinished": () => "This line is not finished. A field needs a type, a name and a `;`.",
  "java/missing-name": () => "A name is missing here.",
  "java/outside-class": () => "This stands outside any class. Put it in `public class Name { … }`.",
  "java/body-not-understood": () =>
    "This code was not understood. It is inside a body, so the fields are still read.",
  "java/declared-twice": ({ name }) => `${code(name)} is declared twice.`,
  "java/cyclic-inheritance": ({ name }) => `${code(name)} extends itself.`,
  "java/not-imported": ({ assumed }) => `This is not imported, and is taken as ${code(assumed)}.`,
};

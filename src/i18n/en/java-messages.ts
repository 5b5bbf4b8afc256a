import type { JavaMessages } from "../../engine/core/messages/java-messages";
import type { MessageTexts } from "../dictionary";

export const javaMessages: MessageTexts<JavaMessages> = {};

import type { StateMessages } from "../../engine/core/messages/state-messages";
import type { MessageTexts } from "../dictionary";

export const stateMessages: MessageTexts<StateMessages> = {};

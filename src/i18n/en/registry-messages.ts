import type { RegistryMessages } from "../../engine/core/messages/registry-messages";
import type { MessageTexts } from "../dictionary";

export const registryMessages: MessageTexts<RegistryMessages> = {};

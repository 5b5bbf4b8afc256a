import type { AvroMessages } from "../../engine/core/messages/avro-messages";
import type { MessageTexts } from "../dictionary";

export const avroMessages: MessageTexts<AvroMessages> = {};

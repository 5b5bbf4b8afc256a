import type { AvroMessages } from "./messages/avro-messages";
import type { FixMessages } from "./messages/fix-messages";
import type { InputMessages } from "./messages/input-messages";
import type { JavaMessages } from "./messages/java-messages";
import type { MigrationMessages } from "./messages/migration-messages";
import type { RegistryMessages } from "./messages/registry-messages";
import type { RepositoryMessages } from "./messages/repository-messages";
import type { RewriteMessages } from "./messages/rewrite-messages";
import type { SavepointMessages } from "./messages/savepoint-messages";
import type { SqlMessages } from "./messages/sql-messages";
import type { StateMessages } from "./messages/state-messages";
import type { StatementMessages } from "./messages/statement-messages";

/** Every sentence that the engine can ask for outside a finding, with its parameters. */
export interface Messages
  extends
    InputMessages,
    FixMessages,
    JavaMessages,
    AvroMessages,
    StateMessages,
    MigrationMessages,
    RegistryMessages,
    RepositoryMessages,
    RewriteMessages,
    SavepointMessages,
    SqlMessages,
    StatementMessages {}

export type MessageId = keyof Messages;

/** A sentence, before a dictionary puts it into a language. */
export interface Message<Id extends MessageId = MessageId> {
  id: Id;
  params: Messages[Id];
}

export function message<Id extends MessageId>(id: Id, params: Messages[Id]): Message<Id> {
  return { id, params };
}

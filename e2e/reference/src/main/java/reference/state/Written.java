package reference.state;

import java.util.List;
import java.util.Set;

/**
 * What the write phase hands to the restore phase.
 *
 * @param bytes each record in hex; null where it has no single byte form
 */
record Written(String savepoint, Layout layout, Set<RuntimeClass> runtimeClasses, List<String> bytes) {}

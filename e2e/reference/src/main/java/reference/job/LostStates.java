package reference.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import reference.common.Json;

/** The states of a savepoint that a job restores and then never asks for. */
final class LostStates {
    private LostStates() {}

    static ArrayNode between(ArrayNode oldOperators, ArrayNode newOperators) {
        Map<String, Set<String>> wanted = wantedByOldId(oldOperators, newOperators);
        ArrayNode lost = Json.NODES.arrayNode();
        for (JsonNode operator : oldOperators) {
            String id = operator.get("id").asText();
            for (JsonNode state : operator.get("states")) {
                // A timer service is listed even if no timer was ever set, so its absence proves no loss.
                if (state.get("kind").asText().equals("timers")) continue;
                if (wanted.getOrDefault(id, Set.of()).contains(identity(state))) continue;
                lost.addObject().put("operator", id).set("name", state.get("name"));
            }
        }
        return lost;
    }

    /** As in StateAssignmentOperation, a uid hash counts only if the savepoint has an operator of that id. */
    private static Map<String, Set<String>> wantedByOldId(ArrayNode oldOperators, ArrayNode newOperators) {
        Set<String> oldIds = new HashSet<>();
        oldOperators.forEach(operator -> oldIds.add(operator.get("id").asText()));
        Map<String, Set<String>> wanted = new HashMap<>();
        for (JsonNode operator : newOperators) {
            String hash = operator.path("uidHash").asText().toLowerCase(Locale.ROOT);
            String id = oldIds.contains(hash) ? hash : operator.get("id").asText();
            Set<String> states = wanted.computeIfAbsent(id, unused -> new HashSet<>());
            operator.get("states").forEach(state -> states.add(identity(state)));
        }
        return wanted;
    }

    /** Keyed, operator and broadcast states each have names of their own. */
    private static String identity(JsonNode state) {
        String store = switch (state.get("kind").asText()) {
            case "operator-list", "union-list" -> "operator";
            case "broadcast" -> "broadcast";
            default -> "keyed";
        };
        return store + " " + state.get("name").asText();
    }
}

package reference.common;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** The recorded half of a case: what a report must say, and what else was seen. */
public record Result(ObjectNode expect, ObjectNode observed) {
    public Result() {
        this(Json.NODES.objectNode(), Json.NODES.objectNode());
    }
}

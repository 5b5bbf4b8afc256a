package migration;

import java.io.Serializable;

/** An enum constant or an Avro symbol of the old job, without its class. */
final class OldSymbol implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The full name of the enum. */
    final String type;

    final String name;

    OldSymbol(String type, String name) {
        this.type = type;
        this.name = name;
    }

    @Override
    public String toString() {
        return name;
    }
}

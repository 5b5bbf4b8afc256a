package reference.state;

/** An "@class" in a record: its field path and the class it names. */
record RuntimeClass(String path, String name) {}

package migration;

/** Finds a class that this package cannot name, because it is not public. */
final class HiddenClass {
    private HiddenClass() {}

    static Class<?> named(String binaryName) {
        try {
            return Class.forName(binaryName);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(binaryName + " is not in this jar", e);
        }
    }
}

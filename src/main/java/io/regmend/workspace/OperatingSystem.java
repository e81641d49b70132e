package io.regmend.workspace;

/** The systems whose habits Regmend follows. Any other counts as Linux. */
public enum OperatingSystem {
    LINUX,
    WINDOWS,
    MACOS;

    public static OperatingSystem current() {
        return named(System.getProperty("os.name", ""));
    }

    /** The system for a value of Java's property {@code os.name}. */
    public static OperatingSystem named(String name) {
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MACOS : LINUX;
    }
}

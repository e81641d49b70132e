package io.regmend.workspace;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Where the system keeps a user's files for a program.
 *
 * @param settings for what the user has chosen
 * @param state for what the program notes: unsaved work, recent files, progress
 */
public record Folders(Path settings, Path state) {
    public static Folders usual() {
        return of(System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", "")), System.getenv());
    }

    public static Folders of(String system, Path home, Map<String, String> environment) {
        BiFunction<String, String, Path> folder = (variable, usual) -> {
            Path chosen = Path.of(environment.getOrDefault(variable, ""));
            return (chosen.isAbsolute() ? chosen : home.resolve(usual)).resolve("regmend");
        };
        if (OperatingSystem.named(system) == OperatingSystem.WINDOWS) {
            return new Folders(
                    folder.apply("APPDATA", "AppData/Roaming"), folder.apply("LOCALAPPDATA", "AppData/Local"));
        }
        boolean mac = OperatingSystem.named(system) == OperatingSystem.MACOS;
        return new Folders(
                folder.apply("XDG_CONFIG_HOME", mac ? "Library/Application Support" : ".config"),
                folder.apply("XDG_STATE_HOME", mac ? "Library/Application Support" : ".local/state"));
    }
}

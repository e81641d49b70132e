package io.regmend;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.workspace.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The installers of Windows and macOS can be built only there, so these tests read their options. */
class PackagingTest {
    @Test
    void windowsInstallsAwayFromWhatTheUserKeeps() throws IOException {
        Path home = Path.of("home").toAbsolutePath();
        Folders kept = Folders.of("Windows 11", home, Map.of());
        // Without the option, jpackage takes the program's name. Windows does not tell letter cases apart.
        String folder = options("windows/installer.txt").getOrDefault("--install-dir", "Regmend");
        Path installed =
                home.resolve("AppData/Local").resolve(folder.replace('\\', '/').toLowerCase(Locale.ROOT));
        for (Path own : List.of(kept.state(), kept.settings())) {
            assertThat(own.startsWith(installed) || installed.startsWith(own))
                    .as("%s and %s overlap", own, installed)
                    .isFalse();
        }
    }

    @Test
    void macOsGetsTheFileTypeAndItsEventWithTheImage() throws IOException {
        Map<String, String> image = options("macos/image.txt");
        assertThat(Files.readAllLines(Path.of(image.get("--file-associations"))))
                .contains("extension=regmend");
        assertThat(image.get("--java-options")).contains(com.sun.glass.ui.Application.class.getPackageName());
    }

    @ParameterizedTest
    @ValueSource(strings = {"regmend.cmd", "jlink-config/windows/regmend.cmd", "jlink-config/windows/run-java.cmd"})
    void noLauncherOfWindowsHandsItsArgumentsToJava(String launcher) throws IOException {
        assertThat(Files.readAllLines(Path.of(launcher)))
                .anyMatch(line -> line.contains("REGMEND_ARGUMENTS"))
                .noneMatch(line -> line.contains("%*") && !line.endsWith("set REGMEND_ARGUMENTS=%*"));
    }

    private static Map<String, String> options(String file) throws IOException {
        return Files.readAllLines(Path.of("jlink-config", file)).stream()
                .filter(line -> line.startsWith("--"))
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toMap(words -> words[0], words -> words[words.length - 1]));
    }
}

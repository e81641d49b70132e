package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.ui.model.Appearance;
import io.regmend.workspace.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AppearanceFileTest {
    @TempDir
    Path folder;

    @Test
    void aFileFromBeforeTheAutomatonPaneKeepsItsSettingsAndGainsThePane() throws IOException {
        Path sample = Path.of("src/test/resources/window-1.json");
        Appearance read = new AppearanceFile(sample).read();
        assertThat(read.dark.get()).isTrue();
        assertThat(read.examplesWidth.get()).isEqualTo(300);
        assertThat(read.automaton.get()).isTrue();
        read.automatonHeight.set(333);

        AppearanceFile file =
                new AppearanceFile(Folders.of("Linux", Path.of("home"), Map.of("XDG_CONFIG_HOME", folder.toString()))
                        .settings()
                        .resolve("window.json"));
        file.write(read);
        assertThat(Files.readString(file.path()).split(",?\\R"))
                .contains(Files.readString(sample).split(",?\\R"));
        assertThat(file.read().automatonHeight.get()).isEqualTo(333);
        assertThat(folder.resolve("regmend").toFile().list()).containsExactly("window.json");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "{\"version\":1,", "[]", "{\"version\":1,\"width\":-5}", "{\"version\":2,\"width\":999}"})
    void aDamagedOrNewerFileGivesTheStandardLayout(String content) throws IOException {
        Path path = Files.writeString(folder.resolve("window.json"), content);
        assertThat(new AppearanceFile(path).read().width.get()).isEqualTo(1400);
    }

    @Test
    void aNewerFileIsNotOverwritten() throws IOException {
        Path path = Files.writeString(folder.resolve("window.json"), "{\"version\":2}");
        new AppearanceFile(path).write(new Appearance());
        assertThat(path).hasContent("{\"version\":2}");
    }
}

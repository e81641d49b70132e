package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.workspace.OperatingSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MacKeysTest extends OnEachSystem {
    @Override
    OperatingSystem system() {
        return OperatingSystem.MACOS;
    }

    @Test
    void optionTypesWithEveryKey() {
        assertThat(takenWith("Alt+", "Alt+Shift+")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Alt+Left",
                "Alt+Right",
                "Alt+Up",
                "Alt+Down",
                "Meta+Left",
                "Meta+H",
                "Meta+M",
                "Meta+Q",
                "F11",
                "Ctrl+E"
            })
    void theSystemKeepsItsOwnKeys(String keys) {
        assertThat(seen(() -> reachTheEditor(keys, ""))).isTrue();
    }

    @Test
    void commandAndOneAppliesTheFirstFix() {
        assertThat(keysOnTheFirstCard()).isEqualTo("⌘1");
        assertThat(seen(() -> reachTheEditor("Meta+1", "1"))).isFalse();
        assertThat(model.editor().document().pattern()).endsWith("jpe?g)");
    }

    @Test
    void aKeyThatTheSystemMenuBarGetsTooActsOnce() {
        assertThat(lookup(".menu-bar").<MenuBar>query().isUseSystemMenuBar()).isTrue();
        CheckMenuItem numbers = (CheckMenuItem) items().filter(item -> "menu.view.numbers".equals(item.getId()))
                .findFirst()
                .orElseThrow();
        Runnable systemMenuBar = () -> {
            numbers.setSelected(!numbers.isSelected());
            numbers.fire();
        };
        interact(() -> {
            reachTheEditor("Meta+Shift+L", "");
            systemMenuBar.run();
        });
        assertThat(List.of(model.appearance().labelNumbers.get(), numbers.isSelected()))
                .containsOnly(false);
        interact(systemMenuBar);
        assertThat(List.of(model.appearance().labelNumbers.get(), numbers.isSelected()))
                .containsOnly(true);
    }

    @Test
    void theFinderOpensDocumentsAndNothingElse(@TempDir Path folder) throws IOException {
        Path document = Files.writeString(folder.resolve("a.regmend"), "");
        String[] files = {
            "io.regmend.Main",
            Files.writeString(folder.resolve("pattern.txt"), "").toString(),
            document.toString()
        };
        List<Path> opened = new ArrayList<>();
        interact(() -> {
            var application = com.sun.glass.ui.Application.GetApplication();
            OpenFileEvents.listen(opened::add);
            application.getEventHandler().handleOpenFilesAction(application, 0, files);
        });
        assertThat(opened).containsExactly(document);
    }
}

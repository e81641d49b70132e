package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.workspace.OperatingSystem;
import org.junit.jupiter.api.Test;

class WindowsKeysTest extends OnEachSystem {
    @Override
    OperatingSystem system() {
        return OperatingSystem.WINDOWS;
    }

    @Test
    void altGrTypesWithEveryKey() {
        assertThat(takenWith("Ctrl+Alt+", "Ctrl+Alt+Shift+")).isEmpty();
    }

    @Test
    void altWithTheNumberPadTypesASymbolByItsCode() {
        assertThat(seen(() -> reachTheEditor("Alt+Numpad 1", "|"))).isTrue();
    }

    @Test
    void altAndOneAppliesTheFirstFix() {
        assertThat(keysOnTheFirstCard()).isEqualTo("Alt+1");
        assertThat(seen(() -> reachTheEditor("Alt+1", "1"))).isFalse();
        assertThat(model.editor().document().pattern()).endsWith("jpe?g)");
    }
}

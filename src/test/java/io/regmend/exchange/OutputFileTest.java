package io.regmend.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsReplacedAndNoDraftIsLeft() throws IOException {
        Path file = Files.writeString(folder.resolve("a.svg"), "a longer, older text");

        OutputFile.write(file, "ε");

        assertThat(Files.readString(file)).isEqualTo("ε");
        assertThat(folder.toFile().list()).containsExactly("a.svg");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkAndThePermissionsAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("a.svg"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.svg"), file);

        OutputFile.write(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aFailureNamesItsCauseAndLeavesNothing() {
        assertThatThrownBy(() -> OutputFile.write(folder.resolve("none/a.svg"), ""))
                .hasMessageEndingWith("a.svg\" cannot be written, because its folder does not exist.");
        assertThatThrownBy(() -> OutputFile.write(folder, "")).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> OutputFile.write(folder.resolve("a".repeat(300)), ""))
                .hasMessageContaining("cannot be written");
        assertThatThrownBy(() -> OutputFile.named("")).hasMessage("\"\" is not a name for a file.");
        assertThat(folder).isEmptyDirectory();
    }
}

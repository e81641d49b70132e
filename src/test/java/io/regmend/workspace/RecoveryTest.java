package io.regmend.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.exchange.JsonFile;
import io.regmend.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryTest {
    @TempDir
    Path folder;

    /** A window with unsaved work, in a process of its own. */
    public static final class Victim {
        private Victim() {}

        public static void main(String[] arguments) throws IOException {
            Path state = Path.of(arguments[0]);
            Recovery recovery = Recovery.in(new Folders(state, state));
            recovery.keep(new Work(Document.WORKED_EXAMPLE.withPattern(arguments[1]), Optional.empty(), false));
            System.out.println("kept");
            System.in.read();
            recovery.close();
        }
    }

    @Test
    void theWorkOfAKilledWindowComesBackAndThatOfALiveOneDoesNot() throws IOException, InterruptedException {
        Process first = window("first");
        Process second = window("second");
        try {
            assertThat(orphans()).isEmpty();

            first.destroyForcibly().waitFor();
            List<Recovery.Orphan> found = Recovery.orphans(new Folders(folder, folder));
            assertThat(found)
                    .extracting(Recovery.Orphan::work)
                    .containsExactly(new Work(Document.WORKED_EXAMPLE.withPattern("first"), Optional.empty(), false));
            found.get(0).recovery().close();

            second.destroyForcibly().waitFor();
            assertThat(orphans()).containsExactly("second");
        } finally {
            first.destroyForcibly();
            second.destroyForcibly();
        }
    }

    @Test
    void aVersion1CopyComesBackAndADamagedOneStopsNothing() throws IOException {
        Path unsaved = Files.createDirectories(folder.resolve("unsaved"));
        Files.copy(Samples.file("recovery-1.json"), unsaved.resolve("b.json"));
        Path damaged = Files.writeString(unsaved.resolve("a.json"), "{\"format\": \"regmend-rec");

        assertThat(orphans()).containsExactly("colou?r");
        assertThat(damaged).exists();
    }

    @Test
    void notesOfVersion1AreReadDamagedOnesReplacedAndLaterOnesLeftAlone() throws IOException {
        JsonFile format = new JsonFile("regmend-recent", 1);
        String later = "{\"format\": \"regmend-recent\", \"version\": 2}";
        StoredList damaged = new StoredList(Files.writeString(folder.resolve("damaged"), "\0\0"), format);
        StoredList newer = new StoredList(Files.writeString(folder.resolve("newer"), later), format);

        damaged.change(old -> List.of("a"));
        newer.change(old -> List.of("a"));

        assertThat(new StoredList(Samples.file("recent-1.json"), format).read()).containsExactly("dates.regmend");
        assertThat(damaged.read()).containsExactly("a");
        assertThat(newer.file()).hasContent(later);
    }

    private List<String> orphans() {
        return Recovery.orphans(new Folders(folder, folder)).stream()
                .map(orphan -> orphan.work().document().pattern())
                .toList();
    }

    private Process window(String pattern) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        folder.toString(),
                        pattern)
                .start();
        assertThat(process.inputReader().readLine()).isEqualTo("kept");
        return process;
    }

    @Test
    void aVersion2CopyComesBackWithItsText() throws IOException {
        assertThat(recovered("recovery-2.json"))
                .extracting(Document::text, Document::replacement)
                .containsExactly("a colour", "hue");
    }

    @Test
    void theSampleOfVersion3BringsItsMarksBack() throws IOException {
        assertThat(recovered("recovery-3.json"))
                .isEqualTo(DocumentFile.open(Samples.file("document-3.regmend")).document());
    }

    private Document recovered(String sample) throws IOException {
        Files.copy(
                Samples.file(sample),
                Files.createDirectories(folder.resolve("unsaved")).resolve("a.json"));
        Recovery.Orphan orphan = Recovery.orphans(new Folders(folder, folder)).get(0);
        orphan.recovery().close();
        return orphan.work().document();
    }
}

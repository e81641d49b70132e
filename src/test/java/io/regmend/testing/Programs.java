package io.regmend.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs a small program in a real compiler or interpreter. The test is skipped if that is not installed. */
public final class Programs {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Programs() {}

    /** Saves the code under a name, gives that file to the command, and returns all that it prints. */
    public static String run(Path folder, String name, String code, String... command)
            throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve(name), code);
        Process process;
        try {
            process = new ProcessBuilder(Stream.concat(Stream.of(command), Stream.of(file.toString()))
                            .toList())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            assumeTrue(false, command[0] + " is not installed");
            throw absent;
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return output;
    }
}

package io.regmend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program that warms up the installed image is compiled only when that is built, and so could go stale unseen. */
class RehearsalTest {
    @Test
    void compilesAgainstTheProduct(@TempDir Path folder) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        errors,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        folder.toString(),
                        "src/dist/java/Rehearsal.java");

        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    }
}

package io.regmend.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindCommandTest {
    private static final String PATTERN = "(?<key>\\w+)=(\\d+)?";

    private String file;

    @BeforeEach
    void save(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("app.log"), "start\r\n😀 port=80 user=\r\n", StandardCharsets.UTF_16)
                .toString();
    }

    @Test
    void eachMatchComesAfterItsLineAndColumn() {
        assertThat(Run.of("find", PATTERN, file).out().lines()).containsExactly("2:3:port=80", "2:11:user=");
    }

    @Test
    void theTablesHaveAColumnForEachGroup() {
        assertThat(Run.of("find", PATTERN, file, "--csv").out())
                .isEqualTo("line,column,match,key,2\r\n2,3,port=80,port,80\r\n2,11,user=,user,\r\n");
        assertThat(Run.of("find", PATTERN, file, "--json").out())
                .contains("{\"line\":2,\"column\":11,\"match\":\"user=\",\"groups\":{\"key\":\"user\",\"2\":null}}]");
    }

    @Test
    void replacingKeepsAllElseAsItWas() {
        assertThat(Run.of("find", PATTERN, file, "--replace", "$2<${key}").out())
                .isEqualTo("start\r\n😀 80<port <user\r\n");
    }

    @Test
    void theExitCodesAreThoseOfGrep() {
        Run wrong = Run.of("find", PATTERN, file, "--replace", "x$3");

        assertThat(Run.of("find", "port", file).exit()).isZero();
        assertThat(Run.of("find", "^port", file).exit()).isEqualTo(1);
        assertThat(wrong.exit()).isEqualTo(2);
        assertThat(wrong.err()).contains("At symbol 2 of the replacement: $3 names no group.");
        assertThat(Run.of("find", "port", file, "--csv", "--json").err()).contains("only one of");
    }
}

package io.regmend.repair.edit.wider;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Problem;
import io.regmend.repair.search.Strategy;
import io.regmend.testing.Dialects;
import java.util.List;
import org.junit.jupiter.api.Test;

class MakeOptionalTest {
    @Test
    void aFieldIsNotLeftToTheWildcardBesideIt() {
        List<String> lines = List.of(
                "get /a dur=12ms ip=1.2", "put /b dur=7ms ip=3.4", "get /c dur=5.5ms ip=1.9", "get /d dur=3ms ip=::1");
        Problem problem =
                new Problem("(.*)dur=(\\d+)ms ip=([\\d.]+)", Dialects.JAVA, Mode.WHOLE_TEXT, lines, List.of());

        String fix =
                Strategy.BEST.find(problem, 1, Budget.unlimited()).list().get(0).pattern();
        assertThat(lines.get(2).replaceAll(fix, "$2")).isEqualTo("5.5");
    }
}

package io.regmend.claim;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.match.MatchesInText;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.testing.Dialects;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 0 | xy | ab
            2 | 2 | xy | ab
            4 | 4 | xy | ab
            3 | 3 | xy | axyb
            1 | 3 | '' | b
            3 | 5 | z  | a
            2 | 4 | cd | cd
            1 | 5 | z  |
            2 | 4 | '' |
            """)
    void aMarkMovesWithAnEdit(int start, int end, String typed, String marked) {
        TextEdit edit = new TextEdit(new Span(start, end), typed);

        assertThat(Claim.match(new Span(2, 4))
                        .after(edit)
                        .map(claim -> claim.span().of(edit.applyTo("--ab--"))))
                .isEqualTo(Optional.ofNullable(marked));
    }

    @Test
    void marksContradictOnlyWhereNoPatternCouldMeetBoth() {
        Span all = new Span(0, 6);
        Span part = new Span(2, 4);

        assertThat(Claim.match(all).contradicts(Claim.match(part))).isTrue();
        assertThat(Claim.match(all).contradicts(Claim.noMatch(part))).isTrue();
        assertThat(Claim.match(part).contradicts(Claim.group(1, all))).isTrue();
        assertThat(Claim.group(1, part).contradicts(Claim.group(2, new Span(3, 6))))
                .isTrue();
        assertThat(Claim.match(all).contradicts(Claim.group(1, part))).isFalse();
        assertThat(Claim.group(1, all).contradicts(Claim.group(2, part))).isFalse();
        assertThat(Claim.match(part).contradicts(Claim.noMatch(new Span(4, 6)))).isFalse();
    }

    @Test
    void whatJavaFindsIsMetAndIsNotRuledOut() {
        Random random = Seeded.random();
        for (int i = 0; i < Seeded.cases(200); i++) {
            String pattern = List.of("(a+?)b*", "(?<=(a))b", "(a|ab)(?=(.))", "(?:(a)|b)+")
                    .get(i % 4);
            String text = Texts.random(random, 12, "ab-");
            List<Claim> claims = new ArrayList<>();
            List<Claim> denials = new ArrayList<>();
            java.util.regex.Pattern.compile(pattern).matcher(text).results().forEach(match -> {
                claims.add(Claim.match(new Span(match.start(), match.end())));
                denials.add(Claim.noMatch(new Span(match.start(), match.end())));
                IntStream.rangeClosed(1, match.groupCount())
                        .filter(group -> match.start(group) >= 0)
                        .forEach(group ->
                                claims.add(Claim.group(group, new Span(match.start(group), match.end(group)))));
            });
            ClaimedText claimed = new ClaimedText(text, Mode.SEARCH, claims, Set.of());
            MatchesInText found =
                    claimed.search(new Setting(Dialects.JAVA, Mode.SEARCH).matcher(pattern, Budget.unlimited()));

            assertThat(claimed.unmetBy(found)).as("%s on %s", pattern, text).isEmpty();
            assertThat(new ClaimedText(text, Mode.SEARCH, denials, Set.of()).unmetBy(found))
                    .isEqualTo(denials);
        }
    }
}

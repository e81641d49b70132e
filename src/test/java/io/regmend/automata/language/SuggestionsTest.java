package io.regmend.automata.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import io.regmend.testing.Dialects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionsTest {
    @ParameterizedTest
    @ValueSource(strings = {"[a-z]+(-\\d+)?\\.(png|jpg)", "(?=.*\\d)(?=.*[A-Z]).{8,}", "(\\w+)-\\1", "^\\d{3}$"})
    void offersMatchesAndNearMissesThatJavaAgreesWith(String pattern) {
        Suggestions suggestions = suggest(pattern, Set.of());

        assertThat(suggestions.matching()).hasSize(4).doesNotHaveDuplicates().allMatch(text -> text.matches(pattern));
        assertThat(suggestions.nearMisses())
                .hasSize(4)
                .doesNotHaveDuplicates()
                .noneMatch(text -> text.matches(pattern));
    }

    @Test
    void coversEveryAlternativeAndLeavesOutWhatIsKnown() {
        assertThat(suggest("(png|jpg|gif|svg|tif)", Set.of("gif")).matching())
                .containsExactlyInAnyOrder("png", "jpg", "svg", "tif");
    }

    @Test
    void staysWithinTheAlphabet() {
        Suggestions suggestions = Suggestions.of(
                Expression.parse("aΣ*b", Dialects.TEXTBOOK), Mode.WHOLE_TEXT, Set.of(), 4, 1, Budget.unlimited());

        assertThat(Stream.concat(suggestions.matching().stream(), suggestions.nearMisses().stream()))
                .hasSize(8)
                .allMatch(text -> text.matches("[ab]*"));
    }

    private static Suggestions suggest(String pattern, Set<String> known) {
        return Suggestions.of(
                Expression.parse(pattern, Dialects.JAVA), Mode.WHOLE_TEXT, known, 4, 1, Budget.unlimited());
    }
}

package io.regmend.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BudgetTest {
    private final Budget whole = Budget.unlimited();

    @Test
    void aPartEndsWithTheWhole() {
        Budget part = whole.within(Duration.ofDays(1)).limitedTo(Limit.MATCH_WORK);
        whole.cancel();
        assertThat(part.isCancelled()).isTrue();
        assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> part.spend(1));
    }

    @Test
    void theWholeOutlivesAPart() {
        whole.within(Duration.ofDays(1)).cancel();
        assertThat(whole.isCancelled()).isFalse();
    }

    @Test
    void workPastTheLimitAndTheAllowanceIsRefused() {
        Budget part = whole.limitedTo(Limit.BACKREFERENCE_WORK);
        part.grant(5);
        part.spend(Limit.BACKREFERENCE_WORK.value() + 5L);
        part.spend(1);
        assertThatExceptionOfType(LimitException.class).isThrownBy(part::check).withMessageContaining("20,000,000");
    }

    @Test
    void timeThatHasRunOutIsRefused() {
        Budget part = whole.within(Duration.ofMillis(-1)).limitedTo(Limit.MATCH_WORK);
        assertThat(part.isOutOfTime()).isTrue();
        assertThat(whole.within(Duration.ofDays(1)).isOutOfTime()).isFalse();
        assertThatExceptionOfType(LimitException.class).isThrownBy(part::check).withMessageContaining("time limit");
    }

    @ParameterizedTest
    @EnumSource(Limit.class)
    void aLimitAllowsItsValueAndNamesItWhenPassed(Limit limit) {
        limit.check(limit.value());
        assertThatExceptionOfType(LimitException.class)
                .isThrownBy(() -> limit.check(limit.value() + 1L))
                .satisfies(refusal ->
                        assertThat(refusal.getMessage().replace(",", "")).contains(String.valueOf(limit.value())));
    }

    @Test
    void aLengthIsCountedInCodePoints() {
        Limit.PATTERN_LENGTH.checkLength("😀".repeat(100_000));
        assertThatExceptionOfType(LimitException.class)
                .isThrownBy(() -> Limit.PATTERN_LENGTH.checkLength("😀".repeat(100_001)));
    }

    @Test
    void aBudgetRunsShortOnlyIfItOrItsParentHasATime() {
        Budget spent = Budget.unlimited().within(Duration.ZERO);

        assertThat(spent.within(Duration.ofDays(1)).isRunningShort()).isTrue();
        assertThat(spent.untimed().isRunningShort()).isFalse();
        assertThat(Budget.unlimited().within(Duration.ofDays(1)).isRunningShort())
                .isFalse();
    }
}

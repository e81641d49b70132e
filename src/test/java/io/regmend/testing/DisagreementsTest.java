package io.regmend.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class DisagreementsTest {
    @Test
    void anAgreementOnFewOfTheCasesIsNone() {
        Disagreements disagreements = new Disagreements();
        disagreements.compare(1, 1, () -> "the one case that was used");
        List.of(true, false, false).forEach(disagreements::uses);

        assertThatThrownBy(disagreements::assertNone).hasMessageContaining("skipped cases, of 3");
    }
}

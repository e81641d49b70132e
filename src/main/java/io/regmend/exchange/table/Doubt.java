package io.regmend.exchange.table;

import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;

/**
 * Why a table cannot be used as it is.
 *
 * @param role what the user has to pick; empty if the file itself has to be corrected
 * @param options the parts to pick from
 */
public record Doubt(Sentence reason, Optional<PartUse> role, List<TablePart> options) {
    public static Doubt fault(Sentence reason) {
        return new Doubt(reason, Optional.empty(), List.of());
    }
}

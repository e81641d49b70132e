package io.regmend.repair.edit;

import io.regmend.repair.Setting;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.literal.HostLanguage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A pattern, and how it fails.
 *
 * @param parts empty if the pattern cannot be parsed; {@code error} then says why, unless it is past a limit
 * @param missed the texts that should match and do not
 * @param leaked the texts that match and should not
 * @param asTyped whether no edit has been made yet
 */
public record Symptoms(
        String pattern,
        Setting setting,
        Optional<Parts> parts,
        Optional<PatternException> error,
        List<String> missed,
        List<String> leaked,
        boolean asTyped) {

    /** Whether the flavor is one that programs use, with classes, counts and escapes. */
    public boolean isFromAProgram() {
        return HostLanguage.of(setting.dialect().flavor()).isPresent();
    }

    public Stream<Stretch> singles() {
        return parts.stream().flatMap(Parts::singles);
    }

    public boolean someMissedHas(String part) {
        return missed.stream().anyMatch(text -> text.contains(part));
    }
}

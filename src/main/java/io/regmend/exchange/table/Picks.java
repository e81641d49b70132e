package io.regmend.exchange.table;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What the user has said about a file. Everything else is detected.
 *
 * @param parts for each role: a number from 1, a sheet's name, a column's heading, or {@link #NOTHING}
 */
public record Picks(Optional<Charset> encoding, Optional<Separator> separator, Map<PartUse, String> parts) {
    public static final Picks NONE = new Picks(Optional.empty(), Optional.empty(), Map.of());

    /** Says that there is no header, or no such column. */
    public static final String NOTHING = "none";

    public Picks {
        parts = Map.copyOf(parts);
    }

    public Picks with(PartUse role, String part) {
        Map<PartUse, String> more = new HashMap<>(parts);
        more.put(role, part);
        return new Picks(encoding, separator, more);
    }

    public Optional<String> of(PartUse role) {
        return Optional.ofNullable(parts.get(role));
    }

    public OptionalInt number(PartUse role) {
        String given = of(role).orElse("").strip();
        return given.matches("[0-9]{1,7}") ? OptionalInt.of(Integer.parseInt(given)) : OptionalInt.empty();
    }

    public boolean isNothing(PartUse role) {
        return of(role).filter(given -> given.strip().equalsIgnoreCase(NOTHING)).isPresent()
                || number(role).equals(OptionalInt.of(0));
    }

    /** Whether a cell is the heading by which some column was picked. */
    public boolean names(String cell) {
        return parts.keySet().stream().anyMatch(role -> role != PartUse.SHEET && names(role, cell));
    }

    public boolean names(PartUse role, String cell) {
        return number(role).isEmpty()
                && !isNothing(role)
                && of(role).filter(given -> Headings.areAlike(given, cell)).isPresent();
    }
}

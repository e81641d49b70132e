package io.regmend.repair.edit;

import io.regmend.repair.Features;
import io.regmend.repair.locate.Parts;
import java.util.List;

/** Patterns that together take some pieces of text, and what is telling about the way that they do it. */
public record Shape(List<String> alternatives, Features features) {
    public String pattern(Parts parts) {
        return String.join(parts.notation().or(), alternatives);
    }

    /** With brackets round a choice. */
    public String inARow(Parts parts) {
        return alternatives.size() == 1 ? alternatives.get(0) : parts.notation().group(pattern(parts));
    }
}

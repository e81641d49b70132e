package io.regmend.repair.edit;

import io.regmend.repair.Features;
import io.regmend.repair.locate.Parts;
import java.util.List;

/** One way to match some pieces of text: a list of alternatives, and the features that rank it. */
public record Shape(List<String> alternatives, Features features) {
    public String pattern(Parts parts) {
        return String.join(parts.notation().or(), alternatives);
    }

    /** The pattern for use inside a sequence. A choice gets brackets. */
    public String inARow(Parts parts) {
        return alternatives.size() == 1 ? alternatives.get(0) : parts.notation().group(pattern(parts));
    }
}

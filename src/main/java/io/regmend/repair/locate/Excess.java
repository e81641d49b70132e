package io.regmend.repair.locate;

import io.regmend.syntax.Node;
import java.util.List;
import java.util.stream.Stream;

/**
 * The evidence that a pattern matches too much.
 *
 * @param good what each part takes in the texts that should match
 * @param bad what each part takes in the texts that match, but should not
 */
public record Excess(Parts parts, Usage good, Usage bad) {
    /** The pieces that a stretch takes only in bad texts. */
    public List<String> unwanted(Stretch stretch) {
        List<String> wanted = good.texts(stretch);
        return bad.texts(stretch).stream()
                .filter(text -> !wanted.contains(text))
                .toList();
    }

    /** The whole pattern without its anchors. If the pattern is a bare choice, also each of its alternatives. */
    public Stream<Stretch> branches() {
        Stream<Stretch> alternatives = parts.all(parts.rows().get(0)).only(Node.Choice.class).stream()
                .flatMap(choice -> choice.children().stream())
                .map(alternative -> parts.inside(alternative).withoutGuards());
        return Stream.concat(Stream.of(parts.core()), alternatives)
                .filter(branch -> !branch.isEmpty() && isSuspect(branch));
    }

    /** The nodes that a bad text goes through. Routes skip lookarounds, so every node inside one is a suspect too. */
    public Stream<Stretch> suspects() {
        return parts.singles().filter(this::isSuspect);
    }

    public boolean isSuspect(Stretch stretch) {
        return !bad.at(stretch).isEmpty() || stretch.lookaround().isPresent();
    }
}

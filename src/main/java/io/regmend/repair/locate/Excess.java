package io.regmend.repair.locate;

import io.regmend.syntax.Node;
import java.util.List;
import java.util.stream.Stream;

/**
 * A pattern that takes too much.
 *
 * @param good what the texts that should match do
 * @param bad what those do that should not match, but do
 */
public record Excess(Parts parts, Usage good, Usage bad) {
    /** The pieces that a stretch takes only in bad texts. */
    public List<String> unwanted(Stretch stretch) {
        List<String> wanted = good.texts(stretch);
        return bad.texts(stretch).stream()
                .filter(text -> !wanted.contains(text))
                .toList();
    }

    /** The whole pattern without its anchors, or if it is a bare choice, each of its alternatives too. */
    public Stream<Stretch> branches() {
        Stream<Stretch> alternatives = parts.all(parts.rows().get(0)).only(Node.Choice.class).stream()
                .flatMap(choice -> choice.children().stream())
                .map(alternative -> parts.inside(alternative).withoutGuards());
        return Stream.concat(Stream.of(parts.core()), alternatives)
                .filter(branch -> !branch.isEmpty() && isSuspect(branch));
    }

    /** Each node that a bad text goes through. No way shows what a lookaround reads, so all inside one count too. */
    public Stream<Stretch> suspects() {
        return parts.singles().filter(this::isSuspect);
    }

    public boolean isSuspect(Stretch stretch) {
        return !bad.at(stretch).isEmpty() || stretch.lookaround().isPresent();
    }
}

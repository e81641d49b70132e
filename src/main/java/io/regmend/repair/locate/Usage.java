package io.regmend.repair.locate;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What each part of a pattern takes in some texts that match. Their routes are found only when needed. */
public final class Usage {
    private final Supplier<List<Route>> finder;
    private @Nullable List<Route> routes;

    /** What a stretch took in one text. */
    public record Taken(String example, Span span) {
        public String text() {
            return span.of(example);
        }

        public String before() {
            return example.substring(0, span.start());
        }

        public String after() {
            return example.substring(span.end());
        }
    }

    Usage(Supplier<List<Route>> finder) {
        this.finder = finder;
    }

    public List<Taken> at(Stretch stretch) {
        return routes().stream()
                .flatMap(route -> route.spans(stretch).stream().map(span -> new Taken(route.text(), span)))
                .toList();
    }

    /** The texts that a stretch takes, each once. */
    public List<String> texts(Stretch stretch) {
        return at(stretch).stream().map(Taken::text).distinct().toList();
    }

    public SymbolSet symbols(Stretch stretch) {
        return SymbolSet.of(String.join("", texts(stretch)));
    }

    /** How many rounds a repetition makes, each time that a text comes to it. */
    public List<Integer> rounds(Node.Repeat repeat, Parts parts) {
        List<Integer> rounds = new ArrayList<>();
        for (Route route : routes()) {
            List<Span> inner =
                    repeat.body() instanceof Node.Group group ? route.spans(parts.inside(group.body())) : List.of();
            for (Span whole : route.spans(parts.placeOf(repeat))) {
                rounds.add(
                        repeat.body() instanceof Node.Group
                                ? (int) inner.stream().filter(whole::contains).count()
                                : route.text().codePointCount(whole.start(), whole.end()));
            }
        }
        return rounds;
    }

    private List<Route> routes() {
        if (routes == null) {
            routes = finder.get();
        }
        return routes;
    }
}

package io.regmend.explain;

import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Failure;
import io.regmend.match.Matcher;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tells whether another flavor would give a text a different verdict with the same pattern. Formal flavors are not
 * compared. Not thread-safe.
 */
public final class OtherFlavors {
    private static final Messages WORDS = Messages.of("explain");

    private final Matcher own;
    private final List<Matcher> others = new ArrayList<>();

    /** Leaves out a flavor that refuses the pattern, or that lacks a flag (x or v) which changes how it is read. */
    public OtherFlavors(Matcher own, Budget budget) {
        this.own = own;
        Dialect dialect = own.expression().syntax().dialect();
        for (Flavor flavor : Flavors.all()) {
            Dialect other = dialect.withFlavor(flavor);
            boolean readsAlike = Stream.of(Flag.COMMENTS, Flag.UNICODE_SETS)
                    .allMatch(flag ->
                            other.flags().contains(flag) == dialect.flags().contains(flag));
            if (flavor != dialect.flavor()
                    && !flavor.has(Flavor.Trait.FORMAL)
                    && !dialect.flavor().has(Flavor.Trait.FORMAL)
                    && readsAlike) {
                try {
                    others.add(new Matcher(Expression.parse(own.expression().source(), other), own.mode(), budget));
                } catch (PatternException | LimitException refused) {
                    // That flavor gives an error for every text, so it says nothing about any one text.
                }
            }
        }
    }

    /** A note such as "In Python it would match: there \w takes ü". It is empty if all flavors agree. */
    public Sentence on(String text) {
        boolean matches = own.matches(text);
        List<Matcher> differing =
                others.stream().filter(other -> other.matches(text) != matches).toList();
        if (differing.isEmpty()) {
            return Sentence.EMPTY;
        }
        Sentence names = WORDS.list(
                "and",
                differing.stream()
                        .map(other -> nameOf(other, differing))
                        .distinct()
                        .map(Sentence::plain)
                        .toList());
        return WORDS.sentence(
                matches ? "other.fails" : "other.matches",
                names,
                reason(
                        matches ? differing.get(0) : own,
                        matches ? own : differing.get(0),
                        text,
                        matches ? ".not" : ""));
    }

    /** The name of the other flavor. It includes the version only if the versions of that flavor disagree. */
    private static String nameOf(Matcher other, List<Matcher> differing) {
        Flavor flavor = other.expression().syntax().dialect().flavor();
        List<Flavor> all = differing.stream()
                .map(some -> some.expression().syntax().dialect().flavor())
                .toList();
        return Flavors.all().stream()
                        .filter(version -> version.family().equals(flavor.family()))
                        .allMatch(all::contains)
                ? flavor.familyTitle()
                : flavor.title();
    }

    /** Says why two flavors disagree. Looks at the labels where one fails, and at what the other does there. */
    private static Sentence reason(Matcher failing, Matcher matching, String text, String negation) {
        Failure failure = failing.failure(text).orElseThrow();
        int symbol = failure.at() < text.length() ? text.codePointAt(failure.at()) : -1;
        if (text.codePoints().anyMatch(Character::isSupplementaryCodePoint)
                && Stream.of(failing, matching).anyMatch(OtherFlavors::readsUnits)) {
            return WORDS.sentence("other.units");
        }
        for (Label label : failure.labels()) {
            Sentence part = Visible.quoted(failing.expression().spelling(label), 24);
            Optional<Label> twin = matching.expression().labels().stream()
                    .filter(other -> other.span().equals(label.span()))
                    .findFirst();
            if (twin.isEmpty()
                    || !twin.get().node().getClass().equals(label.node().getClass())) {
                return WORDS.sentence("other.syntax", part);
            }
            if (label.node() instanceof Node.Anchor || label.node() instanceof Node.Group) {
                return WORDS.sentence("other.holds" + negation, part);
            }
            if (label.node() instanceof Node.Backreference) {
                return WORDS.sentence("other.reference", part);
            }
            if (matching.expression()
                    .terms(Term.Symbol.class)
                    .anyMatch(term ->
                            term.label().equals(twin.get()) && term.symbols().contains(symbol))) {
                return WORDS.sentence("other.takes" + negation, part, Visible.symbol(symbol));
            }
        }
        return WORDS.sentence("other.rounds");
    }

    private static boolean readsUnits(Matcher matcher) {
        return matcher.expression().unit() == SymbolUnit.UTF16;
    }
}

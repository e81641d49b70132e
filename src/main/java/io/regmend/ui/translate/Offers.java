package io.regmend.ui.translate;

import io.regmend.flavor.Flavors;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.repair.pasted.PastedCode;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.literal.Replacement;
import io.regmend.syntax.literal.ReplacementException;
import io.regmend.term.Expression;
import io.regmend.translate.HomeFlavors;
import io.regmend.translate.Translation;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out what the strip offers. It may take a moment, and so runs in the background. */
final class Offers {
    private static final Messages WORDS = Messages.of("translate");
    private static final int QUOTED = 90;
    private static final int MOST_DETAILS = 5;

    private Offers() {}

    /** Offers to switch flavor, for a pattern that has just been pasted and is valid only in other flavors. */
    static Optional<Offer> toSwitch(Document now) {
        Dialect dialect = now.dialect();
        List<Flavor> homes = HomeFlavors.of(now.pattern(), dialect);
        if (homes.isEmpty() || PastedCode.in(now.pattern(), dialect.flavor()).isPresent()) {
            return Optional.empty();
        }
        List<Offer.Action> actions = new ArrayList<>();
        homes.forEach(home -> actions.add(new Offer.Action(
                WORDS.text("offer.switch", home.familyTitle()),
                document -> document.withDialect(dialect.withFlavor(home)))));
        Sentence names = WORDS.list(
                "offer.and",
                homes.stream().map(Flavor::familyTitle).map(Sentence::plain).toList());

        return Optional.of(
                new Offer(WORDS.sentence("offer.foreign", dialect.flavor().familyTitle(), names), actions, List.of()));
    }

    /** Offers to translate a pattern from {@code origin} that is now in another flavor, perhaps already translated. */
    static Optional<Offer> toTranslate(Document origin, Document now, Budget budget) {
        Optional<Expression> source =
                SyntaxTree.ifValid(origin.pattern(), origin.dialect()).map(Expression::of);
        if (source.isEmpty()) {
            return Optional.empty();
        }
        Flavor target = now.dialect().flavor();
        try {
            Translation readable = Translation.of(source.get(), target, Translation.Style.READABLE, budget);
            Translation exact = readable.isExact()
                    ? readable
                    : Translation.of(source.get(), target, Translation.Style.EXACT, budget);
            return offer(origin, now, readable, exact);
        } catch (PatternException cannot) {
            String pattern = origin.pattern();
            Span span = cannot.span();
            Sentence marked = Sentence.code(Visible.tail(pattern, 0, span.start(), QUOTED / 2))
                    .then(Sentence.fault(Visible.head(pattern, span.start(), span.end(), QUOTED / 2)))
                    .then(Sentence.code(Visible.head(pattern, span.end(), pattern.length(), QUOTED / 2)));
            return Optional.of(new Offer(
                    WORDS.sentence("offer.cannot", marked),
                    List.of(back(origin)),
                    List.of(new Offer.Detail(cannot.sentence(), Optional.of(span)))));
        }
    }

    private static Optional<Offer> offer(Document origin, Document now, Translation readable, Translation exact) {
        Translation shown = holds(now, exact) ? exact : readable;
        List<Offer.Action> actions = new ArrayList<>();
        if (!holds(now, shown)) {
            actions.add(new Offer.Action(
                    WORDS.text("offer.translate"), document -> translated(document, origin, readable)));
        }
        if (exact.notes().size() < shown.notes().size()) {
            actions.add(new Offer.Action(
                    WORDS.text(exact.isExact() ? "offer.exact" : "offer.closer"),
                    document -> translated(document, origin, exact)));
        }
        if (holds(now, shown) && shown.isExact()) {
            return Optional.empty();
        }
        boolean untouched = now.pattern().equals(origin.pattern());
        List<Offer.Detail> details = Stream.concat(
                        shown.notes().stream()
                                .map(note -> new Offer.Detail(
                                        note.sentence(),
                                        Optional.of(note.span()).filter(any -> untouched))),
                        shown.remarks().stream().map(remark -> new Offer.Detail(remark, Optional.empty())))
                .toList();
        String letters = shown.dialect().flagLetters();
        String from = origin.dialect().flavor().title();
        Sentence headline = holds(now, shown)
                ? WORDS.sentence("offer.differs", from)
                : WORDS.sentence(
                        letters.isEmpty()
                                ? "offer.pattern"
                                : shown.pattern().equals(now.pattern()) ? "offer.onlyFlags" : "offer.flags",
                        from,
                        Visible.quoted(shown.pattern(), QUOTED),
                        letters);
        return Optional.of(new Offer(
                details.size() > MOST_DETAILS
                        ? WORDS.sentence("offer.some", headline, MOST_DETAILS, details.size())
                        : headline,
                actions,
                details.stream().limit(MOST_DETAILS).toList()));
    }

    private static Offer.Action back(Document origin) {
        return new Offer.Action(
                WORDS.text("offer.back", origin.dialect().flavor().title()),
                document -> document.withDialect(origin.dialect()));
    }

    private static boolean holds(Document document, Translation translation) {
        return document.pattern().equals(translation.pattern())
                && document.dialect().flags().equals(translation.dialect().flags());
    }

    /** The document with a translation. The replacement is translated if it can be; a textbook alphabet is dropped. */
    private static Document translated(Document document, Document origin, Translation translation) {
        Document next = document.withPattern(translation.pattern())
                .withDialect(translation
                        .dialect()
                        .withAlphabet(
                                origin.setting().isFormal()
                                        ? ""
                                        : document.dialect().alphabet()));
        try {
            Replacement read =
                    Flavors.replacement(origin.replacement(), SyntaxTree.parse(origin.pattern(), origin.dialect()));
            return Flavors.hostFor(translation.dialect().flavor())
                    .writer()
                    .replacement(read)
                    .filter(any -> document.replacement().equals(origin.replacement()))
                    .map(next::withReplacement)
                    .orElse(next);
        } catch (ReplacementException | LimitException unreadable) {
            return next;
        }
    }
}

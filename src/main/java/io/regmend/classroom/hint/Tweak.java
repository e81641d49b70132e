package io.regmend.classroom.hint;

import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A small change that a tutor might suggest.
 *
 * @param part the part that changes; an empty span for an insertion
 * @param text what stands there after the change
 * @param twins the other parts that are spelled alike, if they change too
 * @param cost the lower it is, the sooner a tutor would think of this change
 */
record Tweak(Kind kind, Span part, String text, double cost, List<Span> twins) {
    Tweak(Kind kind, Span part, String text, double cost) {
        this(kind, part, text, cost, List.of());
    }

    /** If a part is longer than this, a hint about its quantifier says only how the quantifier changes. */
    private static final int SHORT_PART = 5;

    /** The kinds of change. The message keys of each start with {@code tweak.} and its name. */
    enum Kind {
        /** A part may no longer be left out. */
        REQUIRE(false, true),
        FEWER(false, true),
        DROP_ALTERNATIVE(false, true),
        NARROWER(false, true),
        /** A part may now be left out. */
        OPTIONAL(true, false),
        MORE(true, false),
        WIDER(true, false),
        ADD_ALTERNATIVE(true, false),
        COUNT(true, true),
        REPLACE(true, true),
        DROP(true, true),
        INSERT(true, true),
        ANCHOR(false, true),
        /** A quantifier covers more parts, as from {@code ab*} to {@code (ab)*}. */
        SCOPE(true, true),
        /** Brackets limit the reach of a bar, as from {@code ab|c} to {@code a(b|c)}. */
        BRACKETS(true, true),
        /** Signs that were meant literally are escaped. */
        ESCAPE(true, true),
        /** Square brackets that were meant as round ones. */
        CLASS_AS_GROUP(true, true),
        OTHER_ANCHOR(true, true),
        /** The slashes or quotes that a program has round a pattern. */
        DELIMITERS(true, true),
        /** A lookaround sees further, as from {@code (?=a)} to {@code (?=.*a)} or {@code (?=a$)}. */
        LOOK_FURTHER(true, true),
        /** A plus that was meant as "or", as in a textbook. */
        PLUS_AS_OR(true, true),
        /** A question mark that was meant as "optional", as in a program. */
        MARK_AS_OPTION(true, true);

        private final boolean gains;
        private final boolean loses;

        Kind(boolean gains, boolean loses) {
            this.gains = gains;
            this.loses = loses;
        }

        /** Whether this kind can make a text match or, if {@code shouldMatch} is false, stop it from matching. */
        boolean canMend(boolean shouldMatch) {
            return shouldMatch ? gains : loses;
        }

        boolean onlyLoses() {
            return !gains;
        }
    }

    String applyTo(SyntaxTree tree) {
        return TextEdit.apply(
                tree.source(),
                Stream.concat(Stream.of(edit(tree)), twins.stream().map(twin -> new TextEdit(twin, text)))
                        .toList());
    }

    /** The change as an edit of the text. Dropping an alternative also deletes one of the bars beside it. */
    private TextEdit edit(SyntaxTree tree) {
        for (Node node : kind == Kind.DROP_ALTERNATIVE ? tree.nodes() : List.<Node>of()) {
            List<Span> ways = node.children().stream().map(Node::span).toList();
            int way = ways.indexOf(part);
            if (node instanceof Node.Choice && way >= 0) {
                return TextEdit.delete(
                        way == 0
                                ? new Span(part.start(), ways.get(1).start())
                                : new Span(ways.get(way - 1).end(), part.end()));
            }
        }
        return new TextEdit(part, text);
    }

    /** The hint that says what is wrong at this place, without saying what to write. */
    Hint place(WrongAnswer wrong) {
        PartNames names = new PartNames(wrong.tree());
        String key = "tweak." + kind + ".place";
        return Hint.at(
                Stream.concat(Stream.of(part), twins.stream()).toList(),
                kind == Kind.INSERT ? wrong.key(key) : key,
                part.isEmpty() && kind != Kind.DROP_ALTERNATIVE
                        ? names.gapAt(part.start())
                        : named(names, wrong.tree()),
                Hint.quoted(wrong.text()));
    }

    private Sentence named(PartNames names, SyntaxTree tree) {
        return twins.isEmpty() ? names.of(part) : Hint.WORDS.sentence("part.each", Sentence.code(tree.text(part)));
    }

    /** The change in words, such as "write a+ for a*". */
    Sentence inWords(SyntaxTree tree) {
        PartNames names = new PartNames(tree);
        Sentence added = Sentence.of(text, Sentence.Style.CHANGE, 0);
        Optional<Node.Repeat> recounted = tree.nodes().stream()
                .filter(node -> node.span().equals(part) && node instanceof Node.Repeat)
                .map(Node.Repeat.class::cast)
                .filter(loop -> text.startsWith(tree.text(loop.body().span()))
                        && (loop.body().span().length() > SHORT_PART
                                || text.length() == loop.body().span().length()))
                .findFirst();
        if (recounted.isPresent() && twins.isEmpty() && kind != Kind.ESCAPE) {
            String count = text.substring(recounted.get().body().span().length());
            return Hint.WORDS.sentence(
                    count.isEmpty() ? "tweak.uncount" : "tweak.recount",
                    Sentence.code(tree.text(recounted.get().quantifierSpan())),
                    names.of(part),
                    Sentence.of(count, Sentence.Style.CHANGE, 0));
        }
        return switch (kind) {
            case DROP, DROP_ALTERNATIVE -> Hint.WORDS.sentence("tweak.drop", names.of(part));
            case DELIMITERS -> Hint.WORDS.sentence("tweak.undelimit");
            case PLUS_AS_OR -> Hint.WORDS.sentence("tweak.bars");
            default ->
                part.isEmpty()
                        ? Hint.WORDS.sentence("tweak.insert", names.gapAt(part.start()), added)
                        : Hint.WORDS.sentence("tweak.replace", named(names, tree), added);
        };
    }
}

package io.regmend.flavor.shared;

import io.regmend.symbols.Ascii;
import io.regmend.syntax.Span;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the traps in a replacement: places that do not mean what they seem to. In Python, for example, {@code $1} is
 * plain text.
 *
 * @param plainBackslash the key of the message for a {@code \1} that is plain text
 */
record ReplacementTraps(String source, List<String> groupNames, HostLanguage language, String plainBackslash) {
    private static final Messages WORDS = Messages.of("replacement");
    private static final int LONGEST_QUOTE = 40;
    private static final String ESCAPES = "ntr";
    private static final String ESCAPED = "\n\t\r";

    /** The trap, if any, in a part that was read from this span. */
    Optional<Replacement.Trap> in(Replacement.Part part, Span span) {
        Optional<GroupReference> reference = GroupReference.at(source, span.start());
        if (reference.isEmpty() && part.equals(new Replacement.Fixed("")) && source.startsWith("$", span.start())) {
            return unknownName(span);
        }
        if (reference.isEmpty()) {
            return part instanceof Replacement.Fixed fixed ? escape(fixed, span.start()) : Optional.empty();
        }
        Span whole = reference.get().span();
        if (part instanceof Replacement.FirstCaptured) {
            return Optional.empty();
        }
        if (part.equals(new Replacement.Fixed("")) && span.end() > whole.end()) {
            return swallowed(reference.get(), span);
        }
        if (part instanceof Replacement.Captured captured) {
            return whole.end() > span.end() && !isSpelledOut(captured, span)
                    ? Optional.of(new Replacement.Trap(
                            whole,
                            WORDS.sentence(
                                    "trap.digit",
                                    quoted(whole),
                                    captured.group(),
                                    quoted(new Span(span.end(), whole.end()))),
                            Optional.of(
                                    spelled(captured.group(), span.end()) + source.substring(span.end(), whole.end()))))
                    : Optional.empty();
        }
        if (part.equals(new Replacement.Fixed(""))
                && reference.get().groupIn(groupNames).isEmpty()) {
            return Optional.of(
                    new Replacement.Trap(whole, WORDS.sentence("trap.empty", quoted(whole)), Optional.empty()));
        }
        boolean octal = part instanceof Replacement.Fixed fixed
                && !fixed.text().isEmpty()
                && !span.of(source).contains(fixed.text());
        Sentence words = WORDS.sentence(
                octal ? "trap.octal" : source.startsWith("\\", span.start()) ? plainBackslash : "trap.plain",
                quoted(whole),
                language.flavor().familyTitle());
        return meant(reference.get(), words).or(() -> missing(reference.get()));
    }

    /** Describes an error at a span. The text of the span is the first argument of the message. */
    Replacement.Trap error(Span span, String key, Object... more) {
        Sentence words = WORDS.sentence(
                key, Stream.concat(Stream.of(quoted(span)), Stream.of(more)).toArray());
        return GroupReference.at(source, span.start())
                .flatMap(reference -> meant(
                        reference,
                        key.startsWith("noGroup")
                                ? words
                                : WORDS.sentence(
                                        "foreign",
                                        quoted(reference.span()),
                                        language.flavor().familyTitle())))
                .orElse(new Replacement.Trap(span, words, Optional.empty()));
    }

    /** The trap in {@code $1st}, where Go takes all of "1st" as the name of a group. */
    private Optional<Replacement.Trap> swallowed(GroupReference reference, Span span) {
        return reference
                .groupIn(groupNames)
                .map(group -> spelled(group, reference.span().end())
                        + source.substring(reference.span().end(), span.end()))
                .map(instead -> new Replacement.Trap(
                        span,
                        WORDS.sentence("trap.swallowed", quoted(span), language.title(), Sentence.code(instead)),
                        Optional.of(instead)));
    }

    /** The trap in {@code $sizekb}, where Go looks for a group of that whole name, and not for "size". */
    private Optional<Replacement.Trap> unknownName(Span span) {
        int start = span.start() + 1;
        return groupNames.stream()
                .filter(name -> !name.isEmpty() && source.startsWith(name, start))
                .max(Comparator.comparingInt(String::length))
                .map(name -> "${" + name + "}" + source.substring(start + name.length(), span.end()))
                .map(instead -> new Replacement.Trap(
                        span,
                        WORDS.sentence("trap.swallowed", quoted(span), language.title(), Sentence.code(instead)),
                        Optional.of(instead)))
                .or(() -> Optional.of(
                        new Replacement.Trap(span, WORDS.sentence("trap.empty", quoted(span)), Optional.empty())));
    }

    /** Extends a message with the right way to write the group that seems to be meant, if that group exists. */
    private Optional<Replacement.Trap> meant(GroupReference reference, Sentence problem) {
        Span whole = reference.span();
        return Stream.concat(Stream.of(reference), reference.firstDigit().stream())
                .flatMap(reading -> reading.groupIn(groupNames).stream().map(group -> {
                    Span rest = new Span(reading.span().end(), whole.end());
                    String instead = spelled(group, rest.start()) + rest.of(source);
                    Sentence what = WORDS.sentence(group == 0 ? "wholeMatch" : "group", group);
                    return new Replacement.Trap(
                            whole,
                            WORDS.sentence(
                                    rest.isEmpty() ? "write" : "write.beforeDigit",
                                    problem,
                                    what,
                                    Sentence.code(instead),
                                    quoted(rest)),
                            Optional.of(instead));
                }))
                .findFirst();
    }

    /** The trap of a reference in the flavor's own syntax to a group that does not exist. The engine gives no error. */
    private Optional<Replacement.Trap> missing(GroupReference reference) {
        boolean own = source.charAt(reference.span().start())
                        == spelled(1, source.length()).charAt(0)
                && !source.startsWith("${", reference.span().start());
        return Optional.of(new Replacement.Trap(
                        reference.span(), WORDS.sentence("trap.missing", quoted(reference.span())), Optional.empty()))
                .filter(any -> own);
    }

    /**
     * The trap of a {@code \n} that is not a line break. In a program, the string literal turns {@code \n} into a line
     * break. Not every engine does so in a replacement.
     */
    private Optional<Replacement.Trap> escape(Replacement.Fixed read, int start) {
        int which = source.charAt(start) == '\\' && start + 1 < source.length()
                ? ESCAPES.indexOf(source.charAt(start + 1))
                : -1;
        if (which < 0 || read.text().equals(ESCAPED.substring(which, which + 1))) {
            return Optional.empty();
        }
        Span span = new Span(start, start + 2);
        return Optional.of(new Replacement.Trap(
                span,
                WORDS.sentence(
                        "trap.escape",
                        quoted(span),
                        language.flavor().familyTitle(),
                        WORDS.text("escape." + ESCAPES.charAt(which))),
                Optional.of(ESCAPED.substring(which, which + 1))));
    }

    private boolean isSpelledOut(Replacement.Captured captured, Span span) {
        return span.of(source).equals(spelled(captured.group(), span.end()));
    }

    private String spelled(int group, int before) {
        boolean beforeDigit = before < source.length() && Ascii.DIGIT.contains(source.charAt(before));
        return language.writer()
                .replacementPart(new Replacement.Captured(group), beforeDigit)
                .orElse("");
    }

    private Sentence quoted(Span span) {
        return Sentence.code(Visible.head(source, span.start(), span.end(), LONGEST_QUOTE));
    }
}

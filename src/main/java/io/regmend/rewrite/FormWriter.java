package io.regmend.rewrite;

import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.rewrite.Form.Repeat.Kind;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;

/** Writes a form in a pattern's flavor, with no more brackets than it needs. */
public final class FormWriter {
    private static final Messages WORDS = Messages.of("rewrite");

    /** How anchors and lookarounds begin. Some flavors need brackets around one before it can be repeated. */
    private static final List<String> ASSERTIONS =
            List.of("^", "$", "\\A", "\\Z", "\\z", "\\G", "\\K", "\\b", "\\B", "(?=", "(?!", "(?<=", "(?<!");

    /** The loosest kind of form that may stand in a place without brackets. Under a star, only an operand may. */
    public enum Room {
        CHOICE,
        CONCATENATION,
        OPERAND
    }

    private final Notation notation;
    private final boolean parsable;
    private final int most;
    private final StringBuilder out = new StringBuilder();
    private int depth;
    private boolean afterNumberedEscape;

    private FormWriter(Notation notation, boolean parsable, int most) {
        this.notation = notation;
        this.parsable = parsable;
        this.most = most;
    }

    /**
     * Writes a form as a valid pattern.
     *
     * @throws LimitException if the pattern would be too long or nest too deep
     */
    public static String pattern(Form form, Room room, Notation notation) {
        FormWriter writer = new FormWriter(notation, true, 2 * Limit.PATTERN_LENGTH.value());
        writer.write(form, room);
        return withinLength(writer.out.toString());
    }

    /**
     * Writes a form to be shown in a step, cut after {@code most} characters. It uses {@code ?} even in the textbook
     * flavor.
     */
    public static String step(Form form, Room room, Notation notation, int most) {
        FormWriter writer = new FormWriter(notation, false, most);
        writer.write(form, room);
        String text = writer.out.toString();
        return text.length() > most ? Visible.head(text, 0, text.length(), most) : text;
    }

    public static String withinLength(String pattern) {
        if (pattern.codePointCount(0, pattern.length()) > Limit.PATTERN_LENGTH.value()) {
            throw tooLong();
        }
        return pattern;
    }

    public static LimitException tooLong() {
        return new LimitException(WORDS.text("result.long", Limit.PATTERN_LENGTH.value()));
    }

    public static LimitException tooDeep() {
        return new LimitException(WORDS.text("result.deep", Limit.NESTING.value()));
    }

    private void write(Form form, Room room) {
        if (out.length() > most) {
            return;
        }
        if (room.compareTo(tightness(form)) > 0) {
            bracketed(notation.open(), form);
        } else if (form instanceof Form.Choice) {
            for (int i = 0; i < form.children().size(); i++) {
                append(i == 0 ? "" : notation.or());
                Form alternative = form.children().get(i);
                write(alternative, alternative instanceof Form.Choice ? Room.CONCATENATION : Room.CHOICE);
            }
        } else if (form instanceof Form.Concatenation) {
            form.children().forEach(part -> write(part, Room.CONCATENATION));
        } else if (form instanceof Form.Repeat repeat && isWrittenAsChoice(repeat)) {
            List<Form> alternatives = new ArrayList<>(Form.alternativesOf(repeat.body()));
            alternatives.add(Form.empty());
            write(Form.choice(repeat.origin(), alternatives), Room.CHOICE);
        } else if (form instanceof Form.Repeat repeat
                && repeat.kind() == Kind.PLUS
                && !notation.has(Notation.Construct.COUNTS)) {
            write(repeat.body(), Room.CONCATENATION);
            write(repeat.body(), Room.OPERAND);
            append("*");
        } else if (form instanceof Form.Repeat repeat
                && (repeat.kind() == Kind.POWER || repeat.kind() == Kind.RANGE)
                && !notation.has(Notation.Construct.COUNTS)) {
            int start = out.length();
            write(repeat.body(), Room.OPERAND);
            out.replace(start, out.length(), notation.repeat(out.substring(start), repeat.quantifier()));
        } else if (form instanceof Form.Repeat repeat) {
            write(repeat.body(), Room.OPERAND);
            append(suffix(repeat));
        } else if (form instanceof Form.Group group) {
            bracketed(group.opener(), group.body());
        } else {
            operand(
                    form instanceof Form.Empty
                            ? notation.empty()
                            : form.origin().text());
        }
    }

    private Room tightness(Form form) {
        if (form instanceof Form.Choice
                || (form instanceof Form.Empty && notation.empty().isEmpty())
                || (form instanceof Form.Repeat repeat && isWrittenAsChoice(repeat))) {
            return Room.CHOICE;
        }
        return form instanceof Form.Concatenation
                        || form instanceof Form.Repeat
                        || (!notation.repeatsBareAssertions() && isAssertion(form))
                ? Room.CONCATENATION
                : Room.OPERAND;
    }

    private boolean isAssertion(Form form) {
        String text = form instanceof Form.Group group
                ? group.opener()
                : form instanceof Form.Atom ? form.origin().text() : "";
        return notation.has(Notation.Construct.ASSERTIONS)
                && ASSERTIONS.stream().anyMatch(text::startsWith);
    }

    private boolean isWrittenAsChoice(Form.Repeat repeat) {
        return parsable && repeat.kind() == Kind.OPTION && !notation.has(Notation.Construct.COUNTS);
    }

    /**
     * Writes an operand. A digit after {@code \1} or {@code \01} gets brackets, or it would become part of that number.
     */
    private void operand(String text) {
        boolean joins = afterNumberedEscape && !text.isEmpty() && Character.isDigit(text.charAt(0));
        append(joins ? notation.group(text) : text);
        afterNumberedEscape = text.length() > 1 && text.charAt(0) == '\\' && Character.isDigit(text.charAt(1));
    }

    private void bracketed(String opener, Form inner) {
        if (++depth > Limit.NESTING.value() && parsable) {
            throw tooDeep();
        }
        append(opener);
        write(inner, Room.CHOICE);
        append(")");
        depth--;
    }

    private void append(String text) {
        out.append(text);
        afterNumberedEscape = false;
    }

    private static String suffix(Form.Repeat repeat) {
        Quantifier counts = repeat.quantifier();
        String greed = switch (counts.greed()) {
            case GREEDY -> "";
            case LAZY -> "?";
            case POSSESSIVE -> "+";
        };
        return switch (repeat.kind()) {
                    case OPTION -> "?";
                    case PLUS -> "+";
                    case STAR -> "*";
                    case POWER -> "{" + counts.min() + "}";
                    case RANGE -> "{" + counts.min() + "," + (counts.isUnbounded() ? "" : counts.max()) + "}";
                }
                + greed;
    }

    /** How a repetition was typed. */
    public static Kind kindOf(Node.Repeat repeat, SyntaxTree tree) {
        String typed = repeat.quantifierSpan().of(tree.source());
        return switch (typed.charAt(0)) {
            case '?' -> Kind.OPTION;
            case '+' -> Kind.PLUS;
            case '{' -> typed.contains(",") ? Kind.RANGE : Kind.POWER;
            default -> {
                // A star, or a power in course notation.
                Quantifier counts = repeat.quantifier();
                yield !counts.isUnbounded() ? Kind.POWER : counts.min() == 0 ? Kind.STAR : Kind.PLUS;
            }
        };
    }
}

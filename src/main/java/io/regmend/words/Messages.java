package io.regmend.words;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/**
 * One bundle of messages under {@code resources/messages}.
 *
 * <p>In a message, {@code {0}} to {@code {9}} stand for arguments, and text between backquotes is code. Nothing else is
 * special. {@link java.text.MessageFormat} is not used, because a translator would have to escape the many quotes and
 * braces in these messages.
 */
public final class Messages {
    private static final int FIRST_GROUPED_NUMBER = 10_000;

    private final ResourceBundle bundle;

    private Messages(ResourceBundle bundle) {
        this.bundle = bundle;
    }

    public static Messages of(String name) {
        return new Messages(ResourceBundle.getBundle("messages." + name));
    }

    public boolean has(String key) {
        return bundle.containsKey(key);
    }

    public String text(String key, Object... arguments) {
        return sentence(key, arguments).text();
    }

    /** An argument that is a {@link Sentence} keeps its styles; any other takes the style of its place. */
    public Sentence sentence(String key, Object... arguments) {
        String template = bundle.getString(key);
        List<Sentence.Run> runs = new ArrayList<>();
        StringBuilder pending = new StringBuilder();
        Sentence.Style style = Sentence.Style.PLAIN;
        int at = 0;
        while (at < template.length()) {
            int index = argumentAt(template, at);
            if (index >= 0 && index < arguments.length) {
                if (arguments[index] instanceof Sentence inner) {
                    flush(pending, style, runs);
                    runs.addAll(inner.runs());
                } else {
                    pending.append(spell(arguments[index]));
                }
                at += "{0}".length();
            } else if (template.charAt(at++) == '`') {
                flush(pending, style, runs);
                style = style == Sentence.Style.PLAIN ? Sentence.Style.CODE : Sentence.Style.PLAIN;
            } else {
                pending.append(template.charAt(at - 1));
            }
        }
        flush(pending, style, runs);
        return new Sentence(runs);
    }

    /** Joins with commas, and the last two by the message {@code key}, such as "{0} or {1}". */
    public Sentence list(String key, List<Sentence> items) {
        int last = items.size() - 1;
        return last < 1
                ? Sentence.join("", items)
                : sentence(key, Sentence.join(", ", items.subList(0, last)), items.get(last));
    }

    private static int argumentAt(String template, int at) {
        boolean braced = template.charAt(at) == '{' && template.startsWith("}", at + 2);
        return braced ? Character.digit(template.charAt(at + 1), 10) : -1;
    }

    private static String spell(Object argument) {
        return argument instanceof Number number && number.longValue() >= FIRST_GROUPED_NUMBER
                ? NumberFormat.getIntegerInstance(Locale.ENGLISH).format(number)
                : argument.toString();
    }

    private static void flush(StringBuilder pending, Sentence.Style style, List<Sentence.Run> runs) {
        runs.add(new Sentence.Run(pending.toString(), style, 0));
        pending.setLength(0);
    }
}

package io.regmend.flavor.java;

import io.regmend.symbols.Ascii;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads what opens a group, and keeps the numbers and names of the capturing groups opened so far. */
final class JavaGroupOpeners {
    private final JavaCursor in;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final JavaParser parser;

    JavaGroupOpeners(JavaCursor in, JavaParser parser) {
        this.in = in;
        this.parser = parser;
    }

    int count() {
        return names.size();
    }

    List<String> names() {
        return List.copyOf(names);
    }

    /** Reads the rest of the opener at {@code start}. The result is empty for {@code (?i)}, which opens no group. */
    Optional<Node.Group.Kind> read(int start) {
        if (!in.skip('?')) {
            return Optional.of(capturing(""));
        }
        JavaCursor.Mark afterQuestionMark = in.mark();
        return switch (in.nextRaw()) {
            case '=' -> Optional.of(Node.Group.Kind.AHEAD);
            case '!' -> Optional.of(Node.Group.Kind.NOT_AHEAD);
            case '>' -> Optional.of(Node.Group.Kind.ATOMIC);
            case '<' -> Optional.of(lookbehindOrNamed(start));
            default -> {
                in.reset(afterQuestionMark);
                yield flags(start);
            }
        };
    }

    /** Reads the {@code <name>} after {@code \k}, and gives the number of that group. */
    int reference(int start) {
        if (!in.skip('<')) {
            throw in.error(start, "reference.name");
        }
        String name = name(start);
        Integer number = numbers.get(name);
        if (number == null) {
            throw in.error(start, "reference.unknown", name);
        }
        return number;
    }

    private Node.Group.Kind lookbehindOrNamed(int start) {
        if (in.skip('=')) {
            return Node.Group.Kind.BEHIND;
        }
        if (in.skip('!')) {
            return Node.Group.Kind.NOT_BEHIND;
        }
        String name = name(start);
        if (numbers.putIfAbsent(name, count() + 1) != null) {
            throw in.error(start, "group.nameTwice", name);
        }
        return capturing(name);
    }

    private Node.Group.Kind capturing(String name) {
        names.add(name);
        return Node.Group.Kind.CAPTURING;
    }

    private String name(int start) {
        StringBuilder name = new StringBuilder();
        while (Ascii.LETTER.contains(in.peek()) || (!name.isEmpty() && Ascii.DIGIT.contains(in.peek()))) {
            name.appendCodePoint(in.next());
        }
        if (in.next() != '>' || name.isEmpty()) {
            throw in.error(start, "group.name");
        }
        return name.toString();
    }

    private Optional<Node.Group.Kind> flags(int start) {
        boolean on = true;
        while (true) {
            int letter = in.next();
            Optional<Flag> flag = JavaFlavor.JAVA.flag(letter);
            if (flag.isPresent()) {
                switchFlag(flag.get(), on);
            } else if (letter == '-' && on) {
                on = false;
            } else if (letter == 'c') {
                if (on) {
                    parser.unsupported(start, "unsupported.canonical");
                }
            } else if (letter == ':' || letter == ')') {
                return letter == ':' ? Optional.of(Node.Group.Kind.PLAIN) : Optional.empty();
            } else {
                throw in.error(start, unknownOpener(letter));
            }
        }
    }

    private void switchFlag(Flag flag, boolean on) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        flags.addAll(in.flags());
        if (on) {
            flags.addAll(flag.withImplied());
        } else {
            flag.withImplied().forEach(flags::remove);
        }
        in.setFlags(flags);
    }

    private static String unknownOpener(int letter) {
        return switch (letter) {
            case 'P' -> "group.pythonName";
            case '#' -> "group.comment";
            default -> "group.unknown";
        };
    }
}

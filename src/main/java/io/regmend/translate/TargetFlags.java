package io.regmend.translate;

import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.InlineFlags;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.Token;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which flags the translation has, and which are in force as it is written from left to right. */
final class TargetFlags {
    private final InlineFlags original;
    private final Flavor flavor;
    private final Set<Flag> fixed = EnumSet.noneOf(Flag.class);
    private final Set<Flag> switchable = EnumSet.of(Flag.IGNORE_CASE, Flag.MULTILINE, Flag.DOT_ALL);
    private final Map<Set<Flag>, TargetFlavor> targets = new HashMap<>();
    private final Set<Flag> options = EnumSet.noneOf(Flag.class);
    private final String header;
    private TargetFlavor current;

    /** With {@code listsCases}, the i flag is never used, so a letter under it becomes a class such as {@code [Aa]}. */
    TargetFlags(SyntaxTree tree, Flavor flavor, Set<Flag> extra, boolean listsCases) {
        this.original = new InlineFlags(tree);
        this.flavor = flavor;
        switchable.removeIf(flag -> !flavor.flags().contains(flag) || (listsCases && flag == Flag.IGNORE_CASE));
        int start = Token.of(tree.source(), tree.dialect()).stream()
                .filter(token -> token.kind() != Token.Kind.FLAGS && token.kind() != Token.Kind.COMMENT)
                .mapToInt(token -> token.span().start())
                .findFirst()
                .orElse(0);
        fixed.addAll(extra);
        if (original.at(start).contains(Flag.COMMENTS) && flavor.flags().contains(Flag.COMMENTS)) {
            fixed.add(Flag.COMMENTS);
        }
        current = target(wanted(start));

        // A flag that the author switched on inside the pattern stays inside it, if the flavor allows that.
        Set<Flag> inline = EnumSet.noneOf(Flag.class);
        inline.addAll(wanted(start));
        inline.removeAll(extra);
        inline.removeAll(tree.dialect().flags());
        String switches = "(?" + letters(inline) + ")";
        header = !inline.isEmpty() && current.read(switches).isPresent() ? switches : "";
        options.addAll(wanted(start));
        options.removeIf(flag -> !header.isEmpty() && inline.contains(flag));
    }

    Dialect dialect() {
        return Dialect.of(flavor).withFlags(options);
    }

    /** The flags at the start of the translation, such as {@code (?i)}, or the empty string. */
    String header() {
        return header;
    }

    TargetFlavor current() {
        return current;
    }

    void restore(TargetFlavor earlier) {
        current = earlier;
    }

    /** Whether the original has other flags at an offset than those in force. */
    boolean differAt(int offset) {
        return !wanted(offset).equals(current.dialect().flags());
    }

    /** Switches to the original's flags at an offset. Returns an opener such as {@code (?i:}, if the flavor has one. */
    Optional<String> openFor(int offset) {
        return switchTo(offset, ":", "a)");
    }

    /** Like {@link #openFor}, but returns a switch such as {@code (?i)}, which lasts to the end of its group. */
    Optional<String> switchAt(int offset) {
        return flavor.has(Flavor.Trait.SCOPED_FLAGS) ? Optional.empty() : switchTo(offset, ")", "a");
    }

    private Optional<String> switchTo(int offset, String end, String rest) {
        Set<Flag> now = current.dialect().flags();
        Set<Flag> next = wanted(offset);
        String off = letters(now.stream().filter(flag -> !next.contains(flag)).toList());
        String text =
                "(?" + letters(next.stream().filter(flag -> !now.contains(flag)).toList())
                        + (off.isEmpty() ? "" : "-" + off) + end;
        if (now.equals(next) || current.read(text + rest).isEmpty()) {
            return Optional.empty();
        }
        current = target(next);
        return Optional.of(text);
    }

    private Set<Flag> wanted(int offset) {
        return Stream.concat(fixed.stream(), original.at(offset).stream().filter(switchable::contains))
                .collect(Collectors.toSet());
    }

    private TargetFlavor target(Set<Flag> flags) {
        return targets.computeIfAbsent(
                flags, any -> new TargetFlavor(Dialect.of(flavor).withFlags(flags)));
    }

    private static String letters(Collection<Flag> flags) {
        return flags.stream()
                .sorted()
                .map(flag -> String.valueOf(flag.letter()))
                .collect(Collectors.joining());
    }
}

package io.regmend.translate;

import io.regmend.automata.language.ReadableSymbols;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.SyntaxTree;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Makes a random text that roughly fits a pattern, and whose match passes through one chosen part, the goal. */
final class TextThrough {
    private static final int LONGEST = 2_000;
    private static final SymbolSet PLAIN = SymbolSet.range(' ', '~');

    private final SyntaxTree tree;
    private final Node goal;
    private final Optional<String> probe;
    private final Random random;
    private final int spread;
    private final StringBuilder text = new StringBuilder();
    private final Map<Integer, String> captured = new HashMap<>();
    private boolean probed;

    private TextThrough(SyntaxTree tree, Node goal, Optional<String> probe, Random random, int spread) {
        this.tree = tree;
        this.goal = goal;
        this.probe = probe;
        this.random = random;
        this.spread = spread;
    }

    /**
     * Makes a text. The probe appears in it once, in place of what the goal would match.
     *
     * @param spread how many rounds a repetition may have beyond its minimum; 0 gives the simplest text
     */
    static String of(SyntaxTree tree, Node goal, Optional<String> probe, Random random, int spread) {
        TextThrough walk = new TextThrough(tree, goal, probe, random, spread);
        walk.write(tree.root());
        return walk.text.toString();
    }

    private void write(Node node) {
        if (text.length() > LONGEST
                || (node instanceof Node.Conditional unused && unused.test() == Node.Conditional.Test.NEVER)) {
            return;
        }
        if (node == goal && probe.isPresent() && !probed) {
            probed = true;
            text.append(probe.get());
        } else if (node instanceof Node.Literal literal) {
            text.appendCodePoint(literal.symbol());
        } else if (node instanceof Node.SymbolClass set) {
            writeOneOf(set.symbols());
        } else if (node instanceof Node.Call call) {
            tree.group(call.group()).map(Node.Group::body).ifPresent(this::write);
        } else if (node instanceof Node.LineBreak) {
            text.append('\n');
        } else if (node instanceof Node.Backreference reference) {
            String again = captured.getOrDefault(reference.group(), "");
            text.append(random.nextInt(3) == 0 ? again.toUpperCase(Locale.ROOT) : again);
        } else if (node instanceof Node.Choice || node instanceof Node.Conditional) {
            List<Node> ways = node.children();
            write(ways.stream()
                    .filter(way -> leadsToGoal(way) && !probed)
                    .findFirst()
                    .orElseGet(() -> ways.get(random.nextInt(ways.size()))));
        } else if (node instanceof Node.Repeat repeat) {
            int least = Math.max(repeat.quantifier().min(), leadsToGoal(repeat.body()) ? 1 : 0);
            for (int rounds = Math.min(
                            Math.min(least, LONGEST) + random.nextInt(spread + 1),
                            repeat.quantifier().max());
                    rounds > 0;
                    rounds--) {
                write(repeat.body());
            }
        } else if (node instanceof Node.Group group) {
            writeGroup(group);
        } else {
            node.children().forEach(this::write);
        }
    }

    private void writeGroup(Node.Group group) {
        int start = text.length();
        if (!group.kind().isLookaround()
                || leadsToGoal(group)
                || (!group.kind().isNegative() && random.nextInt(3) > 0)) {
            write(group.body());
        }
        captured.put(group.number(), text.substring(start));
    }

    private void writeOneOf(SymbolSet symbols) {
        int[] plain = symbols.intersection(PLAIN).symbols().toArray();
        if (plain.length > 0 && spread > 0 && random.nextBoolean()) {
            text.appendCodePoint(plain[random.nextInt(plain.length)]);
        } else if (!symbols.isEmpty()) {
            text.appendCodePoint(ReadableSymbols.memberOf(symbols));
        }
    }

    private boolean leadsToGoal(Node node) {
        return !node.span().isEmpty() && node.span().contains(goal.span());
    }
}

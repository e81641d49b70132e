package io.regmend.flavor.pcre;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.symbols.Ascii;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import io.regmend.syntax.Node.Conditional.Test;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads everything that starts with a round bracket: groups, flags, calls, conditionals and verbs. */
final class PcreBrackets {
    private static final Map<String, Node.Group.Kind> IN_WORDS = Map.of(
            "pla",
            Node.Group.Kind.AHEAD,
            "positive_lookahead",
            Node.Group.Kind.AHEAD,
            "nla",
            Node.Group.Kind.NOT_AHEAD,
            "negative_lookahead",
            Node.Group.Kind.NOT_AHEAD,
            "plb",
            Node.Group.Kind.BEHIND,
            "positive_lookbehind",
            Node.Group.Kind.BEHIND,
            "nlb",
            Node.Group.Kind.NOT_BEHIND,
            "negative_lookbehind",
            Node.Group.Kind.NOT_BEHIND,
            "atomic",
            Node.Group.Kind.ATOMIC);
    private static final Set<String> OTHER_GROUPS = words(
            "napla naplb non_atomic_positive_lookahead non_atomic_positive_lookbehind sr asr script_run atomic_script_run");
    private static final Set<String> VERBS = words("ACCEPT COMMIT F FAIL MARK PRUNE SKIP THEN");
    /** Settings at the very start of a pattern that Regmend accepts. Those in the next set are unsupported. */
    private static final Set<String> HARMLESS = words(
            "UTF UCP LF BSR_UNICODE NO_AUTO_POSSESS NO_DOTSTAR_ANCHOR NO_JIT NO_START_OPT LIMIT_HEAP LIMIT_MATCH LIMIT_DEPTH LIMIT_RECURSION");

    private static final Set<String> OTHER_SETTINGS =
            words("CR CRLF ANY ANYCRLF NUL BSR_ANYCRLF NOTEMPTY NOTEMPTY_ATSTART");

    private final PcreParser parser;
    private final PlainCursor in;
    private final PcreGroups groups;
    /** The option letters in force that have no {@link Flag}: J, n, and X, which stands for xx. */
    private String letters = "";

    private int settingsEnd;

    PcreBrackets(PcreParser parser) {
        this.parser = parser;
        in = parser.in;
        groups = parser.groups;
    }

    boolean ignoresSpaceInClasses() {
        return letters.contains("X");
    }

    /** Reads what follows the bracket. A flag that is switched inside a group is restored at the group's end. */
    Node read(int start) {
        Set<Flag> flags = parser.flags();
        String outside = letters;
        Node node = in.skip("?")
                ? extension(start)
                : seesVerb()
                        ? verb(start)
                        : letters.contains("n") ? parser.opened(start, Node.Group.Kind.PLAIN, 0) : capturing(start, "");
        if (!(node instanceof Node.FlagSwitch)) {
            parser.setFlags(flags);
            letters = outside;
        }
        return node;
    }

    private Node capturing(int start, String name) {
        return parser.opened(start, Node.Group.Kind.CAPTURING, groups.open(start, name, letters.contains("J")));
    }

    private Node extension(int start) {
        Optional<Node.Group.Kind> kind = in.skip(">") ? Optional.of(Node.Group.Kind.ATOMIC) : parser.lookaroundKind();
        if (kind.isPresent()) {
            return parser.opened(start, kind.get(), 0);
        } else if (in.skip("*") || in.skip("<*")) {
            parser.unsupported(start, "unsupported.verb");
            return parser.opened(start, Node.Group.Kind.PLAIN, 0);
        } else if (in.skip("P<") || in.skip("<")) {
            return capturing(start, groups.name(start, '>'));
        } else if (in.skip("'")) {
            return capturing(start, groups.name(start, '\''));
        } else if (in.skip("P=")) {
            return parser.reference(start, groups.named(start, ')'));
        } else if (in.skip("P>") || in.skip("&")) {
            return parser.call(start, groups.named(start, ')').get(0));
        } else if (in.sees("R") || groups.seesNumber()) {
            int group = in.skip("R") ? 0 : groups.number(start, true);
            require(")", start, "pcre.call");
            return parser.call(start, group);
        } else if (in.skip("|")) {
            return branchReset(start);
        } else if (in.skip("(")) {
            return conditional(start);
        } else if (in.skip("C")) {
            if (in.upTo(')').isEmpty()) {
                throw in.error(start, "group.unclosed");
            }
            parser.unsupported(start, "unsupported.callout");
            return parser.flagSwitch(start);
        }
        return switchFlags(start) ? parser.opened(start, Node.Group.Kind.PLAIN, 0) : parser.flagSwitch(start);
    }

    /** Reads and applies flags. Returns true if they open a group, as in {@code (?i:…)}. */
    private boolean switchFlags(int start) {
        boolean reset = in.skip("^");
        if (reset) {
            "imnsx".chars().forEach(letter -> switchLetter(letter, false));
        }
        boolean on = true;
        while (!in.seesOneOf(":)")) {
            int letter = in.next();
            if (letter == '-' && on && !reset) {
                on = false;
            } else if (letter != Cursor.END && "imnsxJU".indexOf(letter) >= 0) {
                switchLetter(letter, on);
                letters += letter == 'x' && in.skip("x") && on ? "X" : "";
            } else {
                throw in.error(start, letter == 'u' ? "pcre.unicode" : "pcre.group");
            }
        }
        return in.next() == ':';
    }

    private void switchLetter(int letter, boolean on) {
        PcreFlavor.PCRE.flag(letter).ifPresent(flag -> parser.switchFlag(flag, on));
        String own = letter == 'x' ? "X" : Character.toString(letter);
        letters = letters.replace(own, "") + (on && letter != 'x' ? own : "");
    }

    private Node branchReset(int start) {
        Span opener = parser.opener(start);
        int before = groups.latest();
        List<Integer> reached = new ArrayList<>();
        List<Node> ways = parser.alternatives(opener, () -> {
            reached.add(groups.latest());
            groups.resetTo(before);
        });
        groups.resetTo(reached.stream().reduce(groups.latest(), Math::max));
        Node body = ways.size() == 1
                ? ways.get(0)
                : new Node.Choice(
                        ways.get(0).span().through(ways.get(ways.size() - 1).span()), ways);
        return new Node.Group(in.spanFrom(start), opener, Node.Group.Kind.BRANCH_RESET, 0, body);
    }

    /**
     * Reads a conditional after its {@code (?(}. If it tests a lookaround, that is read as part of the first branch.
     */
    private Node conditional(int start) {
        Test test = Test.CAPTURED;
        List<Integer> tested = List.of();
        if (in.seesOneOf("?*")) {
            test = Test.LOOKAROUND;
            in.moveTo(in.offset() - 1);
        } else if (groups.seesNumber()) {
            tested = List.of(groups.number(start, false));
            require(")", start, "pcre.condition");
        } else if (in.skip("DEFINE)")) {
            test = Test.NEVER;
        } else if (in.skip("VERSION=") || in.skip("VERSION>=")) {
            if (in.upTo(')').isEmpty()) {
                throw in.error(start, "pcre.condition");
            }
            parser.unsupported(start, "unsupported.version");
            tested = List.of(0);
        } else if (in.seesOneOf("<'")) {
            tested = groups.named(start, in.next() == '<' ? '>' : '\'');
            require(")", start, "pcre.condition");
        } else if (seesCallTest()) {
            test = Test.IN_CALL;
            tested = calledGroups(start);
        } else {
            tested = groups.named(start, ')');
        }
        Span opener = parser.opener(start);
        List<Node> branches = parser.alternatives(opener, () -> {});
        Node first = branches.get(0) instanceof Node.Sequence
                ? branches.get(0).children().get(0)
                : branches.get(0);
        if (test == Test.LOOKAROUND
                && !(first instanceof Node.Group look && look.kind().isLookaround())) {
            if (!(first instanceof Node.FlagSwitch
                    && in.source().startsWith("(?C", first.span().start()))) {
                throw PatternException.syntax(first.span(), "pcre.condition");
            }
        } else if (branches.size() > (test == Test.NEVER ? 1 : 2)) {
            throw in.error(start, test == Test.NEVER ? "pcre.define" : "python.branches");
        }
        return new Node.Conditional(in.spanFrom(start), opener, test, tested, branches);
    }

    /**
     * Whether a test for a call is next, as in {@code (?(R1)…)}. If a group is named R1, that group is meant instead.
     */
    private boolean seesCallTest() {
        int from = in.offset();
        String name = in.upTo(')').orElse("");
        in.moveTo(from);
        return name.startsWith("R&") || (name.matches("R[0-9]*") && !groups.has(name));
    }

    private List<Integer> calledGroups(int start) {
        if (in.skip("R&")) {
            return groups.named(start, ')');
        }
        in.skip("R");
        int group = in.sees(")") ? 0 : groups.number(start, true);
        in.next();
        return group == 0 ? List.of() : List.of(group);
    }

    private boolean seesVerb() {
        return in.sees("*") && !in.sees("*)") && in.offset() + 1 < in.source().length();
    }

    private Node verb(int start) {
        in.next();
        while (Ascii.WORD.contains(in.peek())) {
            in.next();
        }
        String name = in.source().substring(start + 2, in.offset());
        if ((IN_WORDS.containsKey(name) || OTHER_GROUPS.contains(name)) && in.skip(":")) {
            if (OTHER_GROUPS.contains(name)) {
                parser.unsupported(start, "unsupported.verb");
            }
            return parser.opened(start, IN_WORDS.getOrDefault(name, Node.Group.Kind.PLAIN), 0);
        }
        boolean setting = start == settingsEnd && (HARMLESS.contains(name) || OTHER_SETTINGS.contains(name));
        boolean verb = (VERBS.contains(name) && in.seesOneOf(":)")) || (name.isEmpty() && in.sees(":"));
        if (!(setting || verb) || in.upTo(')').isEmpty()) {
            throw in.error(start, "pcre.verb");
        }
        settingsEnd = setting ? in.offset() : settingsEnd;
        if (name.equals("UCP")) {
            parser.switchFlag(Flag.UNICODE_PROPERTIES, true);
        } else if (!HARMLESS.contains(name)) {
            parser.unsupported(start, "unsupported.verb");
        }
        // Of the verbs, only this one may have a quantifier.
        return name.equals("ACCEPT") ? new Node.Empty(parser.flagSwitch(start).span()) : parser.flagSwitch(start);
    }

    private void require(String text, int start, String key) {
        if (!in.skip(text)) {
            throw in.error(start, key);
        }
    }

    private static Set<String> words(String spaced) {
        return Set.of(spaced.split(" ", -1));
    }
}

package io.regmend.translate;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes one {@link Rendering}. It walks the tree from left to right, and keeps the pattern's shape where it can. */
final class Printing {
    private static final Messages WORDS = Messages.of("translate");
    private static final Pattern ENDS_IN_A_REFERENCE = Pattern.compile("(?s).*\\\\\\d+");

    private final SyntaxTree tree;
    private final TargetFlags flags;
    private final Budget budget;
    private final Function<Node, Translation.Style> style;
    private final List<Suspicion> suspicions = new ArrayList<>();
    private final List<Sentence> remarks = new ArrayList<>();
    private final Spacing spacing;
    private final Leaves leaves;
    private final GroupNames names;
    /** The parts that are being written a second time. A copy has no capturing groups and no comments. */
    private final Deque<Node> copied = new ArrayDeque<>();

    Printing(SyntaxTree tree, TargetFlags flags, Function<Node, Translation.Style> style, Budget budget) {
        this.tree = tree;
        this.flags = flags;
        this.budget = budget;
        this.style = style;
        spacing = new Spacing(tree);
        leaves = new Leaves(tree, style, suspicions, budget);
        names = new GroupNames(tree, flags.current(), remarks);
    }

    Rendering rendering() {
        String start = tree.dialect().semantics().has(Semantics.Quirk.STICKY)
                ? target().read("\\G").isPresent() ? "\\G" : "\\A"
                : "";
        String body = alternatives(
                notation().has(Notation.Construct.LOOKAROUND) ? EngineRules.withoutKeep(tree.root()) : tree.root());
        String pattern = flags.header()
                + start
                + (!start.isEmpty() && tree.root() instanceof Node.Choice
                        ? notation().group(body)
                        : body);
        try {
            SyntaxTree.parse(pattern, flags.dialect());
        } catch (PatternException refused) {
            Node suspect = tree.nodes().stream()
                    .filter(Node.Backreference.class::isInstance)
                    .findFirst()
                    .orElse(tree.root());
            throw target().cannotSay(tree, suspect.span(), refused.sentence());
        } catch (LimitException tooLong) {
            throw target().cannotSay(tree, tree.root().span(), Sentence.plain(tooLong.getMessage()));
        }
        if (spacing.hasLostComments()) {
            remarks.add(WORDS.sentence("remark.comments"));
        }
        suspicions.addAll(EngineRules.suspicionsAbout(tree));
        return new Rendering(
                pattern,
                flags.dialect(),
                suspicions,
                remarks.stream().distinct().toList());
    }

    private String alternatives(Node node) {
        return node instanceof Node.Choice
                ? node.children().stream()
                        .map(this::sequence)
                        .collect(Collectors.joining(notation().or()))
                : sequence(node);
    }

    private String sequence(Node node) {
        return sequence(node instanceof Node.Sequence ? node.children() : List.of(node));
    }

    private String sequence(List<Node> parts) {
        List<String> written = new ArrayList<>(
                List.of(parts.isEmpty() ? "" : gap(parts.get(0).span().start())));
        int next = 0;
        while (next < parts.size()) {
            Node part = parts.get(next++);
            TargetFlavor before = target();
            Optional<String> scope = part instanceof Node.FlagSwitch || part instanceof Node.Empty
                    ? Optional.empty()
                    : flags.openFor(part.span().start());
            if (scope.isPresent()) {
                int from = next - 1;
                while (next < parts.size()
                        && !flags.differAt(parts.get(next).span().end())) {
                    next++;
                }
                written.add(scope.get() + sequence(parts.subList(from, next)) + ")");
                flags.restore(before);
                continue;
            }
            Optional<Phrase> pair = next < parts.size() ? leaves.pair(part, parts.get(next), before) : Optional.empty();
            String text = pair.orElseGet(() -> phrase(part)).text();
            next += pair.isPresent() ? 1 : 0;
            int last = written.size() - 1;
            if (text.matches("(?s)\\d.*")
                    && ENDS_IN_A_REFERENCE.matcher(written.get(last)).matches()) {
                written.set(last, notation().group(written.get(last)));
            }
            text += gap(parts.get(next - 1).span().end());
            if (!text.isEmpty()) {
                written.add(text);
            }
        }
        String all = String.join("", written);
        return all.isEmpty() ? notation().empty() : all;
    }

    private Phrase phrase(Node node) {
        budget.check();
        Optional<SymbolSet> symbols = leaves.symbolsOf(node);
        if (symbols.isPresent()) {
            return leaves.symbols(node, symbols.get(), target());
        } else if (node instanceof Node.Anchor anchor) {
            return leaves.anchor(anchor, target());
        } else if (node instanceof Node.LineBreak) {
            return leaves.lineBreak(node, target());
        } else if (node instanceof Node.Repeat repeat) {
            return repeat(repeat);
        } else if (node instanceof Node.Group group) {
            return group(group);
        } else if (node instanceof Node.Backreference reference) {
            return reference(reference);
        } else if (node instanceof Node.Conditional conditional) {
            return conditional(conditional);
        } else if (node instanceof Node.Call call) {
            return inlined(call);
        } else if (node instanceof Node.FlagSwitch) {
            boolean leads = tree.source().substring(0, node.span().start()).isBlank();
            return Phrase.loose(leads ? "" : flags.switchAt(node.span().end()).orElse(""));
        }
        return node instanceof Node.Empty
                ? Phrase.loose("")
                : Phrase.atom(bracketed(notation().open(), node));
    }

    private Phrase repeat(Node.Repeat repeat) {
        String operand = phrase(repeat.body()).asAtom(notation());
        Quantifier quantifier = repeat.quantifier();
        if (quantifier.greed() == Quantifier.Greed.POSSESSIVE && !hasAtomicParts()) {
            quantifier = quantifier.withGreed(Quantifier.Greed.GREEDY);
            if (style.apply(repeat) == Translation.Style.EXACT
                    && quantifier.isUnbounded()
                    && leaves.symbolsOf(repeat.body()).isPresent()
                    && notation().has(Notation.Construct.LOOKAROUND)) {
                return Phrase.loose(notation().repeat(operand, quantifier) + "(?!" + operand + ")");
            }
            loosened(repeat);
        }
        Quantifier wanted = quantifier;
        String own = tree.text(repeat.quantifierSpan());
        if (!target().isFormal()
                && own.matches("[\\d{,}*+?]+")
                && target().reads(
                                "a" + own,
                                node -> node instanceof Node.Repeat same
                                        && same.quantifier().equals(wanted)
                                        && same.body() instanceof Node.Literal)) {
            return Phrase.loose(operand + own);
        }
        if (target().read(notation().repeat("a", wanted)).isEmpty()) {
            throw target().cannotSay(tree, repeat.quantifierSpan(), notation().repeat("a", wanted));
        }
        return Phrase.loose(fitting(notation().repeat(operand, wanted)));
    }

    private Phrase group(Node.Group group) {
        if (group.kind().isLookaround()) {
            return Phrase.loose(lookaround(group, group.kind()));
        }
        TargetFlavor before = target();
        String opener = switch (group.kind()) {
            case CAPTURING ->
                copied.isEmpty()
                        ? names.opener(group.number(), notation())
                        : notation().open();
            case ATOMIC -> hasAtomicParts() ? "(?>" : loosened(group);
            default -> flags.openFor(group.opener().end()).orElse(notation().open());
        };
        if (group.kind() == Node.Group.Kind.BRANCH_RESET
                && group.body() instanceof Node.Choice
                && group.body().children().stream()
                                .filter(EngineRules::captures)
                                .count()
                        > 1) {
            throw target().cannotSay(tree, group.opener(), WORDS.sentence("cannot.reset"));
        }
        String text = bracketed(opener, group.body());
        flags.restore(before);
        return Phrase.atom(text);
    }

    private String bracketed(String opener, Node body) {
        TargetFlavor before = target();
        String text = opener + alternatives(body) + ")";
        flags.restore(before);
        return text;
    }

    /** Writes a lookaround. If the flavor refuses {@code (?<=a|bc)}, it becomes {@code (?:(?<=a)|(?<=bc))}. */
    private String lookaround(Node.Group group, Node.Group.Kind kind) {
        String opener = "(?" + (kind.isLookbehind() ? "<" : "") + (kind.isNegative() ? "!" : "=");
        if (!notation().has(Notation.Construct.LOOKAROUND)) {
            throw target().cannotSay(tree, group.span(), target().isFormal() ? "" : opener + "a)");
        }
        boolean anyLength = target().dialect().semantics().has(Semantics.Quirk.LOOKBEHIND_READS_BACKWARDS)
                || target().dialect()
                        .flavor()
                        .family()
                        .equals(tree.dialect().flavor().family());
        if (kind.isLookbehind() && !anyLength && EngineRules.isUnbounded(group)) {
            throw target().cannotSay(tree, group.span(), WORDS.sentence("cannot.unbounded"));
        }
        TargetFlavor before = target();
        List<String> ways = (group.body() instanceof Node.Choice ? group.body().children() : List.of(group.body()))
                .stream().map(this::sequence).toList();
        flags.restore(before);
        String whole = opener + String.join("|", ways) + ")";
        // A lookbehind with a backreference cannot be parsed alone. It is checked later, with the whole pattern.
        if (!kind.isLookbehind()
                || EngineRules.refers(group)
                || before.read(whole).isPresent()) {
            return whole;
        }
        String each =
                ways.stream().map(way -> opener + way + ")").collect(Collectors.joining(kind.isNegative() ? "" : "|"));
        if (before.read(each).isEmpty()) {
            throw before.cannotSay(tree, group.span(), whole);
        }
        return kind.isNegative() ? each : notation().group(each);
    }

    private Phrase reference(Node.Backreference reference) {
        if (copied.stream().anyMatch(EngineRules::captures)) {
            throw target().cannotSay(tree, reference.span(), Sentence.EMPTY);
        }
        boolean keepsCase = (reference.folding() != CaseFolding.NONE)
                == target().dialect().flags().contains(Flag.IGNORE_CASE);
        if (!keepsCase) {
            suspicions.add(new Suspicion(reference, Suspicion.Cause.REFERENCE, List.of(), Character.MAX_CODE_POINT));
        }
        List<String> each = reference.groups().stream()
                .map(group -> names.reference(reference, group, target()))
                .toList();
        return Phrase.atom(each.size() == 1 ? each.get(0) : notation().group(String.join("|", each)));
    }

    private Phrase conditional(Node.Conditional conditional) {
        List<Node> ways = conditional.children();
        if (conditional.test() == Node.Conditional.Test.NEVER) {
            return Phrase.loose(notation().repeat(bracketed(notation().open(), ways.get(0)), Quantifier.greedy(0, 0)));
        }
        boolean asksGroup = conditional.test().readsCaptures()
                && conditional.groups().size() == 1
                && target().reads("()(?(1)a)", Node.Conditional.class::isInstance);
        if (!asksGroup && conditional.test() != Node.Conditional.Test.LOOKAROUND) {
            throw target().cannotSay(tree, conditional.opener(), WORDS.sentence("cannot.conditional"));
        }
        TargetFlavor before = target();
        String text =
                (asksGroup ? "(?(" + conditional.group() + ")" : notation().open()) + sequence(ways.get(0));
        if (!asksGroup) {
            Node.Group test = (Node.Group)
                    (ways.get(0) instanceof Node.Sequence
                            ? ways.get(0).children().get(0)
                            : ways.get(0));
            copied.push(test);
            text += "|" + lookaround(test, test.kind().opposite());
            copied.pop();
        }
        text += ways.size() > 1 ? (asksGroup ? "|" : "") + sequence(ways.get(1)) : "";
        flags.restore(before);
        return Phrase.atom(text + ")");
    }

    private Phrase inlined(Node.Call call) {
        Node body = tree.group(call.group()).map(Node.Group::body).orElse(tree.root());
        if (body.span().contains(call.span()) || copied.contains(body)) {
            throw target().cannotSay(tree, call.span(), WORDS.sentence("cannot.recursion"));
        }
        copied.push(body);
        String text = bracketed(notation().open(), body);
        copied.pop();
        return Phrase.atom(fitting(text));
    }

    /** Checks the length at once, because copies of copies grow fast. */
    private String fitting(String text) {
        Limit.PATTERN_LENGTH.checkLength(text);
        return text;
    }

    private boolean hasAtomicParts() {
        return !target().isFormal() && target().read("(?>a)").isPresent();
    }

    /** Notes that an atomic part has to be written as a plain one. Returns the opener of a plain group. */
    private String loosened(Node node) {
        suspicions.add(Suspicion.suspected(node, Suspicion.Cause.ATOMIC));
        if (target().dialect().flavor().has(Flavor.Trait.BACKTRACKS)) {
            remarks.add(WORDS.sentence("remark.atomic", Visible.quoted(tree.text(node.span()), 30)));
        }
        return notation().open();
    }

    private String gap(int offset) {
        return copied.isEmpty() ? spacing.at(offset, target()) : "";
    }

    private TargetFlavor target() {
        return flags.current();
    }

    private Notation notation() {
        return target().notation();
    }
}

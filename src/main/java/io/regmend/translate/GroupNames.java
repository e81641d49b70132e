package io.regmend.translate;

import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of the groups in the other flavor, and the references to them. */
final class GroupNames {
    private final SyntaxTree tree;
    private final List<String> names = new ArrayList<>();

    /**
     * Chooses the names. If the flavor refuses {@code first_name}, it becomes {@code firstName}. A name that is already
     * taken gets its group's number appended.
     */
    GroupNames(SyntaxTree tree, TargetFlavor target, List<Sentence> remarks) {
        this.tree = tree;
        for (String own : tree.groupNames()) {
            int number = names.size() + 1;
            String camel = Pattern.compile("[^A-Za-z0-9]+(.?)")
                    .matcher(own)
                    .replaceAll(found -> found.group(1).toUpperCase(Locale.ROOT));
            String name = own.isEmpty() || target.isFormal()
                    ? ""
                    : Stream.of(own, camel, camel + number, "group" + number)
                            .filter(some -> !names.contains(some)
                                    && (some.equals(own) || !tree.groupNames().contains(some))
                                    && target.read(target.notation().named(some) + ")")
                                            .isPresent())
                            .findFirst()
                            .orElse("");
            if (!name.isEmpty() && !name.equals(own)) {
                remarks.add(Messages.of("translate").sentence("remark.renamed", own, name));
            }
            names.add(name);
        }
    }

    String opener(int group, Notation notation) {
        return names.get(group - 1).isEmpty() ? "(" : notation.named(names.get(group - 1));
    }

    /** Writes a backreference. It uses the group's name if the original did. */
    String reference(Node.Backreference reference, int group, TargetFlavor target) {
        if (group > names.size()) {
            throw target.cannotSay(tree, reference.span(), Sentence.EMPTY);
        }
        String numbered = "\\" + group;
        String trial = "()".repeat(group) + numbered;
        if (target.isFormal() || !target.reads(trial, Node.Backreference.class::isInstance)) {
            throw target.cannotSay(tree, reference.span(), "(a)\\1");
        }
        String own = tree.text(reference.span());
        boolean byName = !names.get(group - 1).isEmpty()
                && own.matches("(?s).{2,}[^\\d].*")
                && own.contains(tree.groupNames().get(group - 1));
        return byName ? target.notation().reference(names.get(group - 1)) : numbered;
    }
}

package io.regmend.rewrite;

import io.regmend.rewrite.Form.Origin;
import io.regmend.rewrite.Form.Repeat.Kind;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Builds forms, and simplifies them on the way by laws that keep the language. For example, {@code a} followed by
 * {@code a*} becomes {@code a+}.
 *
 * @param plain whether to drop only a needless ε, a repeated alternative or a second star, so that a reader can
 *     check each result against its rule
 */
record Algebra(Notation notation, boolean plain) {
    Algebra(Notation notation) {
        this(notation, false);
    }

    Form symbols(SymbolSet symbols) {
        if (symbols.size() > 1 && !notation.has(Notation.Construct.CLASSES)) {
            return Form.choice(
                    Origin.NONE,
                    symbols.symbols().mapToObj(SymbolSet::of).map(this::symbols).toList());
        }
        String text = notation.anyOf(symbols);
        return new Form.Atom(new Origin(Span.at(0), text), text);
    }

    Form then(Form first, Form second) {
        if (plain) {
            return Form.concatenation(
                    Origin.NONE,
                    Stream.concat(parts(first).stream(), parts(second).stream()).toList());
        }
        List<Form> parts = new ArrayList<>(parts(first));
        for (Form part : parts(second)) {
            int size = parts.size();
            List<Form> body = isRepeat(part, Kind.STAR) ? parts(part.children().get(0)) : List.of();
            boolean afterItsBody = !body.isEmpty()
                    && size >= body.size()
                    && parts.subList(size - body.size(), size).equals(body);
            if (afterItsBody) {
                parts.subList(size - body.size(), size).clear();
                parts.add(repeat(part.children().get(0), Kind.PLUS));
            } else if (size > 0
                    && isRepeat(parts.get(size - 1), Kind.STAR)
                    && parts.get(size - 1).children().get(0).equals(part)) {
                parts.set(size - 1, repeat(part, Kind.PLUS));
            } else if (body.isEmpty() || size == 0 || !parts.get(size - 1).equals(part)) {
                parts.add(part);
            }
        }
        return Form.concatenation(Origin.NONE, parts);
    }

    Form or(Form one, Form other) {
        if (one.equals(other)) {
            return one;
        } else if (plain) {
            return Form.choice(
                    Origin.NONE,
                    Stream.of(one, other)
                            .flatMap(form -> Form.alternativesOf(form).stream())
                            .distinct()
                            .toList());
        }
        if (one instanceof Form.Empty || other instanceof Form.Empty) {
            return optional(one instanceof Form.Empty ? other : one);
        }
        if (isRepeat(one, Kind.OPTION) || isRepeat(other, Kind.OPTION)) {
            return optional(or(required(one), required(other)));
        }
        List<Form> alternatives = new ArrayList<>(Form.alternativesOf(one));
        for (Form added : Form.alternativesOf(other)) {
            OptionalInt kin = IntStream.range(0, alternatives.size())
                    .filter(i -> shareAnEnd(parts(alternatives.get(i)), parts(added)))
                    .findFirst();
            kin.ifPresentOrElse(
                    i -> alternatives.set(i, factored(parts(alternatives.get(i)), parts(added))),
                    () -> alternatives.add(added));
        }
        return Form.choice(Origin.NONE, alternatives);
    }

    Form star(Form body) {
        if (body instanceof Form.Empty) {
            return body;
        } else if (plain && body instanceof Form.Choice) {
            return repeat(body, Kind.STAR);
        }
        List<Form> bare = Form.alternativesOf(body).stream()
                .map(each -> each instanceof Form.Repeat repeat ? repeat.body() : each)
                .flatMap(each -> Form.alternativesOf(each).stream())
                .distinct()
                .toList();
        return repeat(Form.choice(Origin.NONE, bare), Kind.STAR);
    }

    private Form optional(Form form) {
        if (form instanceof Form.Repeat repeat) {
            return repeat.kind() == Kind.PLUS ? repeat(repeat.body(), Kind.STAR) : form;
        }
        return repeat(form, Kind.OPTION);
    }

    /** Takes out the first or last part that two alternatives share: {@code ab|ac} becomes {@code a(b|c)}. */
    private Form factored(List<Form> one, List<Form> other) {
        if (one.get(0).equals(other.get(0))) {
            return then(one.get(0), or(run(one, 1, one.size()), run(other, 1, other.size())));
        }
        return then(or(run(one, 0, one.size() - 1), run(other, 0, other.size() - 1)), one.get(one.size() - 1));
    }

    private static boolean shareAnEnd(List<Form> one, List<Form> other) {
        return one.get(0).equals(other.get(0)) || one.get(one.size() - 1).equals(other.get(other.size() - 1));
    }

    private static Form run(List<Form> parts, int from, int to) {
        return Form.concatenation(Origin.NONE, parts.subList(from, to));
    }

    private static Form required(Form form) {
        return isRepeat(form, Kind.OPTION) ? form.children().get(0) : form;
    }

    private static List<Form> parts(Form form) {
        return form instanceof Form.Empty ? List.of() : Form.partsOf(form);
    }

    static boolean isRepeat(Form form, Kind kind) {
        return form instanceof Form.Repeat repeat && repeat.kind() == kind;
    }

    private static Form repeat(Form body, Kind kind) {
        Quantifier counts =
                kind == Kind.OPTION ? Quantifier.OPTIONAL : kind == Kind.PLUS ? Quantifier.PLUS : Quantifier.STAR;
        return new Form.Repeat(Origin.NONE, body, kind, counts);
    }
}

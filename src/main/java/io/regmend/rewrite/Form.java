package io.regmend.rewrite;

import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a pattern as the rewrite rules see it. Brackets that only group are gone, so {@code a(?:bc)} and
 * {@code abc} have the same form. Forms are equal when their shapes are, wherever they were typed.
 */
public sealed interface Form {

    Origin origin();

    default List<Form> children() {
        return List.of();
    }

    /** The same form with other children. */
    default Form with(List<Form> children) {
        return this;
    }

    /** Where a form was typed. All origins are equal, so that they take no part in comparing forms. */
    record Origin(Span span, String text) {
        public static final Origin NONE = at(Span.at(0));

        public static Origin at(Span span) {
            return new Origin(span, "");
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Origin;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    record Empty(Origin origin) implements Form {}

    /** One symbol, however it was spelled. */
    record Symbol(Origin origin, int symbol) implements Form {}

    /** A class, or another operand that no rule looks into. */
    record Atom(Origin origin, String text) implements Form {}

    /** Two or more parts, none of them a concatenation. */
    record Concatenation(Origin origin, List<Form> children) implements Form {
        @Override
        public Form with(List<Form> parts) {
            return concatenation(origin, parts);
        }
    }

    /** Two or more alternatives. A choice nests to the right, so the last of them is not a choice. */
    record Choice(Origin origin, List<Form> children) implements Form {
        public Form left() {
            return children.get(0);
        }

        public Form right() {
            return from(1);
        }

        /** The choice of the alternatives from an index on. Takes constant time. */
        public Form from(int index) {
            return index == children.size() - 1
                    ? children.get(index)
                    : new Choice(origin, children.subList(index, children.size()));
        }

        @Override
        public Form with(List<Form> alternatives) {
            return choice(origin, alternatives);
        }
    }

    record Repeat(Origin origin, Form body, Kind kind, Quantifier quantifier) implements Form {
        /** How it is written. The rules tell {@code X?} from {@code X{0,1}}. */
        public enum Kind {
            OPTION,
            PLUS,
            STAR,
            POWER,
            RANGE
        }

        @Override
        public List<Form> children() {
            return List.of(body);
        }

        @Override
        public Form with(List<Form> children) {
            return new Repeat(origin, children.get(0), kind, quantifier);
        }
    }

    /** Brackets that capture, look around or set flags. Two capturing groups are never equal, so no rule drops one. */
    record Group(Origin origin, String opener, int number, Form body) implements Form {
        @Override
        public List<Form> children() {
            return List.of(body);
        }

        @Override
        public Form with(List<Form> children) {
            return new Group(origin, opener, number, children.get(0));
        }
    }

    static Form empty() {
        return new Empty(Origin.NONE);
    }

    static Form concatenation(Origin origin, List<Form> parts) {
        List<Form> flat = new ArrayList<>();
        parts.forEach(part -> flat.addAll(partsOf(part)));
        if (flat.size() < 2) {
            return flat.isEmpty() ? new Empty(origin) : flat.get(0);
        }
        return new Concatenation(origin, List.copyOf(flat));
    }

    static Form choice(Origin origin, List<Form> alternatives) {
        int last = alternatives.size() - 1;
        List<Form> nested = new ArrayList<>(alternatives.subList(0, last));
        nested.addAll(alternativesOf(alternatives.get(last)));
        return last == 0 ? alternatives.get(0) : new Choice(origin, List.copyOf(nested));
    }

    static List<Form> partsOf(Form form) {
        return form instanceof Concatenation ? form.children() : List.of(form);
    }

    static List<Form> alternativesOf(Form form) {
        return form instanceof Choice ? form.children() : List.of(form);
    }
}

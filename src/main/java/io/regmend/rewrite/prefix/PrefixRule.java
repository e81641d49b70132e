package io.regmend.rewrite.prefix;

import io.regmend.syntax.Notation;
import io.regmend.words.Messages;
import java.util.Locale;

/** The rules of P. */
public enum PrefixRule {
    EMPTY("P(ε) = ε"),
    /** A class is a string of length one. */
    SYMBOL("P(a) = a"),
    STRING("P(abc) = abc | ab | a"),
    /** The compact form's rule for a concatenation that starts with one symbol. */
    FIRST_SYMBOL("P(aE) = aP(E)?"),
    CONCATENATION("P(EF) = EP(F) | P(E)"),
    CHOICE("P(E | F) = P(E) | P(F)"),
    OPTION("P(E?) = P(E)?"),
    STAR("P(E*) = E*P(E)?"),
    PLUS("P(E+) = E*P(E)"),
    POWER("P(E{k}) = P(EE…E)"),
    RANGE("P(E{m,n}) = E{0,n-1}P(E)");

    private final String law;

    PrefixRule(String law) {
        this.law = law;
    }

    /** The name in batch answers. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return Messages.of("rewrite").text("rule." + id());
    }

    String law(Notation notation) {
        return law.replace("|", notation.or());
    }
}

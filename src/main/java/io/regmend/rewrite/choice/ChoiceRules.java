package io.regmend.rewrite.choice;

import java.util.List;

/**
 * The 68 rules of the choice normal form. Within a group, the first that applies wins.
 *
 * <p>{@code X}, {@code Y} and {@code Z} are any forms, {@code a} and {@code b} single symbols, and {@code m}, {@code
 * n}, {@code p} and {@code q} counts. A {@code leading} rule also applies to the first two alternatives of a longer
 * choice. A {@code harmless} one keeps the order in which matches are tried.
 */
final class ChoiceRules {
    private static final List<Rule> EMPTY =
            List.of(rule("E_", "() | X → X?"), rule("_E", "X | () → X?").harmless());

    /** OO, PP and SS never fire, because XX comes first. */
    private static final List<Rule> PAIR = List.of(
            rule("XX1", "X | X → X").harmless(),
            rule("XX2", "X | (X | Y) → X | Y").harmless(),
            rule("XO1", "X | X? → X?"),
            rule("XO2", "X | (X? | Y) → X? | Y"),
            rule("XP1", "X | X+ → X+"),
            rule("XP2", "X | (X+ | Y) → X+ | Y"),
            rule("XS1", "X | X* → X*"),
            rule("XS2", "X | (X* | Y) → X* | Y"),
            rule("OX1", "X? | X → X?").harmless(),
            rule("OX2", "X? | (X | Y) → X? | Y").harmless(),
            rule("OO1", "X? | X? → X?"),
            rule("OO2", "X? | (X? | Y) → X? | Y"),
            rule("OP1", "X? | X+ → X*"),
            rule("OP2", "X? | (X+ | Y) → X* | Y"),
            rule("OS1", "X? | X* → X*"),
            rule("OS2", "X? | (X* | Y) → X* | Y"),
            rule("PX1", "X+ | X → X+").harmless(),
            rule("PX2", "X+ | (X | Y) → X+ | Y").harmless(),
            rule("PO1", "X+ | X? → X*"),
            rule("PO2", "X+ | (X? | Y) → X* | Y"),
            rule("PP1", "X+ | X+ → X+"),
            rule("PP2", "X+ | (X+ | Y) → X+ | Y"),
            rule("PS1", "X+ | X* → X*"),
            rule("PS2", "X+ | (X* | Y) → X* | Y"),
            rule("SX1", "X* | X → X*").harmless(),
            rule("SX2", "X* | (X | Y) → X* | Y").harmless(),
            rule("SO1", "X* | X? → X*").harmless(),
            rule("SO2", "X* | (X? | Y) → X* | Y").harmless(),
            rule("SP1", "X* | X+ → X*").harmless(),
            rule("SP2", "X* | (X+ | Y) → X* | Y").harmless(),
            rule("SS1", "X* | X* → X*"),
            rule("SS2", "X* | (X* | Y) → X* | Y"));

    /** As first published, XR0n has no condition and RR12 lacks m ≤ p. Without those, both rules lose texts. */
    private static final List<Rule> POWER = List.of(
            leading("XN^2", "X | X{2} → X{1,2}"),
            leading("XR0n", "X | X{0,n} → X{0,n} if 1 ≤ n"),
            leading("XR1n", "X | X{1,n} → X{1,n}"),
            leading("XR2n", "X | X{2,n} → X{1,n}"),
            leading("NN_1", "X{n} | X{n+1} → X{n,n+1}"),
            leading("NR_1", "X{n} | X{n+1,q} → X{n,q}"),
            leading("NR_2", "X{n} | X{p,q} → X{p,q} if p ≤ n ≤ q"),
            leading("RN_1", "X{m,n} | X{n+1} → X{m,n+1}"),
            leading("RR12", "X{m,n} | X{p,q} → X{m,max(n,q)} if m ≤ p ≤ n+1"));

    /** NR and RN would undo each other at n = q, if NR_2 did not come before them. */
    private static final List<Rule> SWAP = List.of(
            rule("ba%1", "b | a → a | b if a < b").harmless(),
            rule("ba%2", "b | (a | X) → a | (b | X) if a < b").harmless(),
            rule("mn%1", "b{m} | a{n} → a{n} | b{m} if a < b"),
            rule("mn%2", "b{m} | (a{n} | X) → a{n} | (b{m} | X) if a < b"),
            rule("NX%1", "X{n} | X → X | X{n}"),
            rule("NX%2", "X{n} | (X | Y) → X | (X{n} | Y)"),
            rule("NN%1", "X{n} | X{m} → X{m} | X{n} if m < n"),
            rule("NN%2", "X{n} | (X{m} | Y) → X{m} | (X{n} | Y) if m < n"),
            leading("NR", "X{n} | X{p,q} → X{p,q} | X{n} if p ≤ q ≤ n"),
            leading("RX", "X{m,n} | X → X | X{m,n}"),
            leading("RN", "X{p,q} | X{m} → X{m} | X{p,q} if m ≤ q"),
            rule("RR2", "X{p,q} | (X{m,n} | Y) → X{m,n} | (X{p,q} | Y) if m < p"),
            rule("ba%RR2", "b{m,n} | (a{p,q} | X) → a{p,q} | (b{m,n} | X) if a < b"),
            leading("RR11", "X{p,q} | X{m,n} → X{m,n} | X{p,q} if m < p"));

    private static final List<Rule> OTHER = List.of(
            rule("O_", "X? | Y → (X | Y)?"),
            rule("_O", "X | Y? → (X | Y)?").harmless(),
            rule("AS", "(X | Y) | Z → X | (Y | Z)").harmless(),
            leading("XSX", "XY* | X → XY*").harmless(),
            leading("SXX", "Y*X | X → Y*X").harmless(),
            leading("XPX", "XY+ | X → XY*"),
            leading("PXX", "Y+X | X → Y*X"),
            leading("XXS", "X | XY* → XY*"),
            leading("XSX'", "X | Y*X → Y*X"),
            leading("XXP", "X | XY+ → XY*"),
            leading("XPX'", "X | Y+X → Y*X"));

    /** The groups of rules, in the order in which they are tried. */
    static final List<List<Rule>> GROUPS = List.of(EMPTY, PAIR, POWER, SWAP, OTHER);

    private ChoiceRules() {}

    private static Rule rule(String name, String law) {
        return Rule.of("CH:" + name, law, false);
    }

    private static Rule leading(String name, String law) {
        return Rule.of("CH:" + name, law, true);
    }
}

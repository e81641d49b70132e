package io.regmend.flavor.textbook;

import io.regmend.flavor.shared.KeepingRounds;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Parser;
import io.regmend.syntax.Semantics;
import java.util.List;
import java.util.Set;

/** The expressions of a theory course. */
public enum TextbookFlavor implements Flavor {
    TEXTBOOK;

    private static final String COURSE_SIGNS = "^⁺⁰¹²³⁴⁵⁶⁷⁸⁹U[]";

    @Override
    public String id() {
        return "textbook";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.FORMAL);
    }

    @Override
    public List<Flag> flags() {
        return List.of();
    }

    @Override
    public Parser parser(String source, Dialect dialect) {
        return new TextbookParser(source, dialect);
    }

    @Override
    public Semantics semantics(Dialect dialect) {
        return new Semantics(new KeepingRounds(), SymbolUnit.CODE_POINT, Set.of());
    }

    /** If either square bracket is among the symbols, neither of them is a sign. */
    @Override
    public SymbolSet courseSigns(String symbols) {
        String taken = symbols.contains("[") || symbols.contains("]") ? symbols + "[]" : symbols;
        return SymbolSet.of(COURSE_SIGNS).minus(SymbolSet.of(taken));
    }
}

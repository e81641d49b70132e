package io.regmend.repair.edit.slip;

import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Respelling;
import io.regmend.repair.edit.Symptoms;
import io.regmend.repair.misread.ClassSlips;
import io.regmend.repair.misread.Slip;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.function.Consumer;

/** Rewrites a class that was meant as a range of numbers ({@code [1-31]}) or as a choice ({@code [cat|dog]}). */
public final class MisusedClass implements Respelling {
    @Override
    public void propose(Symptoms symptoms, Consumer<Proposal> offer) {
        String pattern = symptoms.pattern();
        if (!symptoms.isFromAProgram()) {
            return;
        }
        int open = pattern.indexOf('[');
        int close = pattern.indexOf(']', open + 1);
        while (open >= 0 && close > open) {
            ClassSlips.in(pattern, new Span(open, close + 1)).forEach(slip -> propose(slip, pattern, offer));
            open = pattern.indexOf('[', close);
            close = pattern.indexOf(']', open + 1);
        }
    }

    private static void propose(Slip slip, String pattern, Consumer<Proposal> offer) {
        Span span = slip.span();
        String inner = pattern.substring(span.start() + 1, span.end() - 1);
        if (slip.kind() == Slip.Kind.NUMBERS_IN_CLASS) {
            offer.accept(Proposal.of("misread.numbers", slip.edit(), inner));
        } else if (slip.kind() == Slip.Kind.POSIX_CLASS) {
            offer.accept(Proposal.of("misread.posix", slip.edit(), span.of(pattern), slip.meant()));
        } else {
            boolean plus = pattern.startsWith("+", span.end());
            boolean counted = pattern.startsWith("{", span.end());
            offer.accept(Proposal.of("misread.choice", slip.edit(), inner).with("misread.keepsCount", plus || counted));
            // Also try without the quantifier. It may only have made up for the class taking a single symbol.
            int end = counted ? pattern.indexOf('}', span.end()) + 1 : plus ? span.end() + 1 : 0;
            if (end > 0) {
                offer.accept(
                        Proposal.of("misread.choice", new TextEdit(new Span(span.start(), end), slip.meant()), inner));
            }
        }
    }
}

package io.regmend.classroom.lesson;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.automata.CompleteDfa;
import io.regmend.exchange.Fields;
import io.regmend.limits.Limit;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The DFA of a sealed exercise as JSON. A symbol class is written as ranges of code points in hexadecimal. Each state
 * lists one successor for each class.
 */
final class DfaFormat {
    private static final int HEX = 16;

    private DfaFormat() {}

    static void put(ObjectNode object, CompleteDfa dfa) {
        Fields.put(
                object,
                "classes",
                dfa.classes().stream()
                        .map(symbols -> symbols.ranges().stream()
                                .map(range ->
                                        Integer.toHexString(range.first()) + "-" + Integer.toHexString(range.last()))
                                .collect(Collectors.joining(" ")))
                        .toList());
        ArrayNode states = object.putArray("states");
        IntStream.range(0, dfa.size())
                .forEach(state -> states.addObject()
                        .put("accepting", dfa.isAccepting(state))
                        .put(
                                "next",
                                IntStream.range(0, dfa.classes().size())
                                        .mapToObj(on -> String.valueOf(dfa.next(state, on)))
                                        .collect(Collectors.joining(" "))));
    }

    static CompleteDfa read(Fields fields) {
        List<SymbolSet> classes = new ArrayList<>();
        SymbolSet taken = SymbolSet.NONE;
        for (String written : fields.texts("classes")) {
            int[] ends = numbers(fields, "classes", written.replace('-', ' '), HEX, Character.MAX_CODE_POINT + 1);
            check(
                    ends.length > 0
                            && ends.length % 2 == 0
                            && IntStream.range(1, ends.length).allMatch(i -> ends[i - 1] <= ends[i]),
                    fields,
                    "classes");
            SymbolSet symbols = SymbolSet.ofRanges(IntStream.range(0, ends.length / 2)
                    .mapToObj(i -> new SymbolSet.Range(ends[2 * i], ends[2 * i + 1]))
                    .toList());
            check(!symbols.overlaps(taken), fields, "classes");
            taken = taken.union(symbols);
            classes.add(symbols);
        }
        List<Fields> states = fields.objects("states");
        check(!states.isEmpty() && states.size() <= Limit.STATES_IN_A_TABLE.value(), fields, "states");
        List<int[]> next = new ArrayList<>();
        for (Fields state : states) {
            next.add(numbers(state, "next", state.text("next"), 10, states.size()));
            check(next.get(next.size() - 1).length == classes.size(), state, "next");
        }
        return CompleteDfa.of(
                classes,
                (state, on) -> next.get(state)[on],
                state -> states.get(state).isOn("accepting"));
    }

    private static int[] numbers(Fields fields, String name, String written, int radix, int bound) {
        return Stream.of(written.split(" ", -1))
                .filter(number -> !number.isEmpty())
                .mapToInt(number -> {
                    check(
                            number.length() <= 6
                                    && number.chars().allMatch(digit -> Ascii.digit(digit, radix) >= 0)
                                    && Integer.parseInt(number, radix) < bound,
                            fields,
                            name);
                    return Integer.parseInt(number, radix);
                })
                .toArray();
    }

    private static void check(boolean holds, Fields fields, String name) {
        if (!holds) {
            throw fields.refusal(name, Messages.of("classroom").text("set.damaged"));
        }
    }
}

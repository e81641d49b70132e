package io.regmend.classroom.lesson;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.automata.language.InexactException;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.FormLimits;
import io.regmend.classroom.Prose;
import io.regmend.classroom.QuestionFigure;
import io.regmend.classroom.Target;
import io.regmend.exchange.DrawnFormat;
import io.regmend.exchange.Fields;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.repair.Problem;
import io.regmend.syntax.PatternException;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads and writes an exercise as JSON. The statement is left to the caller. */
final class ExerciseFormat {
    private static final Messages WORDS = Messages.of("classroom");

    private ExerciseFormat() {}

    static Exercise read(Fields fields, Prose statement) {
        Problem problem = fields.problem(fields.has("dfa") ? "key" : "target");
        Target target = fields.has("dfa")
                ? new Target.Sealed(DfaFormat.read(fields.object("dfa")))
                : new Target.Written(problem.pattern());
        Optional<String> key = Optional.of("key").filter(fields::has).map(fields::text);
        if (key.filter(given -> !given.matches("[0-9a-f-]{36}")).isPresent()) {
            throw fields.refusal("key", WORDS.text("set.key"));
        }
        Exercise bare = new Exercise(
                statement, problem.setting(), problem.accept(), problem.reject(), target, Exercise.Extras.NONE);
        try {
            bare.pattern()
                    .ifPresent(pattern ->
                            Expression.parse(pattern, bare.answerSetting().dialect()));
        } catch (PatternException | LimitException unusable) {
            // The reason is left out, since it would quote the target.
            throw fields.refusal("target", WORDS.text("set.target"));
        }
        return new Exercise(
                statement,
                bare.setting(),
                bare.accept(),
                bare.reject(),
                target,
                new Exercise.Extras(fields.text("start", ""), figure(fields, bare), form(fields), key));
    }

    static void put(ObjectNode object, Exercise exercise) {
        Fields.put(object, exercise.setting(), exercise.accept(), exercise.reject());
        exercise.pattern().ifPresent(pattern -> object.put("target", pattern));
        if (exercise.target() instanceof Target.Sealed sealed) {
            DfaFormat.put(object.putObject("dfa"), sealed.dfa());
        }
        Exercise.Extras extras = exercise.extras();
        extras.key().ifPresent(key -> object.put("key", key));
        if (!extras.start().isEmpty()) {
            object.put("start", extras.start());
        }
        extras.figure().ifPresent(drawn -> DrawnFormat.put(object.putObject("figure"), drawn));
        extras.form().symbols().ifPresent(most -> object.put("most-symbols", most));
        extras.form().alternatives().ifPresent(most -> object.put("most-alternatives", most));
        if (!extras.form().without().isEmpty()) {
            Fields.put(
                    object,
                    "without",
                    extras.form().without().stream()
                            .sorted()
                            .map(FormLimits.Means::id)
                            .toList());
        }
    }

    private static FormLimits form(Fields fields) {
        List<FormLimits.Means> all = List.of(FormLimits.Means.values());
        return new FormLimits(
                fields.offsetIfAny("most-symbols"),
                fields.offsetIfAny("most-alternatives"),
                fields.texts("without").stream()
                        .map(given -> fields.oneOf("without", given, all, FormLimits.Means::id))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private static Optional<DrawnAutomaton> figure(Fields fields, Exercise exercise) {
        if (!fields.has("draw")) {
            return Optional.of("figure").filter(fields::has).map(fields::object).map(DrawnFormat::read);
        }
        try {
            return Optional.of(fields.choice("draw", List.of(QuestionFigure.values()), QuestionFigure::id)
                    .of(exercise, Budget.unlimited()));
        } catch (InexactException | LimitException cannot) {
            throw fields.refusal("draw", WORDS.text("set.figure"));
        }
    }
}

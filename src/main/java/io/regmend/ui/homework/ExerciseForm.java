package io.regmend.ui.homework;

import io.regmend.automata.DrawnAutomaton;
import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.InexactException;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.FormLimits;
import io.regmend.classroom.Prose;
import io.regmend.classroom.QuestionFigure;
import io.regmend.exchange.UnwritableException;
import io.regmend.limits.Budget;
import io.regmend.repair.Setting;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.ui.parts.ExampleLines;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The fields of one exercise, while a teacher writes or corrects it. */
public final class ExerciseForm {
    private static final Messages WORDS = Messages.of("ui");

    /** The automaton in the question. {@code DRAWN} is one from a JFLAP file, or the one that the exercise has. */
    public enum Picture {
        NONE,
        DFA,
        NFA,
        DRAWN
    }

    public final StringProperty title = new SimpleStringProperty("");
    public final StringProperty statement = new SimpleStringProperty("");
    public final StringProperty target = new SimpleStringProperty("");

    public final StringProperty alphabet = new SimpleStringProperty("");

    /** Whether the exercise has the flag for ASCII, so that {@code \d} and {@code [0-9]} are the same. */
    public final BooleanProperty ascii = new SimpleBooleanProperty();

    /** The examples, one on each line. */
    public final StringProperty accept = new SimpleStringProperty("");

    public final StringProperty reject = new SimpleStringProperty("");

    /** A broken pattern for the student to mend. */
    public final StringProperty start = new SimpleStringProperty("");

    /** A number, or empty for no limit. */
    public final StringProperty mostSymbols = new SimpleStringProperty("");

    public final StringProperty mostAlternatives = new SimpleStringProperty("");
    public final ObjectProperty<Picture> picture = new SimpleObjectProperty<>(Picture.NONE);

    private final Map<FormLimits.Means, BooleanProperty> without = new EnumMap<>(FormLimits.Means.class);

    /** The exercise that the fields were filled from. It keeps what no field shows, such as the flavor. */
    private Exercise source;

    ExerciseForm(Exercise source) {
        this.source = source;
        aimAt(source);
    }

    /** A form for correcting an exercise. The key is kept, so that answers already handed in still belong to it. */
    static ExerciseForm of(String title, Exercise saved) {
        Exercise.Extras extras = saved.extras();
        ExerciseForm form = new ExerciseForm(new Exercise(
                saved.statement(),
                saved.setting(),
                saved.accept(),
                saved.reject(),
                saved.target(),
                new Exercise.Extras(extras.start(), extras.figure(), extras.form(), Optional.of(saved.key()))));
        form.title.set(title);
        form.ascii.set(saved.setting().dialect().flags().contains(Flag.ASCII));
        form.statement.set(saved.statement().source());
        form.start.set(extras.start());
        extras.form().symbols().ifPresent(most -> form.mostSymbols.set(String.valueOf(most)));
        extras.form().alternatives().ifPresent(most -> form.mostAlternatives.set(String.valueOf(most)));
        extras.form().without().forEach(means -> form.without(means).set(true));
        extras.figure().ifPresent(any -> form.picture.set(Picture.DRAWN));
        return form;
    }

    /** Takes the target, the setting and the examples from another exercise. The other fields stay as typed. */
    void aimAt(Exercise other) {
        source = other;
        target.set(other.pattern().orElseThrow());
        alphabet.set(other.setting().dialect().alphabet());
        // Few teachers mean the digits of other scripts, unless an example has one.
        boolean plainDigits = hasAsciiFlag()
                && !other.caveat().equals(Sentence.EMPTY)
                && other.accept().stream().allMatch(text -> text.chars().allMatch(symbol -> symbol <= Byte.MAX_VALUE));
        ascii.set(plainDigits || other.setting().dialect().flags().contains(Flag.ASCII));
        accept.set(new ExampleLines(other.accept()).text());
        reject.set(new ExampleLines(other.reject()).text());
        if (!pictures().contains(picture.get())) {
            picture.set(Picture.NONE);
        }
    }

    public BooleanProperty without(FormLimits.Means means) {
        return without.computeIfAbsent(means, same -> new SimpleBooleanProperty());
    }

    public List<Picture> pictures() {
        return Stream.of(Picture.values())
                .filter(some ->
                        some != Picture.DRAWN || source.extras().figure().isPresent())
                .toList();
    }

    /** Whether to show the alphabet. A named one applies in every flavor, so it is always shown. */
    public boolean hasAlphabet() {
        Dialect dialect = source.setting().dialect();
        return dialect.flavor().has(Flavor.Trait.FORMAL) || !dialect.alphabet().isEmpty();
    }

    public boolean hasAsciiFlag() {
        return source.setting().dialect().flavor().flags().contains(Flag.ASCII);
    }

    public ObservableValue<Boolean> isComplete() {
        return statement.map(text -> !text.isBlank());
    }

    /** Whether any of the fields that are folded away at first has a value. */
    public boolean hasExtras() {
        return picture.get() != Picture.NONE || !start.get().isEmpty() || !limits().equals(FormLimits.NONE);
    }

    /**
     * Reads the fields now. The supplier is for a worker: it builds the figure, and throws if the exercise is unfit.
     */
    Supplier<Exercise> read() {
        Exercise was = source;
        Picture chosen = picture.get();
        Dialect dialect = (hasAsciiFlag() ? was.setting().withFlag(Flag.ASCII, ascii.get()) : was.setting()).dialect();
        Setting setting = new Setting(
                dialect.withAlphabet(
                        alphabet.get().equals(dialect.alphabet()) ? alphabet.get() : Alphabet.typed(alphabet.get())),
                was.setting().mode());
        Exercise bare = Exercise.of(target.get(), setting);
        Prose words = new Prose(statement.get().strip(), was.statement().markdown());
        List<String> good = new ExampleLines(was.accept()).meant(accept.get());
        List<String> bad = new ExampleLines(was.reject()).meant(reject.get());
        String broken = start.get();
        FormLimits limits = limits();
        return () -> {
            Exercise exercise = new Exercise(
                    words,
                    setting,
                    good,
                    bad,
                    bare.target(),
                    new Exercise.Extras(
                            broken,
                            figure(chosen, was, bare),
                            limits,
                            was.extras().key()));
            exercise.fault(Budget.unlimited()).ifPresent(fault -> {
                throw new UnwritableException(fault.text());
            });
            return exercise;
        };
    }

    private FormLimits limits() {
        return new FormLimits(
                number(mostSymbols.get()),
                number(mostAlternatives.get()),
                without.keySet().stream()
                        .filter(means -> without(means).get())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private static Optional<DrawnAutomaton> figure(Picture chosen, Exercise was, Exercise now) {
        if (chosen == Picture.DRAWN && !was.target().equals(now.target())) {
            throw new UnwritableException(WORDS.text("author.oldPicture"));
        }
        try {
            return switch (chosen) {
                case NONE -> Optional.empty();
                case DFA -> Optional.of(QuestionFigure.DFA.of(now, Budget.unlimited()));
                case NFA -> Optional.of(QuestionFigure.NFA.of(now, Budget.unlimited()));
                case DRAWN -> was.extras().figure();
            };
        } catch (InexactException noAutomaton) {
            throw new UnwritableException(WORDS.text("author.noPicture"));
        }
    }

    static OptionalInt number(String digits) {
        return digits.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(digits));
    }
}

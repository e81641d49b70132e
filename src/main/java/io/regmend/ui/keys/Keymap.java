package io.regmend.ui.keys;

import io.regmend.workspace.OperatingSystem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyCombination.ModifierValue;
import org.jspecify.annotations.Nullable;

/**
 * The shortcuts of one operating system, from its column of {@code resources/shortcuts.txt}.
 *
 * @param keys the key combinations of each action; the first is the one to show
 */
public record Keymap(OperatingSystem system, Map<String, List<KeyCodeCombination>> keys) {
    /** The keys of the number pad that also count as plus and minus. */
    private static final Map<KeyCode, KeyCode> ON_THE_NUMBER_PAD =
            Map.of(KeyCode.PLUS, KeyCode.ADD, KeyCode.MINUS, KeyCode.SUBTRACT);

    public static Keymap of(OperatingSystem system) {
        Map<String, List<KeyCodeCombination>> keys = new HashMap<>();
        table().lines().filter(line -> !line.startsWith("#")).forEach(line -> {
            String[] cells = line.split("\\|", -1);
            keys.put(
                    cells[0].strip(),
                    Stream.of(cells[column(system)].split(",", -1))
                            .map(name -> (KeyCodeCombination) KeyCombination.valueOf(name.strip()))
                            .flatMap(Keymap::withVariants)
                            .toList());
        });
        return new Keymap(system, keys);
    }

    public List<KeyCodeCombination> of(@Nullable String action) {
        return action == null ? List.of() : keys.getOrDefault(action, List.of());
    }

    /** An action's shortcut as the system writes it, such as Alt+1 or ⌘1. Empty if it has none. */
    public String shown(String action) {
        return of(action).stream().findFirst().map(this::shown).orElse("");
    }

    private String shown(KeyCodeCombination keys) {
        if (system != OperatingSystem.MACOS) {
            return keys.getName();
        }
        return sign(keys.getControl(), "⌃")
                + sign(keys.getAlt(), "⌥")
                + sign(keys.getShift(), "⇧")
                + sign(keys.getMeta(), "⌘")
                + keys.getCode().getName();
    }

    private static String sign(ModifierValue modifier, String sign) {
        return modifier == ModifierValue.DOWN ? sign : "";
    }

    /**
     * Adds other ways to press the same shortcut. Some keyboards need Shift for a plus. The number pad counts too, but
     * not with Alt, since that types symbols on Windows.
     */
    private static Stream<KeyCodeCombination> withVariants(KeyCodeCombination keys) {
        List<KeyCodeCombination> all = new ArrayList<>(List.of(keys));
        if (keys.getCode() == KeyCode.EQUALS || keys.getCode() == KeyCode.PLUS) {
            all.add(variant(keys, keys.getCode(), ModifierValue.DOWN));
        }
        KeyCode onPad = ON_THE_NUMBER_PAD.get(keys.getCode());
        if (onPad != null && keys.getAlt() == ModifierValue.UP) {
            all.add(variant(keys, onPad, keys.getShift()));
        }
        return all.stream();
    }

    private static KeyCodeCombination variant(KeyCodeCombination keys, KeyCode code, ModifierValue shift) {
        return new KeyCodeCombination(
                code, shift, keys.getControl(), keys.getAlt(), keys.getMeta(), keys.getShortcut());
    }

    private static String table() {
        try (InputStream in = Objects.requireNonNull(Keymap.class.getResourceAsStream("/shortcuts.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int column(OperatingSystem system) {
        return switch (system) {
            case LINUX -> 1;
            case WINDOWS -> 2;
            case MACOS -> 3;
        };
    }
}

package io.regmend.flavor.javascript;

import io.regmend.flavor.shared.UnicodeNames;
import io.regmend.symbols.SymbolSet;
import java.util.Optional;
import java.util.Set;

/** What a name in {@code \p{…}} means to JavaScript, which wants it spelled exactly as Unicode does. */
final class JavaScriptProperties {
    private JavaScriptProperties() {}

    static Optional<SymbolSet> named(String name) {
        String value = name.substring(name.indexOf('=') + 1);
        return switch (keyOf(name)) {
            case "" -> UnicodeNames.category(name).or(() -> UnicodeNames.binary(name));
            case "General_Category=", "gc=" -> UnicodeNames.category(value);
            case "Script=", "sc=" -> UnicodeNames.script(value);
            default -> Optional.empty();
        };
    }

    /** Whether a name that {@link #named} does not know is nevertheless valid in JavaScript. */
    static boolean lacksTable(String name) {
        String value = name.substring(name.indexOf('=') + 1);
        return switch (keyOf(name)) {
            case "" -> UnicodeNames.WITHOUT_TABLE.contains(name);
            case "Script=", "sc=", "Script_Extensions=", "scx=" ->
                UnicodeNames.LATER_SCRIPTS.contains(value)
                        || UnicodeNames.script(value).isPresent();
            default -> false;
        };
    }

    /** Whether a property matches sequences of symbols, such as flag emoji. Such a property needs the v flag. */
    static boolean isOfStrings(String name) {
        return Set.of(
                        "Basic_Emoji",
                        "Emoji_Keycap_Sequence",
                        "RGI_Emoji_Modifier_Sequence",
                        "RGI_Emoji_Flag_Sequence",
                        "RGI_Emoji_Tag_Sequence",
                        "RGI_Emoji_ZWJ_Sequence",
                        "RGI_Emoji")
                .contains(name);
    }

    private static String keyOf(String name) {
        return name.substring(0, name.indexOf('=') + 1);
    }
}

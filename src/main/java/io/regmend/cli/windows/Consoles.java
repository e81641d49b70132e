package io.regmend.cli.windows;

import io.regmend.workspace.OperatingSystem;
import java.io.Console;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which output streams go to a Windows console, which needs its own code page. Others get UTF-8.
 *
 * @param system Java's system properties
 * @param interactive whether both standard input and standard output are a console
 */
public record Consoles(Properties system, boolean interactive) {
    private static final String UTF_8_PAGE = "65001";

    public static Consoles ofThisProcess() {
        Properties system = System.getProperties();
        return new Consoles(system, isWindows(system) && isTerminal(System.console()));
    }

    public OutputStream out(OutputStream stream) {
        return recoded(stream, pageOf("stdout", interactive));
    }

    public OutputStream err(OutputStream stream) {
        return recoded(stream, pageOf("stderr", false));
    }

    private static OutputStream recoded(OutputStream stream, Optional<Charset> page) {
        return page.filter(charset -> !charset.equals(StandardCharsets.UTF_8))
                .<OutputStream>map(charset -> new CodePageOutput(stream, charset))
                .orElse(stream);
    }

    /**
     * The code page of a stream, if the stream goes to a console.
     *
     * <p>Java 17 names an encoding only for a console. Later versions also name one for a pipe or a file, and it is the
     * system's. So there the encoding must differ from the system's, or the stream must be {@code known} to be a
     * console.
     */
    private Optional<Charset> pageOf(String stream, boolean known) {
        return Optional.ofNullable(system.getProperty("sun." + stream + ".encoding"))
                .or(() -> Optional.ofNullable(system.getProperty(stream + ".encoding"))
                        .filter(name -> known || !name.equalsIgnoreCase(system.getProperty("native.encoding"))))
                .filter(name -> isWindows(system) && !name.endsWith(UTF_8_PAGE) && Charset.isSupported(name))
                .map(Charset::forName);
    }

    private static boolean isWindows(Properties system) {
        return OperatingSystem.named(system.getProperty("os.name", "")) == OperatingSystem.WINDOWS;
    }

    /** Java 22 to 24 return a console even for a pipe. Their method {@code isTerminal} tells the difference. */
    private static boolean isTerminal(@Nullable Console console) {
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}

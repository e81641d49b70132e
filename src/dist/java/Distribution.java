package io.regmend.dist;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes a self-contained image, a portable archive and the platform's installer in {@code target/dist}, from the jar
 * that Maven has built. {@code mvn -Pdist -Dquick -DskipTests verify} runs it, with the version as its argument.
 */
public final class Distribution {
    private static final Path CONFIG = Path.of("jlink-config");
    private static final Path OUT = Path.of("target", "dist").toAbsolutePath();
    private static final Path WORK = OUT.resolve("work");
    private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");
    private static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");
    private static final boolean LINUX = !WINDOWS && !MAC;
    private static final String SYSTEM = WINDOWS ? "windows" : MAC ? "macos" : "linux";
    private static final int LATEST_QUIET_ABOUT_UNSAFE = 23;

    private final String version;
    private final Path runtime = WORK.resolve("runtime");
    private final Path app = WORK.resolve("app");
    private final Path image = OUT.resolve(MAC ? "Regmend.app" : "Regmend");

    private Distribution(String version) {
        this.version = version;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Distribution distribution = new Distribution(arguments[0]);
        delete(OUT);
        distribution.linkRuntime(distribution.gatherJars());
        distribution.makeImage();
        distribution.makeArchive();
        distribution.makeInstaller();
        delete(WORK);
    }

    /** Copies the program and its licences, and gives the jars of JavaFX, which go into the runtime instead. */
    private List<Path> gatherJars() throws IOException {
        Files.createDirectories(app.resolve("lib"));
        Files.copy(Path.of("target", "regmend.jar"), app.resolve("regmend.jar"));
        copyAll(Path.of("licenses"), app.resolve("licenses"), "");
        copyAll(Path.of("resources", "fonts"), app.resolve("licenses"), "LICENSE.txt");
        Files.copy(Path.of("LICENSE"), app.resolve("licenses").resolve("Regmend-MIT.txt"));
        List<Path> javafx = new ArrayList<>();
        for (Path jar : list(Path.of("target", "lib"))) {
            String name = String.valueOf(jar.getFileName());
            if (!name.startsWith("javafx-")) {
                Files.copy(jar, app.resolve("lib").resolve(name));
            } else if (name.contains("-linux") || name.contains("-win") || name.contains("-mac")) {
                javafx.add(Files.copy(jar, WORK.resolve(name)));
            }
        }
        return javafx;
    }

    /** The native libraries of JavaFX go beside those of the JDK, or each user's first start would unpack them. */
    private void linkRuntime(List<Path> javafx) throws IOException, InterruptedException {
        Path natives = Files.createDirectories(WORK.resolve("natives"));
        for (Path jar : javafx) {
            try (FileSystem inside = FileSystems.newFileSystem(jar)) {
                for (Path file : list(inside.getPath("/"))) {
                    if (Stream.of(".so", ".dll", ".dylib").anyMatch(file.toString()::endsWith)) {
                        Files.move(file, natives.resolve(String.valueOf(file.getFileName())));
                    }
                }
            }
        }
        run(
                tool("jlink"),
                "@" + CONFIG.resolve("jlink-options.txt"),
                "--output",
                runtime,
                "--module-path",
                String.join(
                        File.pathSeparator, javafx.stream().map(Path::toString).toList()),
                "--add-modules",
                String.join(",", lines("modules.txt")));
        for (Path library : list(natives)) {
            Path place = runtime.resolve(WINDOWS ? "bin" : "lib").resolve(library.getFileName());
            if (!Files.exists(place)) {
                Files.copy(library, place);
            }
        }
        run(runtime.resolve("bin").resolve("java"), "-Xshare:dump", "-Xlog:disable");
    }

    private void makeImage() throws IOException, InterruptedException {
        List<String> options = new ArrayList<>(lines("java-options.txt"));
        options.add("--enable-native-access=javafx.graphics");
        if (Runtime.version().feature() > LATEST_QUIET_ABOUT_UNSAFE) {
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        List<Object> command =
                new ArrayList<>(List.of("--input", app, "--main-jar", "regmend.jar", "--runtime-image", runtime));
        options.forEach(option -> command.addAll(List.of("--java-options", option)));
        command.addAll(List.of("--type", "app-image"));
        jpackage("image.txt", command);
        if (WINDOWS) {
            Path bin = image.resolve("bin");
            copyAll(CONFIG.resolve("windows"), bin, ".cmd");
            copyAll(Path.of("."), bin, ".ps1");
            Files.write(bin.resolve("java-options.txt"), options);
        }
        if (LINUX) {
            Path lib = image.resolve("lib");
            Files.write(lib.resolve("java-options.txt"), options);
            script("regmend", image);
            // An installer takes only the folders of an image.
            script("regmend", lib);
            script("archive-classes", lib);
            copyAll(CONFIG.resolve("linux"), lib, ".desktop");
            copyAll(CONFIG.resolve("linux"), lib, ".xml");
            copyAll(Path.of("icons"), lib, ".svg");
            listClasses(lib);
        }
    }

    /** Notes the classes of a few subcommands and, where there is a display, of the window. */
    private void listClasses(Path lib) throws IOException, InterruptedException {
        Path loaded = WORK.resolve("loaded.list");
        Path rehearsal = WORK.resolve("rehearsal");
        Path jar = lib.resolve("app").resolve("regmend.jar");
        run(tool("javac"), "-d", rehearsal, "-cp", jar, Path.of("src", "dist", "java", "Rehearsal.java"));
        run(
                lib.resolve("runtime/bin/java"),
                "@" + lib.resolve("java-options.txt"),
                "-XX:DumpLoadedClassList=" + loaded,
                "-cp",
                jar + File.pathSeparator + rehearsal,
                "io.regmend.dist.Rehearsal");
        // The jars of Eclipse are signed, and archiving a signed class crashes JDK 17.
        Files.write(
                lib.resolve("classes.list"),
                Files.readAllLines(loaded).stream()
                        .filter(line -> !line.contains("org/eclipse/") && !line.contains("io/regmend/dist/"))
                        .toList());
    }

    private void makeArchive() throws IOException, InterruptedException {
        String platform = SYSTEM + "-" + System.getProperty("os.arch");
        Path archive = OUT.resolve("regmend-" + version + "-" + platform + (WINDOWS ? ".zip" : ".tar.gz"));
        run("tar", WINDOWS ? "-acf" : "-czf", archive, "-C", OUT, image.getFileName());
    }

    private void makeInstaller() throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of("--app-image", image, "--license-file", "LICENSE"));
        if (LINUX) {
            Path scripts = Files.createDirectories(WORK.resolve("scripts"));
            script("postinst", scripts);
            script("prerm", scripts);
            command.addAll(List.of("--resource-dir", scripts));
        }
        jpackage("installer.txt", command);
    }

    /** {@code optionFile} is in the folder of this system. */
    private void jpackage(String optionFile, List<Object> more) throws IOException, InterruptedException {
        Path icon = Path.of("icons", WINDOWS ? "regmend.ico" : MAC ? "regmend.icns" : "regmend-256.png");
        // macOS takes no version that starts with 0.
        String number = MAC && version.startsWith("0.") ? version.substring(2) : version;
        List<Object> command = new ArrayList<>(List.of(
                tool("jpackage"),
                "--dest",
                OUT,
                "--name",
                "Regmend",
                "--app-version",
                number,
                "--vendor",
                "The Regmend project",
                "--description",
                "A regex debugger",
                "--icon",
                icon));
        command.addAll(more);
        lines(SYSTEM + "/" + optionFile).forEach(line -> command.addAll(List.of(line.split(" ", 2))));
        run(command.toArray());
    }

    private static void script(String name, Path folder) throws IOException {
        Path copy = Files.copy(CONFIG.resolve("linux").resolve(name + ".sh"), folder.resolve(name));
        if (!copy.toFile().setExecutable(true, false)) {
            throw new IOException("cannot make " + copy + " executable");
        }
    }

    private static List<String> lines(String name) throws IOException {
        return Files.readAllLines(CONFIG.resolve(name)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    private static void copyAll(Path from, Path to, String suffix) throws IOException {
        Files.createDirectories(to);
        for (Path file : list(from)) {
            if (file.toString().endsWith(suffix)) {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                file.toFile().setWritable(true);
                Files.delete(file);
            }
        }
    }

    private static Path tool(String name) {
        return Path.of(System.getProperty("java.home", ""), "bin", name);
    }

    private static void run(Object... command) throws IOException, InterruptedException {
        ProcessBuilder process =
                new ProcessBuilder(Stream.of(command).map(String::valueOf).toList()).inheritIO();
        // The rehearsal must not touch the settings of whoever builds.
        process.environment().put("XDG_CONFIG_HOME", WORK.toString());
        process.environment().put("XDG_STATE_HOME", WORK.toString());
        if (process.start().waitFor() != 0) {
            throw new IOException(command[0] + " failed, and says why above");
        }
    }
}

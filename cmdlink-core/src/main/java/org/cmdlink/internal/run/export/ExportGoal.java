package org.cmdlink.internal.run.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Console;
import org.cmdlink.catalog.CatalogFactory;
import org.cmdlink.catalog.CatalogProvider;
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.cmdlink.internal.io.AtomicFiles;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.runtime.CommandLinkException;
import org.cmdlink.runtime.CommandLinks;

/**
 * The {@code export} goal, which writes the commands that an application declares in Java as a {@link PackagedCatalog}.
 * It is the only goal that runs a project's code, and it runs only the providers that the user names.
 *
 * @param classFolders the folders whose classes are searched for annotated methods
 * @param classPath the further jars and folders that those classes and the providers need
 * @param providers the names of the classes that implement {@link CatalogProvider}
 * @param output the folder that gets {@code META-INF/cmdlink.yaml}
 */
public record ExportGoal(List<Path> classFolders, List<Path> classPath, List<String> providers, Path output) {
    /**
     * Runs the goal, and returns the catalog's text. Returns empty if there is no class, or if the
     * folder has a catalog that is written by hand and nothing is declared in Java.
     *
     * @throws CmdlinkException if a declaration is invalid, or if the file can't be written
     */
    public Optional<String> run(Console console) {
        try (ApplicationClassLoader loader = new ApplicationClassLoader(
                Stream.concat(classFolders.stream(), classPath.stream()).toList())) {
            Map<String, Path> classFiles = classFiles();
            if (classFiles.isEmpty()) {
                console.print(Console.Level.INFO, "There are no classes, so nothing is exported.");
                return Optional.empty();
            }
            List<CatalogProvider> all = new ArrayList<>(CommandLinks.providersOf(loader.annotatedClasses(classFiles)));
            providers.stream().distinct().forEach(name -> all.add(catalogs -> runProvider(name, loader, catalogs)));
            if (PackagedCatalog.textIn(output)
                    .filter(text -> !text.startsWith(PackagedCatalog.EXPORT_HEADER))
                    .isPresent()) {
                if (all.isEmpty()) {
                    return Optional.empty();
                }
                throw new CmdlinkException(
                        output.resolve(PackagedCatalog.PATH)
                                + " was not written by cmdlink, and the export would replace it; move what it declares into the project's cmdlink.yaml, and delete it");
            }
            return Optional.of(write(CatalogFactory.of(all), console));
        } catch (CommandLinkException | IllegalArgumentException e) {
            throw new CmdlinkException(String.valueOf(e.getMessage()));
        } catch (IOException | UncheckedIOException | LinkageError | TypeNotPresentException e) {
            throw new CmdlinkException("the classes can't be read: " + e);
        }
    }

    /** Returns the file of each class in the folders, by the name of the class. */
    private Map<String, Path> classFiles() throws IOException {
        Map<String, Path> files = new TreeMap<>();
        for (Path folder : classFolders.stream().filter(Files::isDirectory).toList()) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path file : all.toList()) {
                    String path = PathText.relative(folder, file);
                    // A hyphen marks what is no class of its own: module-info, and the variants in META-INF/versions.
                    if (path.endsWith(".class") && !path.contains("-")) {
                        files.putIfAbsent(
                                path.substring(0, path.length() - ".class".length())
                                        .replace('/', '.'),
                                file);
                    }
                }
            }
        }
        return files;
    }

    private static void runProvider(String name, ApplicationClassLoader loader, CatalogFactory catalogs) {
        Thread thread = Thread.currentThread();
        ClassLoader previous = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            Class<?> type = loader.load(name);
            if (!CatalogProvider.class.isAssignableFrom(type)) {
                throw new CmdlinkException(name + " does not implement " + CatalogProvider.class.getName());
            }
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            ((CatalogProvider) constructor.newInstance()).declare(catalogs);
        } catch (CmdlinkException e) {
            throw new CmdlinkException("the setting 'providers': " + e.getMessage());
        } catch (NoSuchMethodException | InstantiationException e) {
            throw new CmdlinkException(
                    "the provider " + name + " must be a concrete class with a constructor without parameters");
        } catch (ReflectiveOperationException | RuntimeException | LinkageError | AssertionError e) {
            Throwable cause = e instanceof InvocationTargetException || e instanceof ExceptionInInitializerError
                    ? requireNonNullElse(e.getCause(), e)
                    : e;
            String place = Stream.of(cause.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith(name))
                    .findFirst()
                    .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                    .orElse("");
            throw new CmdlinkException("the provider " + name + " failed" + place + ": " + cause);
        } finally {
            thread.setContextClassLoader(previous);
        }
    }

    private String write(CatalogFactory catalogs, Console console) {
        String text = ExportedYaml.of(catalogs);
        AtomicFiles.write(output.resolve(PackagedCatalog.PATH), text.getBytes(UTF_8));
        int count = Stream.concat(
                        Stream.ofNullable(catalogs.getCatalog()),
                        catalogs.getNames().stream().map(catalogs::getCatalog))
                .mapToInt(catalog -> requireNonNull(catalog).getNames().size())
                .sum();
        console.print(
                Console.Level.INFO,
                "Exported " + Phrases.count(count, "command") + " to " + PackagedCatalog.PATH + ".");
        return text;
    }
}

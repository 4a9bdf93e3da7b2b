package org.cmdlink.internal.run.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.runtime.LinkCommand;

/**
 * Loads an application's classes apart from cmdlink's libraries, whose versions may differ from its own. Only the classes
 * of cmdlink-runtime are shared, so that the application's annotations and providers are ours.
 */
final class ApplicationClassLoader extends URLClassLoader {
    /** A class file that uses the annotation has its descriptor among its constants. */
    private static final String ANNOTATION = LinkCommand.class.descriptorString();

    ApplicationClassLoader(List<Path> classPath) {
        super(classPath.stream().map(ApplicationClassLoader::toUrl).toArray(URL[]::new), getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean shared = name.startsWith("org.cmdlink.runtime.") || name.startsWith("org.cmdlink.catalog.");
        return shared ? LinkCommand.class.getClassLoader().loadClass(name) : super.loadClass(name, resolve);
    }

    /**
     * Returns those of the class files, and of their supertypes on the class path, that use {@link LinkCommand}. None of
     * them is initialized.
     *
     * @param classFiles the file of each class, by the name of the class
     */
    List<Class<?>> annotatedClasses(Map<String, Path> classFiles) throws IOException {
        List<Class<?>> annotated = new ArrayList<>();
        Set<String> seen = new HashSet<>(classFiles.keySet());
        Deque<String> waiting = new ArrayDeque<>(classFiles.keySet());
        for (String name; (name = waiting.poll()) != null; ) {
            byte[] bytes = classFiles.containsKey(name) ? Files.readAllBytes(classFiles.get(name)) : bytesOf(name);
            if (new String(bytes, StandardCharsets.ISO_8859_1).contains(ANNOTATION)) {
                annotated.add(load(name));
            }
            supertypesOf(name).filter(seen::add).forEach(waiting::add);
        }
        return annotated;
    }

    /** Loads a class and what its methods' signatures name, without initializing it. */
    Class<?> load(String name) {
        try {
            Class<?> type = Class.forName(name, false, this);
            for (Class<?> ancestor = type; ancestor != null; ancestor = ancestor.getSuperclass()) {
                var unused = ancestor.getDeclaredMethods();
            }
            return type;
        } catch (ClassNotFoundException e) {
            throw new CmdlinkException("there is no class " + name + " on the class path");
        } catch (UnsupportedClassVersionError e) {
            throw new CmdlinkException(name + " is compiled for a newer Java; run the export with that Java instead of "
                    + Runtime.version().feature());
        } catch (LinkageError e) {
            throw new CmdlinkException(name + " can't be loaded: " + e
                    + "; the export needs the application's whole class path, and a complete JDK");
        }
    }

    /** A class without commands need not be loadable, since it may use an optional library. */
    private Stream<String> supertypesOf(String name) {
        try {
            Class<?> type = Class.forName(name, false, this);
            return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                    .filter(supertype -> equals(supertype.getClassLoader()))
                    .map(Class::getName);
        } catch (ClassNotFoundException | LinkageError | SecurityException e) {
            return Stream.empty();
        }
    }

    private byte[] bytesOf(String name) throws IOException {
        try (InputStream in = requireNonNull(getResourceAsStream(name.replace('.', '/') + ".class"))) {
            return in.readAllBytes();
        }
    }

    private static URL toUrl(Path entry) {
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new CmdlinkException(entry + " can't be on the class path: " + e.getMessage());
        }
    }
}

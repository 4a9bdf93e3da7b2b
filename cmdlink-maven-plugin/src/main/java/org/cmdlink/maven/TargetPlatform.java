package org.cmdlink.maven;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;
import org.cmdlink.CmdlinkException;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;
import org.jspecify.annotations.Nullable;

/**
 * The bundles that Tycho builds a module against. Tycho only tells Maven of those that the module requires, and only
 * in the lifecycle, so it is asked itself. That goes by reflection, since its version is the user's.
 */
record TargetPlatform(PlexusContainer container, MavenProject module, List<MavenProject> reactor) {
    /** A platform with more is a whole release's repository, which is too much to download. */
    private static final int MOST_BUNDLES = 600;

    private static final String SERVICE = "org.eclipse.tycho.TargetPlatformService";

    /** Empty if the module is none of Tycho 4 or newer. */
    Optional<List<Path>> bundles() {
        ClassLoader tycho = module.getClassRealm();
        if (tycho == null || !module.getPackaging().startsWith("eclipse-")) {
            return Optional.empty();
        }
        Thread thread = Thread.currentThread();
        ClassLoader own = thread.getContextClassLoader();
        thread.setContextClassLoader(tycho);
        try {
            Object service = container.lookup(SERVICE);
            Object project = requireNonNull(service.getClass()
                    .getClassLoader()
                    .loadClass("org.eclipse.tycho.core.osgitools.DefaultReactorProject")
                    .getMethod("adapt", MavenProject.class)
                    .invoke(null, module));
            boolean known =
                    call(project, "getContextValue", "org.eclipse.tycho.core.TychoConstants/targetPlatform") != null;
            Object platform = ((Optional<?>) requireNonNull(call(service, "getTargetPlatform", project))).orElse(null);
            List<Path> bundles = platform == null ? List.of() : bundlesOf(platform);
            if (!known) {
                // It was made before the modules that it draws on were built.
                call(service, "clearTargetPlatform", project);
            }
            return Optional.of(bundles);
        } catch (InvocationTargetException e) {
            throw new CmdlinkException("the setting 'scanDependencies': Tycho has no target platform: "
                    + e.getTargetException().getMessage());
        } catch (ComponentLookupException | ReflectiveOperationException e) {
            return Optional.empty();
        } finally {
            thread.setContextClassLoader(own);
        }
    }

    /** Only a singleton may have extensions. Of a large platform, just those count that the build's modules need. */
    private List<Path> bundlesOf(Object platform) throws ReflectiveOperationException {
        Set<?> ofReactor = ((Map<?, ?>) requireNonNull(call(platform, "getOriginalReactorProjectMap"))).keySet();
        Set<String> singletons = new TreeSet<>();
        for (Object unit : (Set<?>) requireNonNull(call(platform, "getInstallableUnits"))) {
            if (!ofReactor.contains(unit)
                    && Boolean.TRUE.equals(call(unit, "isSingleton"))
                    && String.valueOf(call(unit, "getArtifacts")).contains("osgi.bundle")) {
                singletons.add(String.valueOf(call(unit, "getId")));
            }
        }
        List<Path> folders = reactor.stream()
                .filter(other -> other.getBasedir() != null)
                .map(other -> other.getBasedir().toPath())
                .toList();
        Deque<String> wanted = new ArrayDeque<>(
                singletons.size() <= MOST_BUNDLES
                        ? singletons
                        : folders.stream().flatMap(TargetPlatform::required).toList());
        List<Path> bundles = new ArrayList<>();
        for (String name; (name = wanted.poll()) != null; ) {
            if (singletons.remove(name)
                    && call(
                                    platform,
                                    "getArtifactLocation",
                                    call(platform, "resolveArtifact", "eclipse-plugin", name, null))
                            instanceof File file
                    && folders.stream()
                            .noneMatch(folder -> file.toPath().equals(folder)
                                    || file.toPath().startsWith(folder.resolve("target")))) {
                bundles.add(file.toPath());
                required(file.toPath()).forEach(wanted::add);
            }
        }
        return bundles;
    }

    /** The names in the {@code Require-Bundle} of a folder or a jar. */
    private static Stream<String> required(Path bundle) {
        try (FileSystem jar = Files.isDirectory(bundle) ? null : FileSystems.newFileSystem(bundle);
                InputStream in = Files.newInputStream(
                        (jar == null ? bundle : jar.getPath("/")).resolve(JarFile.MANIFEST_NAME))) {
            String header =
                    requireNonNullElse(new Manifest(in).getMainAttributes().getValue("Require-Bundle"), "");
            return Stream.of(header.replaceAll("\"[^\"]*+\"", "").split(",", -1))
                    .map(clause -> clause.split(";", 2)[0].strip());
        } catch (IOException e) {
            return Stream.empty();
        }
    }

    /** Calls a method by way of the public interface that has it. */
    private static @Nullable Object call(Object target, String name, @Nullable Object... arguments)
            throws ReflectiveOperationException {
        Method method = Stream.<Class<?>>iterate(target.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getInterfaces()))
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(found -> found.getName().equals(name)
                        && found.getParameterCount() == arguments.length
                        && Modifier.isPublic(found.getDeclaringClass().getModifiers()))
                .findFirst()
                .orElseThrow(() -> new NoSuchMethodException(name));
        return method.invoke(target, arguments);
    }
}

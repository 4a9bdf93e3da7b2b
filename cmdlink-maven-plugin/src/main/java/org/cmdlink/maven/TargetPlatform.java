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
 * Finds the Eclipse bundles in the target platform that Tycho builds a module against.
 *
 * <p>Tycho tells Maven only about the bundles that the module requires, and only during a lifecycle build, so this
 * class asks Tycho's {@code TargetPlatformService} directly. It uses reflection, because the user chooses Tycho's
 * version.
 */
record TargetPlatform(PlexusContainer container, MavenProject module, List<MavenProject> reactor) {
    /**
     * The most singleton bundles that are read in full. A larger platform is usually the repository of a whole Eclipse
     * release, which is too much to download.
     */
    private static final int MAX_BUNDLES = 600;

    private static final String SERVICE = "org.eclipse.tycho.TargetPlatformService";

    /** Returns the paths of the bundles, or empty if the module is not built with Tycho 4 or newer. */
    Optional<List<Path>> bundles() {
        ClassLoader tycho = module.getClassRealm();
        if (tycho == null || !module.getPackaging().startsWith("eclipse-")) {
            return Optional.empty();
        }
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        thread.setContextClassLoader(tycho);
        try {
            Object service = container.lookup(SERVICE);
            Object project = requireNonNull(service.getClass()
                    .getClassLoader()
                    .loadClass("org.eclipse.tycho.core.osgitools.DefaultReactorProject")
                    .getMethod("adapt", MavenProject.class)
                    .invoke(null, module));
            boolean wasCached =
                    call(project, "getContextValue", "org.eclipse.tycho.core.TychoConstants/targetPlatform") != null;
            Object platform = ((Optional<?>) requireNonNull(call(service, "getTargetPlatform", project))).orElse(null);
            List<Path> bundles = platform == null ? List.of() : bundlesOf(platform);
            if (!wasCached) {
                // Our call made Tycho compute the platform before the modules that it depends on were built, so Tycho
                // must not keep it.
                call(service, "clearTargetPlatform", project);
            }
            return Optional.of(bundles);
        } catch (InvocationTargetException e) {
            throw new CmdlinkException("the setting 'scanDependencies': Tycho has no target platform: "
                    + e.getTargetException().getMessage());
        } catch (ComponentLookupException | ReflectiveOperationException e) {
            return Optional.empty();
        } finally {
            thread.setContextClassLoader(original);
        }
    }

    /**
     * Returns the platform's singleton bundles outside the reactor, since only a singleton can declare extensions. If
     * there are more than {@link #MAX_BUNDLES}, returns only those that the reactor's modules require, directly or
     * through other singletons.
     */
    private List<Path> bundlesOf(Object platform) throws ReflectiveOperationException {
        Set<?> reactorUnits = ((Map<?, ?>) requireNonNull(call(platform, "getOriginalReactorProjectMap"))).keySet();
        Set<String> singletons = new TreeSet<>();
        for (Object unit : (Set<?>) requireNonNull(call(platform, "getInstallableUnits"))) {
            if (!reactorUnits.contains(unit)
                    && Boolean.TRUE.equals(call(unit, "isSingleton"))
                    && String.valueOf(call(unit, "getArtifacts")).contains("osgi.bundle")) {
                singletons.add(String.valueOf(call(unit, "getId")));
            }
        }
        List<Path> folders = reactor.stream()
                .filter(other -> other.getBasedir() != null)
                .map(other -> other.getBasedir().toPath())
                .toList();
        Deque<String> pending = new ArrayDeque<>(
                singletons.size() <= MAX_BUNDLES
                        ? singletons
                        : folders.stream()
                                .flatMap(TargetPlatform::requiredBundleNames)
                                .toList());
        List<Path> bundles = new ArrayList<>();
        for (String name; (name = pending.poll()) != null; ) {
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
                requiredBundleNames(file.toPath()).forEach(pending::add);
            }
        }
        return bundles;
    }

    /**
     * Returns the names in the {@code Require-Bundle} header of a bundle folder or jar, or none if it can't be read.
     */
    private static Stream<String> requiredBundleNames(Path bundle) {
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

    /** Calls a method by reflection through the public interface that declares it, as its class may not be public. */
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

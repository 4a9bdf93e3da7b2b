package org.cmdlink.maven;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Workspace;
import org.cmdlink.internal.io.SourceReader;
import org.cmdlink.internal.project.ProjectLayout;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.SourceDecoder;
import org.codehaus.plexus.PlexusContainer;
import org.eclipse.aether.SessionData;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * A Maven project as a module of its build: its folders, its child modules and its dependencies. When there is no pom,
 * Maven supplies a stub project that has no folder.
 */
record BuildModule(MavenSession session, MavenProject project) {
    private static final String SOURCE_ENCODING = "project.build.sourceEncoding";
    private static final String MODULES_IN_POM = ":is(project, profile) > :is(modules, subprojects) > *";

    /** Returns the project's folder, or the folder that Maven runs in if there is no pom. */
    Path folder() {
        return folderOf(project)
                .orElseGet(() -> Path.of(session.getExecutionRootDirectory())
                        .toAbsolutePath()
                        .normalize());
    }

    /** Returns the folder that the user configured, or by default {@code cmdlink/NAME} in the build folder. */
    String outputFolder(@Nullable String configured, String name) {
        if (configured != null && !configured.isBlank()) {
            return configured;
        }
        return (folderOf(project).isPresent() ? project.getBuild().getDirectory() : "target") + "/cmdlink/" + name;
    }

    /**
     * Returns the folders of the modules below this one, including those that this run or an inactive profile omits.
     */
    List<Path> childModuleFolders() {
        Path folder = folder();
        Stream<Path> inModel = Stream.concat(
                        project.getModules().stream(),
                        project.getModel().getProfiles().stream().flatMap(profile -> profile.getModules().stream()))
                .map(module -> moduleFolder(folder, module));
        return Stream.of(inModel, modulesInPom(folder), reactorFolders())
                .flatMap(folders -> folders)
                .filter(module -> module.startsWith(folder) && !module.equals(folder))
                .distinct()
                .toList();
    }

    /** Returns the folders of the parents whose poms are on disk, nearest first. */
    List<Path> parentFolders() {
        return Stream.iterate(project.getParent(), Objects::nonNull, MavenProject::getParent)
                .flatMap(parent -> folderOf(parent).stream())
                .toList();
    }

    /** Returns the folders of the whole project's modules, even if Maven was started in one of them. */
    Set<Path> allModuleFolders() {
        Set<Path> all = new LinkedHashSet<>();
        Deque<Path> waiting = new ArrayDeque<>(parentFolders());
        reactorFolders().forEach(waiting::add);
        for (Path next; (next = waiting.poll()) != null; ) {
            if (all.add(next)) {
                modulesInPom(next).forEach(waiting::add);
            }
        }
        return all;
    }

    /**
     * Returns the build folders of all modules in the reactor, so that they can be skipped. A build folder that
     * contains this module is not returned, because skipping it would skip the module too.
     */
    List<Path> buildOutput() {
        return Stream.concat(Stream.of(project), reactor())
                .flatMap(module ->
                        folderOf(module)
                                .map(folder -> folder.resolve(module.getBuild().getDirectory())
                                        .normalize())
                                .stream())
                .filter(output -> !folder().startsWith(output))
                .distinct()
                .toList();
    }

    /**
     * Returns {@code project.build.sourceEncoding}, or null if it is unset or UTF-8. As an explicit setting, UTF-8
     * would turn off the fallback to Windows-1252.
     */
    @Nullable
    String sourceEncoding() {
        String fromPom = project.getProperties().getProperty(SOURCE_ENCODING);
        String name = session.getUserProperties().getProperty(SOURCE_ENCODING, fromPom);
        return name == null || name.strip().matches("(?i)utf-?8") ? null : name;
    }

    /**
     * Resolves the project's dependencies outside the test scope, and the bundles of its Tycho target platform. Modules
     * of the reactor are not resolved, because their manifests are found in their sources. Only one that exports commands
     * must be built, and contributes its classes.
     */
    List<Path> resolveDependencies(ProjectDependenciesResolver resolver, PlexusContainer container) {
        Optional<List<Path>> bundles =
                new TargetPlatform(container, project, reactor().toList()).bundles();
        // Tycho also lists the bundles that it has resolved as dependencies, in the scope "system".
        DependencyResolutionResult resolved =
                resolve(resolver, bundles.isEmpty() ? Set.of("test") : Set.of("test", "system"));
        Stream<Path> jars = resolved.getResolvedDependencies().stream()
                .map(dependency -> dependency.getArtifact().getFile().toPath())
                .filter(file -> Files.isDirectory(file) || file.toString().endsWith(".jar"));
        Stream<Path> exports = new ExportingModules(session, project).classFoldersIn(resolved.getDependencyGraph());
        return Stream.of(bundles.orElse(List.of()).stream(), jars, exports)
                .flatMap(paths -> paths)
                .distinct()
                .toList();
    }

    /** Resolves the dependencies, except for reactor modules and the given scopes. */
    private DependencyResolutionResult resolve(ProjectDependenciesResolver resolver, Set<String> skippedScopes) {
        Set<String> inReactor = session.getAllProjects().stream()
                .map(module -> module.getGroupId() + ":" + module.getArtifactId())
                .collect(Collectors.toSet());
        DependencyResolutionRequest request = new DefaultDependencyResolutionRequest(
                        project, session.getRepositorySession())
                .setResolutionFilter((node, parents) -> node.getDependency() != null
                        && !skippedScopes.contains(node.getDependency().getScope())
                        && !inReactor.contains(node.getArtifact().getGroupId() + ":"
                                + node.getArtifact().getArtifactId()));
        try {
            return resolver.resolve(request);
        } catch (DependencyResolutionException e) {
            throw new CmdlinkException("the setting 'scanDependencies': " + e.getMessage());
        }
    }

    /** Returns the workspace that all modules of this build share. It is cached in the Maven session. */
    Workspace workspace() {
        Path root = ProjectLayout.ofModule(folder(), root()).root();
        // A module with different plugin dependencies loads its own copy of our classes, so the class is part of the
        // key.
        Object key = List.of(Workspace.class, root);
        SessionData data = session.getRepositorySession().getData();
        data.set(key, null, Workspace.at(root));
        return (Workspace) data.get(key);
    }

    /**
     * Returns the innermost folder that contains all reactor modules and the parent projects above this module. Because
     * the parents count, a module has the same root when it is built alone.
     */
    private Path root() {
        Path folder = folder();
        Stream<Path> parents = parentFolders().stream().filter(folder::startsWith);
        return Stream.concat(parents, reactorFolders()).reduce(folder, BuildModule::commonFolder);
    }

    private Stream<Path> reactorFolders() {
        return reactor().flatMap(module -> folderOf(module).stream());
    }

    private Stream<MavenProject> reactor() {
        return Stream.ofNullable(session.getAllProjects()).flatMap(List::stream);
    }

    /** Reads the pom's text, because the model that a Maven 3 plugin gets has no {@code subprojects}. */
    private static Stream<Path> modulesInPom(Path folder) {
        return new SourceReader(folder, new SourceDecoder(null))
                .readIfPossible(folder.resolve("pom.xml")).stream()
                        .flatMap(pom ->
                                Jsoup.parse(pom.text(), Parser.xmlParser()).select(MODULES_IN_POM).eachText().stream())
                        .map(module -> moduleFolder(folder, module));
    }

    private static Path moduleFolder(Path folder, String module) {
        Path path = PathText.resolve(folder, module);
        return Files.isRegularFile(path) ? requireNonNull(path.getParent()) : path;
    }

    private static Path commonFolder(Path first, Path second) {
        return Stream.iterate(first, Objects::nonNull, Path::getParent)
                .filter(second::startsWith)
                .findFirst()
                .orElse(first);
    }

    private static Optional<Path> folderOf(MavenProject project) {
        return Optional.ofNullable(project.getBasedir())
                .map(folder -> folder.toPath().toAbsolutePath().normalize());
    }
}

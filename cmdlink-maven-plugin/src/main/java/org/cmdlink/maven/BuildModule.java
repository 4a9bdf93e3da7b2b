package org.cmdlink.maven;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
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
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.cmdlink.CmdlinkException;
import org.cmdlink.Workspace;
import org.codehaus.plexus.PlexusContainer;
import org.eclipse.aether.SessionData;
import org.jspecify.annotations.Nullable;

/** Where a Maven project lies in its build. Without a pom, Maven gives a stand-in that has no folder. */
record BuildModule(MavenSession session, MavenProject project) {
    private static final String SOURCE_ENCODING = "project.build.sourceEncoding";

    Path folder() {
        return folderOf(project)
                .orElseGet(() -> Path.of(session.getExecutionRootDirectory())
                        .toAbsolutePath()
                        .normalize());
    }

    /** A folder that the user chose, or else one below ours in the build folder. */
    String output(@Nullable String chosen, String name) {
        if (chosen != null && !chosen.isBlank()) {
            return chosen;
        }
        return (folderOf(project).isPresent() ? project.getBuild().getDirectory() : "target") + "/cmdlink/" + name;
    }

    /** The modules below this one, also those that this run or an inactive profile leaves out. */
    List<Path> children() {
        Path folder = folder();
        Stream<Path> declared = Stream.concat(
                        project.getModules().stream(),
                        project.getModel().getProfiles().stream().flatMap(profile -> profile.getModules().stream()))
                .map(module -> folder.resolve(module).normalize())
                .map(module -> Files.isRegularFile(module) ? requireNonNull(module.getParent()) : module);
        return Stream.concat(declared, reactorFolders())
                .filter(module -> module.startsWith(folder) && !module.equals(folder))
                .distinct()
                .toList();
    }

    /** The build folders of the whole reactor. One that holds its own module can't be left out. */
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

    /** Null for UTF-8, which as a setting would refuse the files that are in Windows-1252. */
    @Nullable
    String sourceEncoding() {
        String own = project.getProperties().getProperty(SOURCE_ENCODING);
        String name = session.getUserProperties().getProperty(SOURCE_ENCODING, own);
        return name == null || name.strip().matches("(?i)utf-?8") ? null : name;
    }

    /** The jars that the project needs to run. Those of the reactor need not be built: their manifests are discovered. */
    List<Path> dependencies(ProjectDependenciesResolver resolver, PlexusContainer container) {
        Optional<List<Path>> bundles =
                new TargetPlatform(container, project, reactor().toList()).bundles();
        return Stream.concat(
                        bundles.orElse(List.of()).stream(),
                        jars(resolver, bundles.isEmpty() ? Set.of("test") : Set.of("test", "system")).stream())
                .distinct()
                .toList();
    }

    /** Tycho adds the bundles that it has resolved in the scope {@code system}. */
    private List<Path> jars(ProjectDependenciesResolver resolver, Set<String> skippedScopes) {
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
            return resolver.resolve(request).getResolvedDependencies().stream()
                    .map(dependency -> dependency.getArtifact().getFile().toPath())
                    .filter(file -> Files.isDirectory(file) || file.toString().endsWith(".jar"))
                    .toList();
        } catch (DependencyResolutionException e) {
            throw new CmdlinkException("the setting 'scanDependencies': " + e.getMessage());
        }
    }

    /** The one workspace of this build. */
    Workspace workspace() {
        Path root = root();
        // Modules with other plugin dependencies load other copies of our classes, so the class is part of the key.
        Object key = List.of(Workspace.class, root);
        SessionData data = session.getRepositorySession().getData();
        data.set(key, null, Workspace.at(root));
        return (Workspace) data.get(key);
    }

    /** The folder around the reactor and the parents above it, so that a module built alone has the same root. */
    private Path root() {
        Path folder = folder();
        Stream<Path> parents = Stream.iterate(project, Objects::nonNull, MavenProject::getParent)
                .flatMap(parent -> folderOf(parent).stream())
                .filter(folder::startsWith);
        return Stream.concat(parents, reactorFolders()).reduce(folder, BuildModule::commonFolder);
    }

    private Stream<Path> reactorFolders() {
        return reactor().flatMap(module -> folderOf(module).stream());
    }

    private Stream<MavenProject> reactor() {
        return Stream.ofNullable(session.getAllProjects()).flatMap(List::stream);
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

package org.cmdlink.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.eclipse.aether.graph.DependencyNode;

/** The modules of the reactor that export commands, as another module sees them. */
record ExportingModules(MavenSession session, MavenProject project) {
    /** Returns the class folders of the exporting modules in a dependency graph, whether they are built or not. */
    Stream<Path> classFoldersIn(DependencyNode graph) {
        Set<String> used = new HashSet<>(Set.of(keyOf(project)));
        addKeys(graph, used);
        return session.getAllProjects().stream()
                .filter(module -> used.contains(keyOf(module)) && exports(module))
                .map(module -> Path.of(module.getBuild().getOutputDirectory()));
    }

    /** Returns a sentence that says how to make every build export a folder or jar in time, or an empty string. */
    String adviceFor(Path container) {
        MavenProject exporter = session.getAllProjects().stream()
                .filter(module -> container.startsWith(module.getBuild().getDirectory()))
                .findFirst()
                .orElse(null);
        if (exporter == null) {
            return "";
        } else if (exporter.equals(project)) {
            return ". If this goal runs before the export in each build, give it a later phase, such as prepare-package.";
        } else if (Stream.iterate(exporter, Objects::nonNull, MavenProject::getParent)
                .anyMatch(project::equals)) {
            return ". Maven builds a parent before its modules, so move these documents into a module that depends on "
                    + keyOf(exporter) + ".";
        }
        boolean dependsOnIt = project.getDependencies().stream()
                .anyMatch(dependency ->
                        keyOf(exporter).equals(dependency.getGroupId() + ":" + dependency.getArtifactId()));
        return dependsOnIt
                ? ""
                : ". To make Maven build that module first, add a dependency on " + keyOf(exporter) + " to the pom of "
                        + project.getArtifactId() + ".";
    }

    private static boolean exports(MavenProject module) {
        boolean hasGoal = Stream.ofNullable(module.getPlugin("org.cmdlink:cmdlink-maven-plugin"))
                .flatMap(plugin -> plugin.getExecutions().stream())
                .anyMatch(execution -> execution.getGoals().contains("export"));
        return (hasGoal && module.getCompileSourceRoots().stream().map(Path::of).anyMatch(Files::isDirectory))
                || Files.exists(Path.of(module.getBuild().getOutputDirectory(), PackagedCatalog.PATH));
    }

    private static void addKeys(DependencyNode node, Set<String> keys) {
        for (DependencyNode child : node.getChildren()) {
            if (!child.getDependency().getScope().equals("test")
                    && keys.add(child.getArtifact().getGroupId() + ":"
                            + child.getArtifact().getArtifactId())) {
                addKeys(child, keys);
            }
        }
    }

    private static String keyOf(MavenProject module) {
        return module.getGroupId() + ":" + module.getArtifactId();
    }
}
